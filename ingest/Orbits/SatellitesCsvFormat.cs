using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>A user's own table of satellites: orbits, properties, or both.</summary>
internal sealed class SatellitesCsvFormat : IFileFormat
{
    private const int MaxLinesListed = 20;

    private static readonly HashSet<string> TellingKeys = [.. TypedSatellites.Columns.Where(IsTelling).Select(Table.Key)];

    public string Name => "satellites CSV";

    public bool Recognises(InputFile file) => Find(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        Table table = Find(file)!;
        var headings = new Headings(table.Names);
        if (!headings.Has("id"))
        {
            throw file.Refusal(
                table.Header.Number, "the header has no column 'id'. Every satellite needs one: any text, or its catalogue number.");
        }

        // No inclination in radians exceeds π.
        headings.BareAnglesAreDegrees = headings.Of("i_deg") is { LacksUnit: true, Heading: var inclination }
            && table.Rows().Any(row => row.Text(inclination) is [>= '4' and <= '9', ..] or [>= '1' and <= '9', >= '0' and <= '9', ..]);
        var others = new OtherColumns(headings, table.Rows());
        if (others.Mistake() is { } mistake)
        {
            throw file.Refusal(table.Header.Number, mistake);
        }

        // The rows that propagate prints name no frame.
        headings.DefaultFrame = table.Has("satellite_id") && table.Has("time_utc") ? "GCRF" : null;
        contents.Notes.AddRange(HowColumnsWereRead(headings, others));
        contents.Issued = file.Saved;
        contents.Kind = FileKind.List;
        var lines = new Dictionary<(string, DateTime?), int>();
        table.ReadRows(contents, row =>
        {
            TypedSatellite satellite = TypedSatellites.Read(headings.Translate(row), contents.Notes);
            others.RequireDragUnderstood(row, satellite.Properties);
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
        let listed = older.Length > MaxLinesListed ? $"{string.Join(", ", older[..MaxLinesListed])} and more" : string.Join(", ", older)
        select FormattableString.Invariant(
            $"line{(older.Length > 1 ? "s" : "")} {listed}: no result, as line {newest} has a later orbit of ")
            + $"{Field.Quote(history.Key)}. If they are separate cases, give each an id of its own.";

    private static IEnumerable<string> HowColumnsWereRead(Headings headings, OtherColumns others)
    {
        string[] translated =
        [
            .. from match in headings.Matches
               where match.Rank >= 0 && !others.Names.Contains(match.Heading)
               select $"{Field.Quote(match.Heading)} as {match.Name.Column}",
        ];
        if (translated.Length > 0)
        {
            yield return $"columns that were read under other names: {string.Join(", ", translated)}.";
        }

        if (headings is { DefaultFrame: { } frame } && headings.Has("x_km") && !headings.Has("frame"))
        {
            yield return $"its states name no frame, and were taken as {frame}, as 'apsis propagate' prints them.";
        }

        if (others.Names.Count > 0)
        {
            yield return $"columns that are not read: {string.Join(", ", others.Names.Select(name => Field.Quote(name)))}.";
        }
    }

    private static Table? Find(InputFile file) => Table.FindByNames(file, names => HasOurNames(names) || HasOtherNames(names));

    /// <summary>Points at which gravity is wanted have a position too.</summary>
    private static bool IsTelling(string column) => column is not ("name" or "e" or "x_km" or "y_km" or "z_km");

    private static bool HasOurNames(string[] names) => names.Select(Table.Key).Distinct().Count(TellingKeys.Contains) >= 2;

    /// <summary>A SATCAT has an inclination, a perigee and an apogee too.</summary>
    private static bool HasOtherNames(string[] names)
    {
        if (!names.Any(name => name.Any(char.IsLetter)) || names.Any(name => name.Contains("decay", StringComparison.OrdinalIgnoreCase)))
        {
            return false;
        }

        Headings.Match[] matches = [.. new Headings(names).Matches.Where(match => IsTelling(match.Name.Column))];
        int quantities = matches.Count(match => match.Name.Unit.Dimension != Dimension.None && !match.LacksUnit);
        bool hasId = matches.Any(match => match.Name.Column == "id");
        return (hasId ? quantities >= 1 : quantities >= 2) || (hasId && matches.Any(match => match.Name.Column == "i_deg"));
    }
}
