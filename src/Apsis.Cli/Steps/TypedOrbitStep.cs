using System.Security.Cryptography;
using System.Text.Json;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Cli.Options;

namespace Apsis.Cli.Steps;

/// <summary>
/// Lets a batch verb run on one orbit typed as options. The orbit is stored as a file's would be, so the run can be traced.
/// </summary>
internal static class TypedOrbitStep
{
    /// <summary>Hands on the typed orbit if there is one, and otherwise does as <see cref="BatchStep.WithSatellites"/>.</summary>
    public static ExitCode WithSatellites(Invocation invocation, Func<CatalogDatabase, SatelliteSelection, ExitCode> work)
    {
        if (OrbitOptionSet.Read(invocation) is not { } satellite)
        {
            return BatchStep.WithSatellites(invocation, work);
        }

        if (invocation.Get(BatchOptionSet.Paths) is { Length: > 0 } || invocation.Get(BatchOptionSet.Satellite) is { Length: > 0 })
        {
            throw new UsageException("A typed orbit goes alone: leave out the paths and --satellite.");
        }

        BatchStep.RequireGravity(invocation, []);
        using var catalog = CatalogDatabase.OpenOrCreate(invocation.CatalogPath);
        SatelliteSelection selection = Store(catalog, satellite, invocation.Terminal.Now);
        return BatchStep.AfterStoring(invocation, () => work(catalog, selection));
    }

    /// <summary>Puts a typed satellite in a catalog, and selects it.</summary>
    public static SatelliteSelection Store(CatalogDatabase catalog, TypedSatellite satellite, DateTime now)
    {
        byte[] bytes = JsonSerializer.SerializeToUtf8Bytes(satellite);
        var identity = new FileIdentity("(command line)", Convert.ToHexStringLower(SHA256.HashData(bytes)), bytes.Length, "typed orbit");
        (long fileId, _) = SourceFiles.Store(catalog, identity, new() { Issued = now, TypedSatellites = { satellite } }, now);
        return new([satellite.Id], [fileId]);
    }
}
