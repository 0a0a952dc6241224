using System.Security.Cryptography;
using System.Text;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Dapper;

namespace Apsis.Catalog.Runs;

/// <summary>What a run's results count for, unless it is a what-if.</summary>
internal enum RunSeries
{
    /// <summary>It stands in for the nights until there has been one.</summary>
    Plain,
    Nightly,
}

/// <summary>Everything that decides a run's results. Two runs with one digest give the same rows.</summary>
/// <param name="Verb">The verb that it is recorded under.</param>
/// <param name="Options">Its options by their names on the command line.</param>
/// <param name="Satellites">The satellites of the whole run, whichever shard this is.</param>
/// <param name="Inputs">The <see cref="InputsDigest"/> of the snapshot that it reads.</param>
internal sealed record RunPlan(
    string Verb, IReadOnlyDictionary<string, object?> Options, IReadOnlyList<SatelliteEntry> Satellites, string Inputs)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The command as it was typed, by which a run with a default as-of date is found again.</summary>
    public string? Command { get; init; }

    public Shard? Shard { get; init; }

    /// <summary>Null for a what-if.</summary>
    public RunSeries? Series { get; init; }

    /// <summary>Whether it is about every satellite in orbit.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The satellites that this process computes: all, or its shard's.</summary>
    public IReadOnlyList<SatelliteEntry> OwnSatellites => Shard?.PartOf(Satellites) ?? Satellites;

    /// <summary>A digest of the program's version and of what stands in the catalog. Another run's typed orbit is no part of it.</summary>
    public static string InputsDigest(CatalogDatabase catalog) => DigestOf(
        RunStore.Version,
        catalog.Connection.Query<string>(
            "SELECT concat_ws(' ', sha256, load_order, stands, is_complete) FROM source_files WHERE kind <> 'question' ORDER BY id"),
        catalog.Connection.ExecuteScalar<long>("SELECT sets FROM element_set_count"));

    public string Digest() => DigestOf(
        Inputs,
        Verb,
        SqlText.Of(Series),
        Options.Keys.Order(StringComparer.Ordinal).Select(name => new[] { name, Options[name] }),
        Satellites.Select(entry =>
            new object?[] { entry.Id, entry.AsOf, entry.Epoch, entry.PropertyFiles, entry.OrbitFile, entry.NamedDigests }));

    private static string DigestOf(params object?[] values) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(JsonText.Of(values))));
}
