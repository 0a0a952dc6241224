using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>
/// Rows of n, m, C and S, with or without sigmas and a header: NGA's files, and anyone's table. The constants come from the lines above
/// the rows or from the user, unless the coefficients are those of a <see cref="KnownModel"/>.
/// </summary>
internal sealed partial class CoefficientTableFormat : IFileFormat
{
    /// <summary>People type or cut out tables up to this degree. A larger one that stops within a degree is a broken download.</summary>
    private const int MaxTypedDegree = 12;

    private const int MaxTitleLines = 30;

    private static readonly string[][] ColumnNames =
    [
        ["n", "l", "degree"],
        ["m", "order"],
        ["c", "cnm", "clm", "cbar", "c_normalised", "c_normalized", "c_unnormalised", "c_unnormalized"],
        ["s", "snm", "slm", "sbar", "s_normalised", "s_normalized", "s_unnormalised", "s_unnormalized"],
    ];

    public string Name => "NGA or plain gravity coefficients";

    public bool Recognises(InputFile file) => FindTable(file) is not null || FirstRow(file) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        Table? table = FindTable(file);
        int first = table?.Header.Number ?? FirstRow(file)!.Value;
        if (table is not null)
        {
            ReadTable(table, model);
        }
        else
        {
            var shapes = new RowShapes();
            model.ReadLines(Rows(file.Lines()).Where(line => line.Number >= first), line => ReadRow(line, model.Terms, shapes));
        }

        var head = new TableHead(file, first);
        if (head.Size is var (degree, order))
        {
            model.Require(degree, order);
        }
        else
        {
            KeepWholePart(model, contents);
        }

        // Unnormalised, C20 is −1.08e-3; normalised, −4.84e-4.
        model.IsNormalised = file.Options.Normalised ?? !(model.Terms.C(2, 0) < -8e-4);
        var known = KnownModel.Of(model.Terms);
        model.Gm = head.Gm ?? file.Options.Gm ?? (known is null ? throw NoConstants(file) : KnownModel.Gm);
        model.Radius = head.Radius ?? file.Options.Radius ?? (known is null ? throw NoConstants(file) : KnownModel.Radius);
        (model.Name, model.Tides) = (known?.Name, known?.Tides ?? head.Tides);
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

    /// <summary>The lines that are no comments in a shell's, MATLAB's, Fortran's or C's style.</summary>
    private static IEnumerable<Line> Rows(IEnumerable<Line> lines) =>
        lines.Where(line => line.Text.AsSpan().TrimStart() is not (['#' or '%' or '!', ..] or ['/', '/', ..]));

    /// <summary>The line on which the rows begin, if C20 is among the first of them.</summary>
    private static int? FirstRow(InputFile file)
    {
        Line[] lines = [.. Rows(file.Head).Take(MaxTitleLines).SkipWhile(line => !Shape().IsMatch(line.Text)).Take(4)];
        return lines.Any(line => Shape().Match(line.Text).Groups["c20"].Success) ? lines[0].Number : null;
    }

    private static void ReadTable(Table table, ModelDraft model)
    {
        string[] names = [.. ColumnNames.Select(choices => choices.First(table.Has))];
        Row? row = null;
        model.ReadLines(table.Rows().Select(next => (row = next).Line), line =>
        {
            Row cells = row!.Checked();
            Add(model.Terms, cells.Digits(names[0]), cells.Digits(names[1]), cells.Digits(names[2]), cells.Digits(names[3]));
        });
    }

    private static void ReadRow(Line line, Coefficients terms, RowShapes shapes)
    {
        bool commasAreDecimal = line.Text.AsSpan().ContainsAny(';', '\t') && !line.Text.Contains('.');
        ReadOnlySpan<char> text = commasAreDecimal ? line.Text.Replace(',', '.') : line.Text;
        Span<Range> words = stackalloc Range[8];
        int count = text.SplitAny(words, " \t,;\"", StringSplitOptions.RemoveEmptyEntries);
        if (count == 0)
        {
            return;
        }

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
        bool hasNoSine = m == 0 && FillValues.IsBlank(s);
        terms.Add(n, m, Field.Number(c, "C"), hasNoSine ? 0 : Field.Number(s, "S"));
    }

    /// <summary>
    /// A table that states no degree stops short if it has every term up to a last row that ends neither a degree nor an order.
    /// </summary>
    private static void KeepWholePart(ModelDraft model, FileContents contents)
    {
        Coefficients terms = model.Terms;
        (int n, int m) = terms.Last;
        int byDegree = n * (n + 1) / 2 + m - 2;
        int byOrder = Enumerable.Range(0, m).Sum(order => terms.Degree + 1 - Math.Max(order, 2)) + n + 1 - Math.Max(m, 2);
        (int Degree, int Order)? end = terms.Order > 0 && terms.CountFromDegree2 == byDegree ? (n, n)
            : terms.Order > 1 && terms.CountFromDegree2 == byOrder ? (terms.Degree, m)
            : null;
        if (end is not var (degree, order) || terms.Has(degree, order))
        {
            return;
        }

        if (degree > MaxTypedDegree)
        {
            model.Require(degree, order);
        }

        (int wholeDegree, int wholeOrder) = order == m ? (degree, m - 1) : n > 2 ? (n - 1, n - 1) : (n, m);
        terms.Truncate(wholeDegree, wholeOrder);
        contents.Notes.Add(Invariant($"the table stops at degree {n} and order {m}. ")
            + Invariant($"It is read as far as it is whole, to degree {terms.Degree} and order {terms.Order}."));
    }

    [GeneratedRegex("""
        ^[\s"]*(?:(?<c20>0*2(?:\.0*(?:[Ee]\+?0+)?)?[\s,;"]+0+(?:\.0*(?:[Ee]\+?0+)?)?[\s,;"]+[-−])
        |0*[0-3](?:\.0*(?:[Ee]\+?0+)?)?[\s,;"]+0*[0-3](?:\.0*(?:[Ee]\+?0+)?)?[\s,;"]+[-+−]?)
        [0-9]*[.,]?[0-9]+\.?(?:[EeDd][-+]?[0-9]+)?(?:[\s,;"]|$)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Shape();
}
