using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>
/// Rows of n, m, C and S, with or without sigmas and a header: NGA's files, and anyone's table. The constants come from the user,
/// unless the coefficients are those of a <see cref="KnownModel"/>.
/// </summary>
internal sealed partial class CoefficientTableFormat : IFileFormat
{
    private static readonly string[][] ColumnNames =
    [
        ["n", "l", "degree"],
        ["m", "order"],
        ["c", "cnm", "cbar", "c_normalised", "c_normalized", "c_unnormalised", "c_unnormalized"],
        ["s", "snm", "sbar", "s_normalised", "s_normalized", "s_unnormalised", "s_unnormalized"],
    ];

    public string Name => "NGA or plain gravity coefficients";

    public bool Recognises(InputFile file) => FindTable(file) is not null || FirstRow(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        var shapes = new RowShapes();
        if (FindTable(file) is { } table)
        {
            string[] names = [.. ColumnNames.Select(choices => choices.First(table.Has))];
            Row? row = null;
            model.ReadLines(table.Rows().Select(next => (row = next).Line), line =>
            {
                Row cells = row!.Checked();
                Add(model.Terms, cells.Digits(names[0]), cells.Digits(names[1]), cells.Digits(names[2]), cells.Digits(names[3]));
            });
        }
        else
        {
            int first = FirstRow(file)!.Value;
            model.ReadLines(file.DataLines().Where(line => line.Number >= first), line => ReadRow(line, model.Terms, shapes));
        }

        RefuseCut(model);

        // Unnormalised, C20 is −1.08e-3; normalised, −4.84e-4.
        model.IsNormalised = file.Options.Normalised ?? !(model.Terms.C(2, 0) < -8e-4);
        var known = KnownModel.Of(model.Terms);
        model.Name = known?.Name;
        model.Gm = file.Options.Gm ?? (known is null ? throw NoConstants(file) : KnownModel.Gm);
        model.Radius = file.Options.Radius ?? (known is null ? throw NoConstants(file) : KnownModel.Radius);
        model.Finish();
        if (known is not null && model.Terms.Degree < known.Degree)
        {
            contents.Notes.Add(Invariant($"this is {known.Name} to degree {model.Terms.Degree}; the whole model goes to {known.Degree}."));
        }
    }

    private static UnknownFormatException NoConstants(InputFile file) => new(file.Name, file.FirstData.Number,
        "the table does not state its model's constants. Give them with 'apsis ingest --gm GM --radius METRES', and --name.");

    private static Table? FindTable(InputFile file) =>
        Table.Find(file, keys => ColumnNames.All(choices => choices.Select(Table.Key).Any(keys.Contains)));

    /// <summary>The line on which the rows begin, if C20 is among the first and at most two lines of title come before them.</summary>
    private static int? FirstRow(InputFile file)
    {
        Line[] lines = [.. file.Head.Where(line => !line.Begins("#")).Take(6)];
        int first = Array.FindIndex(lines, line => Shape().IsMatch(line.Text));
        return first is >= 0 and <= 2 && lines.Any(line => Shape().Match(line.Text).Groups["c20"].Success) ? lines[first].Number : null;
    }

    private static void ReadRow(Line line, Coefficients terms, RowShapes shapes)
    {
        ReadOnlySpan<char> text = line.Text.AsSpan().ContainsAny(';', '\t') ? line.Text.Replace(',', '.') : line.Text;
        Span<Range> words = stackalloc Range[8];
        int count = text.SplitAny(words, " \t,;", StringSplitOptions.RemoveEmptyEntries);
        if (count is < 3 or > 6)
        {
            throw new BadRecordException("the row is not a degree, an order, C and S.");
        }

        Add(terms, text[words[0]], text[words[1]], text[words[2]], count > 3 ? text[words[3]] : "");
        shapes.Check(line, terms.Last.N, count);
    }

    /// <summary>S of order zero multiplies nothing, and may be blank or NaN.</summary>
    private static void Add(
        Coefficients terms, ReadOnlySpan<char> degree, ReadOnlySpan<char> order, ReadOnlySpan<char> c, ReadOnlySpan<char> s)
    {
        int n = Field.Integer(degree, "the degree", 0, Limits.Degree), m = Field.Integer(order, "the order", 0, n);
        bool hasNoSine = m == 0 && (s.IsEmpty || s.Equals("nan", StringComparison.OrdinalIgnoreCase));
        terms.Add(n, m, Field.Number(c, "C"), hasNoSine ? 0 : Field.Number(s, "S"));
    }

    /// <summary>
    /// A table states no degree. It was cut if it has every term up to a last row that ends neither a degree nor an order.
    /// </summary>
    private static void RefuseCut(ModelDraft model)
    {
        Coefficients terms = model.Terms;
        (int n, int m) = terms.Last;
        int byDegree = n * (n + 1) / 2 + m - 2;
        int byOrder = Enumerable.Range(0, m).Sum(order => terms.Degree + 1 - Math.Max(order, 2)) + n + 1 - Math.Max(m, 2);
        if (terms.Order > 0 && terms.CountFromDegree2 == byDegree)
        {
            model.Require(n, n);
        }
        else if (terms.Order > 1 && terms.CountFromDegree2 == byOrder)
        {
            model.Require(terms.Degree, m);
        }
    }

    [GeneratedRegex(@"^\s*(?:(?<c20>2[\s,;]+0[\s,;]+-)|[0-3][\s,;]+[0-3][\s,;]+[-+]?)[0-9]*[.,]?[0-9]+(?:[EeDd][-+]?[0-9]+)?(?:[\s,;]|$)")]
    private static partial Regex Shape();
}
