using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline.Batch;

/// <summary>How much of a gravity field an analysis takes if the user names no degree.</summary>
internal readonly record struct GravityNeed(int DefaultDegree, bool ZonalsOnly)
{
    /// <summary>The zonals, and as many of the other terms as the model has for resonances.</summary>
    public static GravityNeed Averaged { get; } =
        new(ForecastEnvironment.DefaultDegree, ZonalsOnly: true) { ResonantOrder = TesseralAverage.MaxDegree };

    /// <summary>The highest order that is taken along with the zonals, where the model has it and the user allows it.</summary>
    public int ResonantOrder { get; private init; }

    public static GravityNeed Of(LifetimeOptions options) =>
        options.Method == PropagationMethod.Averaged ? Averaged : new(ForecastEnvironment.DefaultDegree, ZonalsOnly: false);
}

/// <summary>The one place where options and a catalog's data become a <see cref="ForecastEnvironment"/>. Immutable.</summary>
internal sealed class RunInputs
{
    private readonly ModelOptions model;
    private readonly ForecastEnvironment latest;

    /// <summary>Reads what the as-of dates of some satellites need.</summary>
    public RunInputs(CatalogDatabase catalog, ModelOptions model, GravityNeed need, IReadOnlyList<SatelliteEntry> satellites)
    {
        this.model = model;
        bool fitsDrag = satellites.Any(entry => entry.OrbitFile is null);
        DateTime first = satellites.Min(entry => entry.AsOf), last = satellites.Max(entry => entry.AsOf);
        ChosenGravity gravity = GravityReader.Read(catalog, model.Gravity, need.DefaultDegree, need.ZonalsOnly, need.ResonantOrder);
        (SolarData indices, IReadOnlyList<long> indexFiles) = model.Solar.UsesData || fitsDrag
            ? ReadIndices(catalog, model, first, last)
            : (SolarData.None, []);
        latest = Create(model, last, indices) with { Gravity = gravity.Field };
        Notes = [.. gravity.Note is { } note ? [note] : Array.Empty<string>(), .. EnvironmentWarnings.Of(latest, fitsDrag)];
        Notes = [.. model.Like?.Describe(model) ?? [], .. Notes];
        FileIds = gravity.FileId is { } file ? [file, .. indexFiles] : indexFiles;
    }

    /// <summary>The environment of the latest as-of date. Its models are those of every other.</summary>
    public ForecastEnvironment Environment => latest;

    /// <summary>The defaults and the stale data that every result rests on.</summary>
    public IReadOnlyList<string> Notes { get; }

    public IReadOnlyList<long> FileIds { get; }

    /// <summary>The environment for a question about the air alone. The catalog is opened only if the indices are needed.</summary>
    public static ForecastEnvironment ForAir(string catalogPath, ModelOptions model, DateTime asOf, bool needsIndices)
    {
        if (!needsIndices || !model.Solar.UsesData)
        {
            return Create(model, asOf, SolarData.None);
        }

        using var catalog = CatalogDatabase.OpenSnapshotOrEmpty(catalogPath);
        return Create(model, asOf, ReadIndices(catalog, model, asOf, asOf).Data);
    }

    public ForecastEnvironment EnvironmentAt(DateTime asOf) => asOf == latest.AsOf ? latest : latest with { AsOf = asOf };

    /// <summary>The options as a run records them, with defaults filled in.</summary>
    public Dictionary<string, object?> Describe() => new()
    {
        ["as-of"] = model.StatedAsOf?.ToString(),
        ["solar"] = model.Solar.Name,
        ["gravity"] = latest.Gravity.Name,
        ["degree"] = latest.Gravity.Degree,
        ["order"] = latest.Gravity.Order,
        ["atmosphere"] = model.Atmosphere.Name,
        ["forces"] = ForceNames.Of(model.Forces),
        ["seed"] = model.Seed,
        ["like"] = model.Like?.Name,
        ["density-correction"] = SqlText.Of(model.DensityCorrection),
        ["co2"] = SqlText.Of(model.Co2),
    };

    public Dictionary<string, object?> Describe(LifetimeOptions options) => new(Describe())
    {
        ["horizon-years"] = options.HorizonYears,
        ["reentry-km"] = options.ReentryHeight / 1000,
        ["method"] = SqlText.Of(options.Method),
        ["samples"] = options.Samples,
    };

    private static ForecastEnvironment Create(ModelOptions model, DateTime asOf, SolarData indices) => new(asOf)
    {
        Atmosphere = model.Atmosphere,
        DensityCorrection = model.DensityCorrection,
        Co2 = model.Co2,
        Perturbations = model.Forces,
        Indices = indices,
        Solar = model.Solar,
        Seed = model.Seed,
        TakesCdByHeight = model.Like?.HasCdByHeight ?? false,
    };

    private static (SolarData Data, IReadOnlyList<long> FileIds) ReadIndices(
        CatalogDatabase catalog, ModelOptions model, DateTime first, DateTime last) =>
        SolarDataReader.Read(catalog, first, model.Solar.UsesHindsight ? DateTime.MaxValue : last, model.Atmosphere.UsesThreeHourlyAp);
}
