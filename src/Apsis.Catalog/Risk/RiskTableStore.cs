using Apsis.Analysis.Risk;
using Apsis.Catalog.Sources;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Dapper;

namespace Apsis.Catalog.Risk;

/// <summary>The flux of objects above a size in metres, per m² and year, on one orbit.</summary>
internal sealed record DebrisFluxRecord(double PerigeeKm, double ApogeeKm, double? InclinationDeg, double Size, double Flux);

/// <summary>Writes the tables of debris and of people that users ingest, and reads those that stand.</summary>
internal static class RiskTableStore
{
    /// <summary>Returns the number of rows stored.</summary>
    public static int Store(CatalogDatabase catalog, long fileId, FileContents contents)
    {
        if (contents.DebrisFluxes.Count > 0)
        {
            catalog.Connection.Execute("DELETE FROM debris_fluxes WHERE file_id = @fileId", new { fileId });
            using var insert = BulkStatement.Insert(
                catalog, "INSERT INTO debris_fluxes (file_id, perigee_km, apogee_km, i_deg, size_m, flux_per_m2_year)");
            contents.DebrisFluxes.ForEach(row => insert.Integer(fileId).Real(row.PerigeeKm).Real(row.ApogeeKm)
                .Real(row.InclinationDeg).Real(row.Size).Real(row.Flux).Run());
        }

        if (contents.Population is { } people)
        {
            using var insert = BulkStatement.Insert(
                catalog, "INSERT OR REPLACE INTO population_densities (file_id, axis, from_deg, to_deg, people_per_km2, year)");
            foreach (PopulationBand band in people.Bands)
            {
                insert.Integer(fileId).Text(SqlText.Of(people.Axis)).Real(band.FromDeg).Real(band.ToDeg).Real(band.Density)
                    .Integer(people.Year).Run();
            }
        }

        return contents.DebrisFluxes.Count + (contents.Population?.Bands.Count ?? 0);
    }

    /// <summary>
    /// The debris models in the order in which they stand. A program's runs make one model, and each list is one of its own.
    /// </summary>
    public static List<DebrisModel> ReadDebris(CatalogDatabase catalog, IReadOnlyCollection<long> namedFiles) =>
    [
        .. from file in Standing(catalog, "debris_fluxes", namedFiles)
           group file.Source by (file.Format, file.IsList ? file.Source.FileId : 0) into files
           select new DebrisModel([.. files.SelectMany(source => SpectraOf(catalog, source))]),
    ];

    public static (PopulationTable Table, RiskSource Source)? ReadPopulation(CatalogDatabase catalog, IReadOnlyCollection<long> namedFiles)
    {
        if (Standing(catalog, "population_densities", namedFiles) is not [{ Source: var source }, ..])
        {
            return null;
        }

        var rows = catalog.Prepared("SELECT from_deg, to_deg, people_per_km2, axis, year FROM population_densities WHERE file_id = ?")
            .Integer(source.FileId).All(row => (
                Band: new PopulationBand(row.RealAt(0), row.RealAt(1), row.RealAt(2)),
                Axis: SqlText.ToEnum<PopulationAxis>(row.TextAt(3)),
                Year: row.IsNullAt(4) ? null : (int?)row.IntegerAt(4)));
        return (new(rows[0].Axis, [.. rows.Select(row => row.Band)], rows[0].Year), source);
    }

    /// <summary>The files with rows in a table, the one that stands first. None of them has a date of issue.</summary>
    private static List<TableFile> Standing(CatalogDatabase catalog, string table, IReadOnlyCollection<long> namedFiles)
    {
        List<TableFile> files = catalog.Prepared($"""
            SELECT id, name, format, kind = 'list', load_order FROM source_files WHERE stands AND id IN (SELECT file_id FROM {table})
            """)
            .All(row => new TableFile(new(row.IntegerAt(0), row.TextAt(1)), row.TextAt(2), row.IntegerAt(3) == 1, row.IntegerAt(4)));
        return Precedence.Order(files, file => new(null, file.Load) { IsNamed = namedFiles.Contains(file.Source.FileId) });
    }

    private static IEnumerable<SizeSpectrum> SpectraOf(CatalogDatabase catalog, RiskSource source) => catalog
        .Prepared("SELECT perigee_km, apogee_km, i_deg, size_m, flux_per_m2_year FROM debris_fluxes WHERE file_id = ? ORDER BY size_m")
        .Integer(source.FileId)
        .All(row => (
            Orbit: new OrbitSize(1000 * row.RealAt(0), 1000 * row.RealAt(1), row.IsNullAt(2) ? double.NaN : row.RealAt(2) * Angle.Degree),
            Value: (row.RealAt(3), row.RealAt(4))))
        .GroupBy(row => row.Orbit, row => row.Value)
        .Select(values => new SizeSpectrum(values.Key, [.. values], source));

    private sealed record TableFile(RiskSource Source, string Format, bool IsList, long Load);
}
