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
    public virtual string Digits(string name) => Text(name);
}

/// <summary>A row of a <see cref="Table"/>.</summary>
internal sealed class Row(Table table, string[] cells, Line line, bool commasAreDecimal) : NamedFields
{
    public Line Line => line;

    public override string Text(string name) => table.IndexOf(name) is { } index && index < cells.Length ? cells[index].Trim() : "";

    public override string Digits(string name) => Text(name) is var text && commasAreDecimal && !text.Contains('.') ? text.Replace(',', '.') : text;

    public override DateTime Time(string name) => Times.Parse(Text(name), name, Text(name) is [_, _, _, _, '-', ..] ? DateOrder.Unknown : table.DateOrderOf(name));

    /// <summary>The row, unless its cells cannot be matched to the columns.</summary>
    internal Row Checked() => line.IsUnterminated || cells.Skip(table.Names.Count).Any(cell => !string.IsNullOrWhiteSpace(cell))
        ? throw new BadRecordException(FormattableString.Invariant(
            $"the row has {cells.Length} cells and the header {table.Names.Count}.{(line.IsUnterminated ? "" : " Is there a decimal comma, or a comma in a name without quotes?")}"))
        : this;
}
