using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;

namespace Apsis.Analysis.Ballistics;

/// <summary>
/// Takes tesseral resonance out of an element history. It moves a Molniya orbit's semi-major axis up and down by hundreds of metres a
/// day, which would pass for thrust, or for a thousand times the real drag.
/// </summary>
internal static class ResonantDrift
{
    private const int Degree = 8;

    /// <summary>The field alone. No force that needs the weather acts.</summary>
    private static readonly AveragedPropagator InField =
        new(new(GravityField.BuiltIn.Truncate(Degree, Degree), SpaceWeather.Constant(150, 15)) { Perturbations = Perturbations.None });

    /// <summary>The points, each with the semi-major axis that would have led to the newest one's without resonance.</summary>
    /// <param name="points">Oldest first.</param>
    public static List<TrackPoint> Remove(List<TrackPoint> points)
    {
        if (!HighOrbit.IsHigh(points[0].SemiMajorAxis) && !HighOrbit.IsHigh(points[^1].SemiMajorAxis))
        {
            return points;
        }

        List<TrackPoint> corrected = [.. points];
        double riseSince = 0;
        for (int index = points.Count - 2; index >= 0; index--)
        {
            riseSince += Rise(points[index], points[index + 1]);
            corrected[index] = points[index] with { SemiMajorAxis = points[index].SemiMajorAxis + riseSince };
        }

        return corrected;
    }

    /// <summary>What the field adds to the semi-major axis between two sets, in metres.</summary>
    private static double Rise(in TrackPoint from, in TrackPoint to)
    {
        if (Commensurability.Near(to.Drift(InField.Averaging), Degree) is null)
        {
            return 0;
        }

        try
        {
            MeanElements later = new Sgp4(to.Set).ToMean();
            return InField.Propagate(later, to.Time, new Spacecraft(0, 0), [from.Time], reentryHeight: 0)
                .Select(earlier => later.SemiMajorAxis - earlier.Elements.SemiMajorAxis)
                .FirstOrDefault();
        }
        catch (DynamicsException)
        {
            // SGP4 fails on the set, so no arc through it can be measured either.
            return 0;
        }
    }
}
