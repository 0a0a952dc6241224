using System.Numerics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// How the propagators ask an atmosphere for density. One thread owns a sampler, so a model can derive from this class to keep what
/// its evaluations share. This general form works for any model, a point at a time.
/// </summary>
internal class DensitySampler(AtmosphereModel model)
{
    /// <summary>The air at one point.</summary>
    public virtual AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) => model.At(time, place, activity);

    /// <summary>The density in kg/m³ at each node, as a mean over the day's longitudes and universal times.</summary>
    public virtual void DailyMean(Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
    {
        // Each node is visited at another hour, a golden section of the day after the last, so a sum over nodes samples the day evenly.
        const double GoldenSection = 0.6180339887498949;
        double now = time.UtcDayNumber % 1, dayFraction = 0;
        for (int block = 0; block < nodes.Length; block++)
        {
            for (int lane = 0; lane < Vector<float>.Count; lane++)
            {
                dayFraction = (dayFraction + GoldenSection) % 1;
                double longitude = Angle.Signed(nodes[block].LocalTime(lane) - Math.Tau * dayFraction);
                var place = new Geodetic(nodes[block].Latitude(lane), longitude, 1000.0 * nodes[block].HeightKm[lane]);
                double density = At(time + (dayFraction - now) * Instant.SecondsPerDay, place, activity).Density;
                densities[block] = densities[block].WithElement(lane, (float)density);
            }
        }
    }
}
