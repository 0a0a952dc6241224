using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Catalog;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.SpaceWeather;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest;
using static System.FormattableString;

namespace Apsis.Pipeline;

/// <summary>
/// Reads files without a catalog, in any format that <c>apsis ingest</c> reads, and by the same rules. Paths may be folders. A file or
/// a record that cannot be read throws an <see cref="ApsisException"/> that names it, so nothing is left out silently.
/// </summary>
public static class InputFiles
{
    /// <summary>The satellites that have an orbit in the files, in the order of their ids, each with all of its element sets.</summary>
    public static IReadOnlyList<Satellite> ReadSatellites(params IReadOnlyList<string> paths)
    {
        using CatalogDatabase catalog = Load(paths, out IReadOnlyList<FileReport> files);
        var selection = new SatelliteSelection([.. files.SelectMany(file => file.SatelliteIds).Distinct()], []);
        Satellite[] satellites =
        [
            .. from entry in SatelliteReader.List(catalog, selection, new AsOf(DateTime.MaxValue))
               where entry.Epoch is not null
               select SatelliteReader.Load(catalog, entry, TimeSpan.MaxValue).Satellite,
        ];
        return satellites.Length > 0 ? satellites : throw Lacks(paths, "orbit");
    }

    /// <summary>The solar and geomagnetic indices and forecasts in the files, for <see cref="ForecastEnvironment.Indices"/>.</summary>
    public static SolarData ReadIndices(params IReadOnlyList<string> paths)
    {
        using CatalogDatabase catalog = Load(paths, out _);
        (SolarData data, IReadOnlyList<long> files) =
            SolarDataReader.Read(catalog, DateTime.MinValue, DateTime.MaxValue, threeHourly: true);
        return files.Count > 0 ? data : throw Lacks(paths, "solar or geomagnetic index");
    }

    /// <summary>The gravity model in a file, to a degree or as far as it goes, for <see cref="ForecastEnvironment.Gravity"/>.</summary>
    public static GravityField ReadGravity(string path, int maxDegree)
    {
        using CatalogDatabase catalog = Load([path], out _);
        ChosenGravity chosen = GravityReader.Read(catalog, new(), maxDegree, zonalsOnly: false);
        return chosen.FileId is null ? throw Lacks([path], "gravity model") : chosen.Field;
    }

    private static ApsisException Lacks(IReadOnlyList<string> paths, string what) =>
        new($"{string.Join(", ", paths)}: there is no {what} here.");

    private static CatalogDatabase Load(IReadOnlyList<string> paths, out IReadOnlyList<FileReport> files)
    {
        var catalog = CatalogDatabase.InMemory();
        try
        {
            using var ingester = new Ingester(catalog, TimeProvider.System);
            files = [.. ingester.Load(paths).Select(Whole)];
            return catalog;
        }
        catch
        {
            catalog.Dispose();
            throw;
        }
    }

    private static FileReport Whole(FileReport file) => file switch
    {
        { Status: FileStatus.Refused, Message: { } message } => throw new ApsisException(message),
        { Rejections: [var first, ..] } => throw new ApsisException(Invariant($"{file.Path}, line {first.Line}: {first.Reason}")),
        _ => file,
    };
}
