using System.Globalization;
using System.Text.RegularExpressions;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// Matches headings as people write them, such as <c>Mass (g)</c> or <c>x_ecef_m</c>, to the columns of a satellites CSV.
/// </summary>
internal sealed partial class Headings
{
    private const int MaxWordsInName = 6;

    /// <summary>Words that say how a value is written, and not what it is.</summary>
    private static readonly string[] Remarks = ["utc", "gmt", "hh", "mm", "yyyy", "dd", "ss", "yes", "no", "y", "n"];

    private readonly Dictionary<string, Match> byColumn = [];

    public Headings(IEnumerable<string> names)
    {
        Names = [.. names.Where(name => name.Length > 0)];
        foreach (Match match in Names.SelectMany(Meanings).OrderBy(match => (match.LacksUnit, match.Rank)))
        {
            byColumn.TryAdd(match.Name.Column, match);
        }

        // Beside the orbit's own size, or in a table without orbits, a height under another name is the user's own column.
        if (Of("altitude_km") is { Rank: >= 0 } && (Has("perigee_km") || Has("a_km") || !Has("epoch")))
        {
            byColumn.Remove("altitude_km");
        }
    }

    public IReadOnlyList<string> Names { get; }

    /// <summary>The headings that stand for a column, each with that column.</summary>
    public IEnumerable<Match> Matches => byColumn.Values;

    /// <summary>Whether an angle whose heading has no unit is in degrees.</summary>
    public bool BareAnglesAreDegrees { get; set; }

    /// <summary>The frame of a state vector, if neither a column nor a heading names one.</summary>
    public string? DefaultFrame { get; set; }

    public Match? Of(string column) => byColumn.GetValueOrDefault(column);

    public bool Has(string column) => Of(column) is { LacksUnit: false } || Names.Any(name => Table.Key(name) == Table.Key(column));

    /// <summary>A record whose fields go by our names, and are in our units.</summary>
    public NamedFields Translate(NamedFields record) => new Translated(this, record);

    /// <summary>Each way to split a heading into a column's name and a unit of that column's kind, or no unit.</summary>
    private static IEnumerable<Match> Meanings(string heading)
    {
        if (ColumnNames.WithKey(Table.Key(heading)) is { } exact)
        {
            yield return new(heading, exact, exact.Unit, Rank: -1, null);
        }

        string[] words = Units.Words(OrbitHeight().Replace(AreaOverMass().Replace(heading, "amr"), "altitude"));
        string? frame = words.Skip(1).FirstOrDefault(StateFrames.IsKnown);
        words = [.. words.Where(word => word != frame)];
        for (int length = 1; length <= Math.Min(words.Length, MaxWordsInName); length++)
        {
            string[] rest = words[length..];
            foreach ((ColumnName name, int rank) in ColumnNames.WithStem(string.Concat(words[..length])))
            {
                bool isPlain = name.Unit.Dimension == Dimension.None && rest.All(Remarks.Contains);
                Unit? unit = isPlain ? name.Unit : Units.Find(string.Concat(rest));
                if ((rest.Length == 0 || unit?.Dimension == name.Unit.Dimension)
                    && (frame is null || TypedStates.Columns.Contains(name.Column)))
                {
                    yield return new(heading, name, unit, rank, frame);
                }
            }
        }
    }

    /// <summary>A/m is a ratio, and not the semi-major axis in metres.</summary>
    [GeneratedRegex(@"^A\s*/\s*m\b", RegexOptions.IgnoreCase)]
    private static partial Regex AreaOverMass();

    /// <summary>A height in kilometres is the orbit's, and not a box's.</summary>
    [GeneratedRegex(@"^height(?=[\W_]*(in )?(km|kilomet|nmi))", RegexOptions.IgnoreCase)]
    private static partial Regex OrbitHeight();

    /// <summary>A heading, the column that it stands for, and the unit and frame that it names. A lower rank is more certain.</summary>
    internal sealed record Match(string Heading, ColumnName Name, Unit? Unit, int Rank, string? Frame)
    {
        public bool LacksUnit => Unit is null;
    }

    private sealed class Translated(Headings headings, NamedFields record) : NamedFields
    {
        public override string Text(string name)
        {
            if (headings.Of(name) is not { } match)
            {
                return name == "frame" ? headings.Of("x_km")?.Frame ?? headings.DefaultFrame ?? "" : record.Text(name);
            }

            string text = record.Text(match.Heading);
            bool isBlank = name is not ("id" or "name") && FillValues.IsBlank(text);
            return isBlank || (match.LacksUnit && UnitOf(match, text) is null) ? "" : text;
        }

        public override DateTime Time(string name) => record.Time(headings.Of(name)?.Heading ?? name);

        public override string Digits(string name)
        {
            if (headings.Of(name) is not { } match)
            {
                return record.Digits(name);
            }

            string text = Text(name);
            if (text.Length == 0 || match.Name.Unit.Dimension == Dimension.None)
            {
                return text.Length == 0 ? "" : record.Digits(match.Heading);
            }

            Unit unit = UnitOf(match, text)
                ?? throw new BadRecordException($"{name} is {Field.Quote(text)}, whose unit is of another kind.");
            string digits = record.Plain(Units.Split(text).Number, match.Heading);
            return unit == match.Name.Unit
                ? digits
                : (Field.Number(digits, match.Heading) * unit.Size / match.Name.Unit.Size).ToString("R", CultureInfo.InvariantCulture);
        }

        /// <summary>The cell's own unit, else its heading's.</summary>
        private Unit? UnitOf(Match match, string cell)
        {
            bool isDegrees = headings.BareAnglesAreDegrees && match.Name.Unit.Dimension == Dimension.Angle;
            Unit? unit = Units.Split(cell).Unit ?? match.Unit ?? (isDegrees ? match.Name.Unit : null);
            return unit?.Dimension == match.Name.Unit.Dimension ? unit : null;
        }
    }
}
