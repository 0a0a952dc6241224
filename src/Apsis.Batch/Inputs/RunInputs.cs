using Apsis.Analysis.Air;
using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;

namespace Apsis.Batch.Inputs;

/// <summary>What a run reads from the catalog once, for all of its satellites. Immutable.</summary>
internal sealed class RunInputs
{
    private readonly ThreeHourlyAp? threeHourly;

    /// <summary>
    /// Reads the inputs. <paramref name="usualDegree"/> is the degree of the field if the user names none, and with
    /// <paramref name="zonalsOnly"/> its other terms are left out.
    /// </summary>
    public RunInputs(
        CatalogDatabase catalog, ModelOptions options, IReadOnlyList<SatelliteEntry> satellites, int usualDegree, bool zonalsOnly)
    {
        Options = options;
        ChosenGravity gravity = GravityReader.Read(catalog, options.Gravity, usualDegree, zonalsOnly);
        Gravity = gravity.Field;
        List<string> notes = gravity.Note is { } note ? [note] : [];
        List<long> files = gravity.FileId is { } file ? [file] : [];
        if (options.Solar.UsesData && satellites.Count > 0)
        {
            DateTime latest = satellites.Max(entry => entry.AsOf);
            (Solar, IReadOnlyList<long> solarFiles) = SolarDataReader.Read(
                catalog, satellites.Min(entry => entry.AsOf), options.Solar.UsesHindsight ? DateTime.MaxValue : latest);
            files.AddRange(solarFiles);
            bool usesIndices = options.Forces.HasFlag(Perturbations.Drag) && options.Atmosphere.UsesIndices;
            notes.AddRange(usesIndices ? options.Solar.Warnings(Solar, latest) : []);
            if (usesIndices && options.Atmosphere.UsesThreeHourlyAp)
            {
                threeHourly = ThreeHourlyApReader.Read(catalog, DateOnly.MinValue, DateOnly.MaxValue);
                notes.Add(StandInNote(options.Solar.Known(threeHourly, latest)));
            }
        }

        (Notes, FileIds) = (notes, files);
    }

    public ModelOptions Options { get; }

    public GravityField Gravity { get; }

    public SolarData Solar { get; } = SolarData.None;

    /// <summary>The defaults and the stale data that every result rests on.</summary>
    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<long> FileIds { get; }

    /// <summary>The options as a run records them, with defaults filled in.</summary>
    public Dictionary<string, object?> Describe() => new()
    {
        ["as-of"] = Options.AsOf.ToString(),
        ["solar"] = Options.Solar.Name,
        ["gravity"] = Gravity.Name,
        ["degree"] = Gravity.Degree,
        ["order"] = Gravity.Order,
        ["atmosphere"] = Options.Atmosphere.Name,
        ["forces"] = Options.ForceList,
        ["seed"] = Options.Seed,
    };

    /// <summary>
    /// The forces from one time to another as they were known at <paramref name="asOf"/>, and where the solar activity came from.
    /// </summary>
    public (ForceModel Forces, SolarTimeline Solar) Surroundings(DateTime asOf, DateTime from, DateTime to)
    {
        const int MarginDays = 5;
        SolarTimeline timeline = Options.Solar.Build(
            Solar, asOf, DateOnly.FromDateTime(from).AddDays(-MarginDays), DateOnly.FromDateTime(to).AddDays(MarginDays));
        timeline = timeline with { Weather = WithThreeHourlyAp(timeline.Weather, asOf) };
        return (new(Gravity, timeline.Weather) { Atmosphere = Options.Atmosphere, Perturbations = Options.Forces }, timeline);
    }

    /// <summary>The weather with the three-hourly ap that was known at <paramref name="asOf"/>, if the atmosphere uses it.</summary>
    public SpaceWeather WithThreeHourlyAp(SpaceWeather weather, DateTime asOf) =>
        threeHourly is null ? weather : weather.With(Options.Solar.Known(threeHourly, asOf));

    private string StandInNote(ThreeHourlyAp known) => known.Coverage is var (first, last, incomplete)
        ? FormattableString.Invariant($"{Options.Atmosphere.Name} has three-hourly ap from {first:O} to {last:O}")
            + (incomplete > 0 ? FormattableString.Invariant($", but for {incomplete} days") : "")
            + "; on other days the daily Ap stands in."
        : $"{Options.Atmosphere.Name} takes three-hourly ap, and the catalog has none for this date; the daily Ap stands in.";
}
