using Apsis.Dynamics;
using static System.FormattableString;

namespace Apsis.Analysis.Risk;

/// <summary>A file that a risk rests on.</summary>
internal sealed record RiskSource(long FileId, string Name);

/// <summary>A debris model's flux of objects above one size, per m² and year, on one orbit.</summary>
/// <param name="Orbit">Its inclination is NaN where the table states none.</param>
/// <param name="Flux">On a sphere's cross-section.</param>
/// <param name="Source">The file that states it.</param>
internal sealed record FluxPoint(OrbitSize Orbit, double Flux, RiskSource Source);

/// <summary>The part of a debris model's results that bears on one orbit, as flux by height. Immutable.</summary>
internal sealed class FluxTable
{
    /// <summary>An orbit may start so many metres beyond the heights of a table.</summary>
    private const double HeightLeeway = 25e3;

    /// <summary>A result for an orbit with a larger range from perigee to apogee holds for that orbit only, and not for a height.</summary>
    private const double MaxCircularRange = 100e3;

    /// <summary>A table that reaches this height covers low orbit, and what lies above adds little.</summary>
    private const double TopOfLowOrbit = 1900e3;

    private const double InclinationLeeway = 10 * Angle.Degree;

    /// <summary>In order of height.</summary>
    private readonly FluxPoint[] points;

    private FluxTable(FluxPoint[] points) => this.points = points;

    public IEnumerable<RiskSource> Sources => points.Select(point => point.Source).Distinct();

    private double Lowest => points[0].Orbit.MeanHeight;

    private double Highest => points[^1].Orbit.MeanHeight;

    private bool CoversLowOrbit => points.Length > 1 && Highest >= TopOfLowOrbit;

    /// <summary>
    /// The table for a satellite that starts on an orbit, or null if the points are for other orbits. Of two points for one height,
    /// the one nearer in inclination stands, and then the first.
    /// </summary>
    public static FluxTable? For(OrbitSize start, IEnumerable<FluxPoint> stated)
    {
        double Tilt(FluxPoint point) =>
            double.IsNaN(point.Orbit.Inclination) ? InclinationLeeway : Math.Abs(point.Orbit.Inclination - start.Inclination);
        FluxPoint[] near = [.. stated.Where(point => Tilt(point) <= InclinationLeeway).OrderBy(Tilt)];
        if (Array.Find(near, point => point.Orbit.Range > MaxCircularRange && IsAlike(point.Orbit, start)) is { } own)
        {
            return new([own]);
        }

        FluxPoint[] byHeight =
        [
            .. near.Where(point => point.Orbit.Range <= MaxCircularRange)
                .DistinctBy(point => Math.Round(point.Orbit.MeanHeight / 1000)).OrderBy(point => point.Orbit.MeanHeight),
        ];
        return byHeight.Length > 0 && new FluxTable(byHeight) is var table && table.Covers(start) ? table : null;
    }

    /// <summary>The flux on an orbit. Below the table it is that of the lowest height, which errs on the high side.</summary>
    public double On(OrbitSize orbit) => points.Length == 1 ? points[0].Flux : orbit.Average(place => AtHeight(place.Height));

    /// <summary>What was assumed for a life, as sentences.</summary>
    public IEnumerable<string> Notes(OrbitalLife life)
    {
        // Every decay ends below the table, but spends hardly any time there.
        const double NotableShare = 0.1;
        double yearsBelow = life.Stages.Where(stage => stage.Orbit.MeanHeight < Lowest).Sum(stage => stage.YearsFrom(life.Start));
        if (points.Length == 1)
        {
            yield return "The table is for one orbit, and its flux is held for the whole life, which errs on the high side.";
        }
        else if (yearsBelow > NotableShare * life.Years)
        {
            yield return Invariant($"Below {Lowest / 1000:F0} km the table's lowest flux is held, which errs on the high side.");
        }

        if (CoversLowOrbit && life.Stages[0].Orbit.ApogeeHeight > Highest + HeightLeeway)
        {
            yield return Invariant($"Debris above {Highest / 1000:F0} km is left out.");
        }

        if (Array.Exists(points, point => double.IsNaN(point.Orbit.Inclination)))
        {
            yield return "The table states no inclination, and is taken to hold for this one.";
        }
    }

    private static bool IsAlike(OrbitSize a, OrbitSize b)
    {
        const double ShareOfRange = 0.05;
        return Math.Abs(a.PerigeeHeight - b.PerigeeHeight) <= 2 * HeightLeeway
            && Math.Abs(a.ApogeeHeight - b.ApogeeHeight) <= HeightLeeway + ShareOfRange * a.Range;
    }

    private bool Covers(OrbitSize start)
    {
        (double low, double high) =
            start.Range <= MaxCircularRange ? (start.MeanHeight, start.MeanHeight) : (start.PerigeeHeight, start.ApogeeHeight);
        return high >= Lowest - HeightLeeway && (high <= Highest + HeightLeeway || (CoversLowOrbit && low < Highest));
    }

    private double AtHeight(double height)
    {
        int above = Array.FindIndex(points, point => point.Orbit.MeanHeight >= height);
        if (above <= 0)
        {
            return above == 0 ? points[0].Flux : CoversLowOrbit && height > Highest + HeightLeeway ? 0 : points[^1].Flux;
        }

        (FluxPoint low, FluxPoint high) = (points[above - 1], points[above]);
        return double.Lerp(low.Flux, high.Flux, (height - low.Orbit.MeanHeight) / (high.Orbit.MeanHeight - low.Orbit.MeanHeight));
    }
}
