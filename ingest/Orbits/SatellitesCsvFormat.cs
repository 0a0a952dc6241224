using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>A user's own table of satellites: orbits, properties, or both.</summary>
internal sealed class SatellitesCsvFormat : IFileFormat
{
    /// <summary>What people call our columns, by how their names begin.</summary>
    private static readonly (string Other, string Ours)[] Synonyms =
    [
        ("semimajor", "a_km"), ("ecc", "e"), ("incl", "i_deg"), ("raofasc", "raan_deg"), ("rightasc", "raan_deg"),
        ("argper", "argp_deg"), ("argofper", "argp_deg"), ("argumentofper", "argp_deg"), ("trueanomaly", "mean_anomaly_deg"),
        ("dragcoef", "cd"), ("radiationcoef", "cr"),
    ];

    public string Name => "satellites CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        if (!table.Has("id"))
        {
            throw file.Refusal(
                table.Header.Number, "the header has no column 'id'. Every satellite needs one: any text, or its catalogue number.");
        }

        CheckOtherColumns(file, table, contents);
        contents.Issued = file.Saved;
        contents.Kind = FileKind.List;
        var lines = new Dictionary<(string, DateTime?), int>();
        table.ReadRows(contents, row =>
        {
            TypedSatellite satellite = TypedSatellites.Read(row);
            (string, DateTime?) key = (satellite.Id, satellite.Orbit?.Epoch);
            contents.TypedSatellites.Add(lines.TryAdd(key, row.Line.Number) ? satellite : throw new BadRecordException(
                FormattableString.Invariant(
                    $"the id {Field.Quote(satellite.Id)} is already on line {lines[key]}. Give each case an id of its own.")));
        });
        contents.Notes.AddRange(PassedOver(lines));
    }

    /// <summary>Rows with one id are one satellite's history, and only the newest gets a result.</summary>
    private static IEnumerable<string> PassedOver(Dictionary<(string Id, DateTime? Epoch), int> lines) =>
        from row in lines
        where row.Key.Epoch is not null
        group row by row.Key.Id into history
        let newest = history.MaxBy(row => row.Key.Epoch).Value
        let older = history.Select(row => row.Value).Where(line => line != newest).ToArray()
        where older.Length > 0
        select FormattableString.Invariant(
            $"line{(older.Length > 1 ? "s" : "")} {string.Join(", ", older)}: no result, as line {newest} has a later orbit of ")
            + $"{Field.Quote(history.Key)}. If they are separate cases, give each an id of its own.";

    /// <summary>A column of the user's own is welcome, but a misnamed one of ours would silently become a default.</summary>
    private static void CheckOtherColumns(InputFile file, Table table, FileContents contents)
    {
        string[] others = [.. table.Names.Where(name => name.Length > 0)
            .Where(name => !TypedSatellites.Columns.Any(known => Table.Key(known) == Table.Key(name)))];
        bool IsLacking(string known) => !table.Has(known)
            && !(known is "mass_kg" or "area_m2" or "cd" && table.Has("cd_area_over_mass_m2_kg"))
            && !(known is "a_km" or "e" && table.Has("perigee_km"))
            && !(known is "altitude_km" && (table.Has("perigee_km") || table.Has("a_km") || !table.Has("epoch")));
        foreach (string name in others)
        {
            IEnumerable<string> meanings = TypedSatellites.Columns.Where(known => Spelling.IsSlipFor(name, known))
                .Concat(from pair in Synonyms where Table.Key(name).StartsWith(pair.Other, StringComparison.Ordinal) select pair.Ours);
            if (meanings.FirstOrDefault(IsLacking) is { } meant)
            {
                throw file.Refusal(
                    table.Header.Number,
                    $"Apsis does not read the column {Field.Quote(name)}. Is it '{meant}'? Mind its meaning and unit.");
            }
        }

        if (others.Length > 0)
        {
            contents.Notes.Add($"columns that are not read: {string.Join(", ", others.Distinct().Select(name => Field.Quote(name)))}.");
        }
    }

    private static Table? Find(InputFile file) =>
        Table.Find(
            file, keys => TypedSatellites.Columns.Count(column => column is not ("name" or "e") && keys.Contains(Table.Key(column))) >= 2);
}
