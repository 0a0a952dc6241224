using Apsis.Ingest.Orbits;

namespace Apsis.Pipeline.Requests;

/// <summary>A question about satellites: those that are named, else those in the files, else all that are in orbit.</summary>
public abstract record SatelliteRequest
{
    private protected SatelliteRequest()
    {
    }

    /// <summary>Files or folders to load first. Each satellite starts from the orbit that they give it.</summary>
    public IReadOnlyList<string> Paths { get; init; } = [];

    /// <summary>Satellites by id. A catalogued object goes by its number.</summary>
    public IReadOnlyList<string> Satellites { get; init; } = [];

    /// <summary>
    /// In place of paths and ids, one orbit as the cells of a satellites CSV, by column: <c>["perigee_km"] = "500"</c>. It belongs to
    /// this request alone.
    /// </summary>
    public IReadOnlyDictionary<string, string>? TypedOrbit { get; init; }

    /// <summary>What is known, and which models are used.</summary>
    public ModelOptions Model { get; init; } = new();

    /// <summary>One for each core unless set. Results do not depend on it.</summary>
    public int? Threads { get; init; }

    /// <summary>The ids as the catalog spells them, or null if none is named.</summary>
    internal string[]? NamedIds => Satellites.Count > 0 ? [.. Satellites.Select(CatalogueNumber.OfTyped)] : null;

    internal int ThreadCount => Threads ?? Environment.ProcessorCount;

    internal virtual void Validate()
    {
        Model.Validate();
        Require.Within(Threads, "--threads", 1, int.MaxValue);
        Require.That(
            TypedOrbit is null || Paths.Count + Satellites.Count == 0, "A typed orbit goes alone: leave out the paths and --satellite.");
    }
}
