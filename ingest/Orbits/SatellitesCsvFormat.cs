using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>A user's own table of satellites: orbits, properties, or both.</summary>
internal sealed class SatellitesCsvFormat : IFileFormat
{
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

        // A column of the user's own is welcome, but a misspelt one of ours would silently become a default.
        foreach (string name in table.Names.Where(name => !TypedSatellites.Columns.Any(known => Table.Key(known) == Table.Key(name))))
        {
            if (TypedSatellites.Columns.FirstOrDefault(known => !table.Has(known) && Spelling.IsSlipFor(name, known)) is { } meant)
            {
                throw file.Refusal(
                    table.Header.Number, $"there is no column {Field.Quote(name)}. Is it '{meant}'? Mind the unit in the name.");
            }
        }

        contents.Issued = file.Saved;
        var lines = new Dictionary<(string, DateTime?), int>();
        table.ReadRows(contents, row =>
        {
            TypedSatellite satellite = TypedSatellites.Read(row);
            (string, DateTime?) key = (satellite.Id, satellite.Orbit?.Epoch);
            contents.TypedSatellites.Add(lines.TryAdd(key, row.Line.Number) ? satellite : throw new BadRecordException(
                FormattableString.Invariant(
                    $"the id {Field.Quote(satellite.Id)} is already on line {lines[key]}. Give each case an id of its own.")));
        });
    }

    private static Table? Find(InputFile file) =>
        Table.Find(
            file, keys => TypedSatellites.Columns.Count(column => column is not ("name" or "e") && keys.Contains(Table.Key(column))) >= 2);
}
