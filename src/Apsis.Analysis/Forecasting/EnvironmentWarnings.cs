using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using static System.FormattableString;

namespace Apsis.Analysis.Forecasting;

/// <summary>Says which defaults and which stale data an environment rests on.</summary>
internal static class EnvironmentWarnings
{
    /// <summary>With <paramref name="fitsDrag"/>, some satellite starts from an element set, so the observed past matters too.</summary>
    public static IReadOnlyList<string> Of(ForecastEnvironment environment, bool fitsDrag)
    {
        if (!environment.Perturbations.HasFlag(Perturbations.Drag) || !environment.Atmosphere.UsesIndices)
        {
            return [];
        }

        List<string> warnings = [.. environment.Solar.Warnings(environment.Indices, environment.AsOf)];
        if (fitsDrag && environment.Solar is not BestKnownScenario)
        {
            warnings.AddRange(OfThePast(environment));
        }

        if (environment.Atmosphere.UsesThreeHourlyAp && (fitsDrag || environment.Solar.UsesData))
        {
            warnings.Add(OfThreeHourlyAp(environment));
        }

        return [.. warnings.Distinct()];
    }

    private static IEnumerable<string> OfThePast(ForecastEnvironment environment) => environment.ObservedOutlook is null
        ? [$"The catalog has no observed solar flux for this date, so drag is fitted as if the past had been {environment.Solar.Name} too."]
        : SolarScenario.Forecast.Warnings(environment.Indices, environment.AsOf);

    private static string OfThreeHourlyAp(ForecastEnvironment environment)
    {
        string atmosphere = environment.Atmosphere.Name;
        if (environment.KnownThreeHourlyAp(environment.Solar.UsesHindsight)?.Coverage is not var (first, last, incomplete))
        {
            return $"{atmosphere} takes three-hourly ap, and the catalog has none for this date; the daily Ap stands in.";
        }

        string gaps = incomplete > 0 ? Invariant($", but for {incomplete} days") : "";
        return Invariant($"{atmosphere} has three-hourly ap from {first:O} to {last:O}{gaps}; on other days the daily Ap stands in.");
    }
}
