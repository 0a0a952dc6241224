using System.Numerics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// NRLMSISE-00 (Picone, Hedin, Drob and Aikin 2002) from the ground up, with anomalous oxygen in the density and with mean local
/// solar time. It agrees with NRL's program to better than 1e-6.
/// </summary>
internal sealed class Nrlmsise00(string name, bool threeHourly) : PublishedModel(name, 0, double.PositiveInfinity)
{
    internal override bool UsesThreeHourlyAp => threeHourly;

    internal override DensitySampler CreateSampler() => new Sampler(this);

    private sealed class Sampler(Nrlmsise00 msis) : DensitySampler(msis)
    {
        private Nrlmsise00Column? plain;
        private Nrlmsise00Lanes? fast;

        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) =>
            Plain(MsisPoint.Of(time, place), activity, localOnly: false);

        public override void DailyMean(
            Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
        {
            if (activity.History is not null && !msis.UsesThreeHourlyAp)
            {
                DailyMean(time, activity with { History = null }, nodes, densities);
                return;
            }

            int dayOfYear = MsisPoint.DayOfYearAt(time.UtcDayNumber);
            (fast ??= new()).Prepare(dayOfYear, activity);
            for (int block = 0; block < nodes.Length; block++)
            {
                densities[block] = fast.Density(nodes[block]);
                if (Vector.LessThanOrEqualAny(nodes[block].HeightKm, Lanes.Of(Nrlmsise00Gases.JoinHeight)))
                {
                    RedoBelowJoin(dayOfYear, activity, nodes[block], ref densities[block]);
                }
            }
        }

        private void RedoBelowJoin(int dayOfYear, in SolarActivity activity, in DensityNodes nodes, ref Vector<float> densities)
        {
            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                if (nodes.HeightKm[lane] <= (float)Nrlmsise00Gases.JoinHeight)
                {
                    densities = densities.WithElement(
                        lane, (float)Plain(MsisPoint.Of(dayOfYear, nodes, lane), activity, localOnly: true).Density);
                }
            }
        }

        /// <summary>Below the ground, the air is that at the ground.</summary>
        private AtmosphereState Plain(in MsisPoint point, in SolarActivity activity, bool localOnly) =>
            (plain ??= new()).At(point with { HeightKm = Math.Max(0, point.HeightKm) }, activity, localOnly);
    }
}
