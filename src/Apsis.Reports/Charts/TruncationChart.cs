using Apsis.Analysis.GravityStudies;
using Apsis.Dynamics.Gravity;
using static System.FormattableString;

namespace Apsis.Reports.Charts;

/// <summary>
/// The largest error of a truncated gravity field against its degree, with the tolerance and where each satellite meets it.
/// </summary>
internal static class TruncationChart
{
    public static Chart Of(GravityField reference, IReadOnlyList<Truncation> studies) => new(
        Invariant($"Acceleration lost by truncating {reference.Name}, against degree {reference.Degree}"),
        new("Highest degree kept"),
        new("Largest error along the orbit (m/s²)", AxisScale.Logarithmic),
        [
            .. studies.SelectMany(Curves),
            new("Tolerance", [(0, studies[0].Tolerance), (reference.Degree, studies[0].Tolerance)], Mark.Dashed) { Colour = studies.Count },
        ]);

    private static IEnumerable<Curve> Curves(Truncation study, int colour)
    {
        // High orbits lose hundreds of powers of ten over the degrees, which would flatten the part that matters.
        double floor = 1e-12 * study.Tolerance;
        (double, double)[] points =
            [.. study.Errors.Where(error => error.Largest > floor).Select(error => ((double)error.Degree, error.Largest))];
        yield return new(study.SatelliteId, points) { Colour = colour };
        if (study.LowestDegree is { } lowest)
        {
            yield return new(null, [(lowest, Math.Max(floor, study.Errors[lowest].Largest))], Mark.Cross) { Colour = colour };
        }
    }
}
