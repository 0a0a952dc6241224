using System.Numerics;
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
    public virtual ReadOnlySpan<double> TypicalLongitudes => [0];

    /// <summary>The air at 90 km or above, with every lag already applied.</summary>
    public abstract AtmosphereState Air(in JacchiaPoint point, in Season season, double flux, double meanFlux, double kp);

    /// <summary>The days by which the air at a place follows Kp; at most 9 hours.</summary>
    public abstract double KpLag(double latitude, double longitude);

    public virtual Season SeasonAt(Instant time) => Season.At(time);

    internal sealed override DensitySampler CreateSampler() => new Sampler(this);

    /// <summary>The daily mean densities at a whole vector of nodes, if the model has a way to find them at once.</summary>
    protected virtual bool TryDailyMean(
        in DensityNodes nodes, in Season season, in SolarActivity activity, double kp, out Vector<float> density)
    {
        density = default;
        return false;
    }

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

        public override void DailyMean(
            Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
        {
            FindSeason(time);
            double kp = Kp(activity, activity.Ap);
            for (int block = 0; block < nodes.Length; block++)
            {
                if (!jacchia.TryDailyMean(nodes[block], season, activity, kp, out densities[block]))
                {
                    base.DailyMean(time, activity, nodes.Slice(block, 1), densities[block..]);
                }
            }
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

        /// <summary>The season is that of the nearest minute, which is right to 1e-5 in density.</summary>
        private void FindSeason(Instant time)
        {
            if (Math.Round(time.SecondsSinceJ2000 / 60) is var nearest && nearest != minute)
            {
                (minute, season) = (nearest, jacchia.SeasonAt(new(60 * nearest)));
            }
        }

        private AtmosphereState Air(Instant time, in Geodetic place, double meanLocalTime, in SolarActivity activity, double kp)
        {
            FindSeason(time);
            double km = place.Height / 1000, hourAngle = meanLocalTime - Math.PI + season.EquationOfTime;
            var point = new JacchiaPoint(Math.Max(km, StaticProfile.BaseHeight), place.Latitude, place.Longitude, hourAngle);
            AtmosphereState air = jacchia.Air(point, season, activity.F107, activity.F107Mean81, kp);
            return km < point.HeightKm ? Ussa76.Continue(air, point.HeightKm, km) : air;
        }
    }
}
