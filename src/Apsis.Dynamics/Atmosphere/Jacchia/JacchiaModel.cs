using Apsis.Dynamics.Atmosphere.Standard;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>A place in Jacchia's terms: height in km, and latitude, longitude and the true Sun's hour angle in radians.</summary>
internal readonly record struct JacchiaPoint(double HeightKm, double Latitude, double Longitude, double HourAngle);

/// <summary>What Jacchia's models share: the true Sun, the day before's flux, and the Kp of some hours earlier.</summary>
internal abstract class JacchiaModel(string name) : PublishedModel(name, StaticProfile.BaseHeight, 2500)
{
    internal sealed override bool UsesThreeHourlyAp => true;

    /// <summary>The longitudes whose mean density, at one latitude and local time, is the mean over all of them.</summary>
    protected virtual ReadOnlySpan<double> TypicalLongitudes => [0];

    /// <summary>The air at 90 km or above, with every lag already applied.</summary>
    public abstract AtmosphereState Air(in JacchiaPoint point, in Season season, double flux, double meanFlux, double kp);

    internal sealed override DensitySampler CreateSampler() => new Sampler(this);

    /// <summary>The days by which the air at a place follows Kp; at most 9 hours.</summary>
    protected abstract double KpLag(double latitude, double longitude);

    private sealed class Sampler(JacchiaModel jacchia) : DensitySampler(jacchia)
    {
        private double minute = double.NaN;
        private Season season;
        private (double Heating, double Kp) storm = (double.NaN, 0);

        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity)
        {
            double day = time.UtcDayNumber, dayFraction = day - Math.Floor(day), ap = activity.Ap;
            if (activity.History is { } history)
            {
                double lagged = dayFraction - jacchia.KpLag(place.Latitude, place.Longitude);
                ap = (int)(Math.Floor(ThreeHourlyAp.PerDay * dayFraction) - Math.Floor(ThreeHourlyAp.PerDay * lagged)) switch
                {
                    0 => history.Now,
                    1 => history.Before3Hours,
                    2 => history.Before6Hours,
                    _ => history.Before9Hours,
                };
            }

            return Air(time, place, Math.Tau * dayFraction + place.Longitude, activity, Kp(activity, ap));
        }

        protected override double DailyMeanAt(Instant time, in SolarActivity activity, in DensityNodes nodes, int lane)
        {
            double latitude = nodes.Latitude(lane), localTime = nodes.LocalTime(lane), kp = Kp(activity, activity.Ap), sum = 0;
            foreach (double longitude in jacchia.TypicalLongitudes)
            {
                sum += Air(time, new(latitude, longitude, 1000.0 * nodes.HeightKm[lane]), localTime, activity, kp).Density;
            }

            return sum / jacchia.TypicalLongitudes.Length;
        }

        private double Kp(in SolarActivity activity, double ap)
        {
            if (activity.StormHeating is not { } heating)
            {
                return KpScale.KpOf(ap);
            }

            storm = storm.Heating == heating ? storm : (heating, StormHeating.Kp(heating));
            return storm.Kp;
        }

        private AtmosphereState Air(Instant time, in Geodetic place, double meanLocalTime, in SolarActivity activity, double kp)
        {
            // The season is that of the nearest minute, which is right to 1e-5 in density.
            if (Math.Round(time.SecondsSinceJ2000 / 60) is var nearest && nearest != minute)
            {
                (minute, season) = (nearest, Season.At(new(60 * nearest)));
            }

            double km = place.Height / 1000, hourAngle = meanLocalTime - Math.PI + season.EquationOfTime;
            var point = new JacchiaPoint(Math.Max(km, StaticProfile.BaseHeight), place.Latitude, place.Longitude, hourAngle);
            AtmosphereState air = jacchia.Air(point, season, activity.F107, activity.F107Mean81, kp);
            return km < point.HeightKm ? Ussa76.Continue(air, point.HeightKm, km) : air;
        }
    }
}
