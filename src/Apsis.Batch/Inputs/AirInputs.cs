using Apsis.Analysis.Air;
using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.SpaceWeather;
using Apsis.Dynamics.Atmosphere;

namespace Apsis.Batch.Inputs;

/// <summary>Reads from the catalog the indices that a user's points came without.</summary>
internal static class AirInputs
{
    /// <summary>Enough for the day before's flux and for 57 hours of ap.</summary>
    private const int MarginDays = 3;

    /// <summary>A survey that covers the points, and what to tell of its data. The catalog is opened only if a point needs it.</summary>
    public static (AirSurvey Survey, IReadOnlyList<string> Notes) Read(
        string catalogPath, AtmosphereModel model, SolarScenario scenario, DateTime asOf, IEnumerable<AirPoint> points)
    {
        DateOnly[] days = [.. points.Where(point => model.UsesIndices && !point.HasAllIndices)
            .Select(point => DateOnly.FromDateTime(point.TimeUtc)).Distinct()];
        if (days.Length == 0)
        {
            return (new(model, null), []);
        }

        DateOnly first = days.Min().AddDays(-ObservedRecord.HalfWindow), last = days.Max().AddDays(ObservedRecord.HalfWindow);
        if (!scenario.UsesData)
        {
            return (new(model, scenario.Build(SolarData.None, asOf, first, last)), []);
        }

        using var catalog = CatalogDatabase.OpenToReadOrEmpty(catalogPath);
        SolarData data = SolarDataReader.Read(catalog, asOf, scenario.UsesHindsight ? DateTime.MaxValue : asOf).Data;
        SolarTimeline timeline = scenario.Build(data, asOf, first, last);
        if (model.UsesThreeHourlyAp)
        {
            ThreeHourlyAp record = ThreeHourlyApReader.Read(catalog, days.Min().AddDays(-MarginDays), days.Max());
            timeline = timeline with { Weather = timeline.Weather.With(scenario.Known(record, asOf)) };
        }

        // That the record is stale is no news to someone who asks only about its past.
        return (new(model, timeline), timeline.Describe(first, last) == "observed" ? [] : [.. scenario.Warnings(data, asOf)]);
    }
}
