using System.Numerics;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// How the propagators ask an atmosphere for density. One thread owns a sampler, so a model can derive from this class to keep what
/// its evaluations share. This general form works for any model, a point at a time. The built-in models' samplers answer at any height.
/// </summary>
internal class DensitySampler(AtmosphereModel model)
{
    /// <summary>The air at one point.</summary>
    public virtual AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) => model.At(time, place, activity);

    /// <summary>The density in kg/m³ at each node, as a mean over the day's longitudes and universal times.</summary>
    public virtual void DailyMean(Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
    {
        Span<float> lanes = stackalloc float[Vector<float>.Count];
        for (int block = 0; block < nodes.Length; block++)
        {
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                lanes[lane] = (float)DailyMeanAt(time, activity, nodes[block], lane);
            }

            densities[block] = new(lanes);
        }
    }

    /// <summary>The daily mean at one node. Four evenly spaced hours cancel the first three harmonics of the day exactly.</summary>
    protected virtual double DailyMeanAt(Instant time, in SolarActivity activity, in DensityNodes nodes, int lane)
    {
        const int Visits = 4;
        double now = time.UtcDayNumber % 1, latitude = nodes.Latitude(lane), localTime = nodes.LocalTime(lane), sum = 0;
        for (int visit = 0; visit < Visits; visit++)
        {
            double dayFraction = (visit + 0.5) / Visits;
            var place = new Geodetic(latitude, Angle.Signed(localTime - Math.Tau * dayFraction), 1000.0 * nodes.HeightKm[lane]);
            sum += At(time + (dayFraction - now) * Instant.SecondsPerDay, place, activity).Density;
        }

        return sum / Visits;
    }
}
