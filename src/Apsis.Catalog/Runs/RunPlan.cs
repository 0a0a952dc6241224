using System.Security.Cryptography;
using System.Text.Json;
using Apsis.Catalog.Satellites;
using Dapper;

namespace Apsis.Catalog.Runs;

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

    /// <summary>The satellites that this process computes: all, or its shard's.</summary>
    public IReadOnlyList<SatelliteEntry> OwnSatellites => Shard?.PartOf(Satellites) ?? Satellites;

    /// <summary>A digest of the program's version and of the files in the catalog.</summary>
    public static string InputsDigest(CatalogDatabase catalog) =>
        DigestOf(new { RunStore.Version, Files = catalog.Connection.Query<string>("SELECT sha256 FROM source_files ORDER BY id") });

    public string Digest() => DigestOf(new
    {
        Inputs,
        Verb,
        Options = Options.OrderBy(option => option.Key, StringComparer.Ordinal),
        Satellites = Satellites.Select(entry => FormattableString.Invariant(
            $"{entry.Id} {entry.AsOf.Ticks} {entry.Epoch?.Ticks} {entry.PropertyFile} {entry.OrbitFile} {entry.SetDigest}")),
    });

    private static string DigestOf<T>(T value) => Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value)));
}
