using System.Numerics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// NRLMSISE-00 (Picone, Hedin, Drob and Aikin 2002) from the ground up, with anomalous oxygen in the density and with mean local
/// solar time. It agrees with NRL's program to better than 1e-6.
/// </summary>
internal sealed class Nrlmsise00 : AtmosphereModel
{
    public override string Name => "nrlmsise00";

    public override AtmosphereState At(Instant time, Geodetic place, SolarActivity activity) => place.Height >= 0
        ? CreateSampler().At(time, place, activity)
        : throw DynamicsException.Because($"NRLMSISE-00 starts at the ground; a height of {place.Height / 1000:G6} km is below it.");

    internal override DensitySampler CreateSampler() => new Sampler(this);

    private sealed class Sampler(AtmosphereModel model) : DensitySampler(model)
    {
        private Nrlmsise00Column? plain;
        private Nrlmsise00Lanes? fast;

        private Nrlmsise00Column Plain => plain ??= new();

        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) => Plain.At(MsisPoint.Of(time, place), activity);

        public override void DailyMean(Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
        {
            int dayOfYear = MsisPoint.DayOfYearAt(time.UtcDayNumber);
            (fast ??= new()).Prepare(dayOfYear, activity);
            for (int block = 0; block < nodes.Length; block++)
            {
                ref readonly DensityNodes node = ref nodes[block];
                densities[block] = fast.Density(node);
                if (Vector.GreaterThanAll(node.HeightKm, Lanes.Of(Nrlmsise00Gases.JoinHeight)))
                {
                    continue;
                }

                for (int lane = 0; lane < Vector<float>.Count; lane++)
                {
                    if (node.HeightKm[lane] <= (float)Nrlmsise00Gases.JoinHeight)
                    {
                        var point = new MsisPoint(
                            dayOfYear, 0, Math.Max(0, node.HeightKm[lane]), node.Latitude(lane) / Angle.Degree, 0, node.LocalTime(lane) / MsisUnits.Hour);
                        densities[block] = densities[block].WithElement(lane, (float)Plain.At(point, activity, localOnly: true).Density);
                    }
                }
            }
        }
    }
}
