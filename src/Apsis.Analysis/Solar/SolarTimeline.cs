using Apsis.Dynamics.Atmosphere;

namespace Apsis.Analysis.Solar;

/// <summary>Solar activity over a span, with where each day's values came from.</summary>
/// <param name="Weather">The indices.</param>
/// <param name="Sources">In order of date: each source holds from its day until the next.</param>
internal sealed record SolarTimeline(SpaceWeather Weather, IReadOnlyList<(DateOnly From, string Source)> Sources)
{
    /// <summary>The sources that a span draws on, in order of first use: <c>observed, msafe 2024-07-10, climatology</c>.</summary>
    public string Describe(DateOnly from, DateOnly to) => string.Join(", ", Sources
        .Where((span, index) => span.From <= to && (index + 1 == Sources.Count || Sources[index + 1].From > from))
        .Select(span => span.Source)
        .Distinct());
}
