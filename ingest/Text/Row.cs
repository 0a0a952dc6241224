namespace Apsis.Ingest.Text;

/// <summary>A record whose fields go by name: a row of a table, or an object in JSON. A field that is not there is empty.</summary>
internal abstract class NamedFields
{
    public abstract string Text(string name);

    public string? OptionalText(string name) => Text(name) is { Length: > 0 } text ? text : null;

    public double Number(string name) => Field.Number(Digits(name), name);

    public double Number(string name, double least, double most) => Field.Within(Number(name), name, least, most);

    public double? OptionalNumber(string name) => OptionalText(name) is null ? null : Number(name);

    public bool? OptionalFlag(string name) => Text(name).ToUpperInvariant() switch
    {
        "" => null,
        "YES" or "Y" or "TRUE" or "1" or "X" => true,
        "NO" or "N" or "FALSE" or "0" => false,
        _ => throw new BadRecordException($"{name} is {Field.Quote(Text(name))}; write yes or no."),
    };

    public virtual DateTime Time(string name) => Times.Parse(Text(name), name);

    /// <summary>A number's text with a decimal point, whatever the file has.</summary>
    public virtual string Digits(string name) => Plain(Text(name), name);

    /// <summary>A number that is written as in this record, with a decimal point and no thousands separators.</summary>
    public virtual string Plain(string number, string name) => number;
}

/// <summary>A row of a <see cref="Table"/>.</summary>
internal sealed class Row(Table table, string[] cells, Line line) : NamedFields
{
    public Line Line => line;

    public IEnumerable<string> Cells => cells.Select(cell => cell.Trim());

    /// <summary>Whether the file ends on this row without a line break.</summary>
    public bool EndsFile { get; init; }

    public IEnumerable<string> CellsBefore(string column) => Cells.Take(table.IndexOf(column) ?? 0);

    public override string Text(string name) =>
        table.IndexOf(name) is { } index && index < cells.Length ? cells[index].Trim().Replace('\u00A0', ' ') : "";

    public override string Plain(string number, string name) => table.Marks.Plain(number, name);

    public override DateTime Time(string name) => Text(name) switch
    {
        [_, _, _, _, '-', _, _, '-', _] cut when EndsFile && table.IndexOf(name) == cells.Length - 1 =>
            throw new BadRecordException($"{name} is {Field.Quote(cut)} at the very end of the file. Was it cut short?"),
        [_, _, _, _, '-', ..] iso => Times.Parse(iso, name),
        var other => Times.Parse(other, name, table.DateOrderOf(name)),
    };

    /// <summary>The row, unless its cells cannot be matched to the columns.</summary>
    internal Row Checked()
    {
        if (line.IsUnterminated || (cells.Length > table.Names.Count && !cells[table.Names.Count..].All(string.IsNullOrWhiteSpace)))
        {
            string hint = line.IsUnterminated ? "" : " Is there a decimal comma, or a comma in a name without quotes?";
            throw new BadRecordException(
                FormattableString.Invariant($"the row has {cells.Length} cells and the header {table.Names.Count}.{hint}"));
        }

        return this;
    }
}
