using Apsis.Catalog.Sources;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>ICGEM's <c>.gfc</c> files, static or time-variable, in versions 1.0 and 2.0 of the format.</summary>
internal sealed class IcgemFormat : IFileFormat
{
    private const int MaxWords = 12;

    private static readonly string[] Keywords = ["gfc", "gfct", "trnd", "dot", "acos", "asin"];

    public string Name => "ICGEM gravity model";

    // ICGEM's grids have the same kind of header, but give the model's constants under other names.
    public bool Recognises(InputFile file) => file.Head.Any(line => line.Begins("earth_gravity_constant") || line.Begins("begin_of_head")
        || line.Words is ["product_type", "gravity_field"]) && !file.Head.Any(line => line.Begins("gridstep"));

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        var header = new IcgemHeader();
        var (variations, shapes) = (new IcgemVariations(), new RowShapes());
        int degree = -1;
        model.ReadLines(file.DataLines(), line =>
        {
            if (degree >= 0)
            {
                ReadRow(line, degree, model.Terms, variations, shapes);
            }
            else if (line.Begins("end_of_head"))
            {
                degree = header.ApplyTo(model);
            }
            else
            {
                header.Add(line);
            }
        });
        if (degree < 0)
        {
            throw model.CutShort("it ends before end_of_head");
        }

        variations.Apply(file, contents, model);
        model.Require(degree, LastOrder(model.Terms, degree));
        model.Finish();
    }

    /// <summary>
    /// The order at which a whole file ends: its degree, unless it runs degree by degree and the degree before stopped early too, as
    /// EGM2008 does at order 2159.
    /// </summary>
    private static int LastOrder(Coefficients terms, int degree)
    {
        int order = terms.Order;
        bool isLimited = order > 1 && order < degree - 1 && terms.Last == (degree, order) && terms.BeforeLast == (degree, order - 1);
        return isLimited ? order : degree;
    }

    /// <summary>The format makes a comment of any line without a keyword. One that goes on like a row is a damaged row instead.</summary>
    private static bool IsComment(ReadOnlySpan<char> first, ReadOnlySpan<char> second, ReadOnlySpan<char> third)
    {
        bool isRow = first is "gfc" || (int.TryParse(second, out _) && int.TryParse(third, out _));
        return first.StartsWith("comment", StringComparison.OrdinalIgnoreCase)
            || (!isRow && !Keywords.Contains(first.ToString(), StringComparer.OrdinalIgnoreCase));
    }

    private static void ReadRow(Line line, int degree, Coefficients terms, IcgemVariations variations, RowShapes shapes)
    {
        ReadOnlySpan<char> text = line.Text;
        Span<Range> words = stackalloc Range[MaxWords];
        int count = text.SplitAny(words, " \t", StringSplitOptions.RemoveEmptyEntries);
        if (count == 0 || IsComment(text[words[0]], count > 2 ? text[words[1]] : "", count > 2 ? text[words[2]] : ""))
        {
            return;
        }

        if (count < 5)
        {
            throw new BadRecordException("the row is not a keyword, a degree, an order, C and S.");
        }

        int n = Field.Integer(text[words[1]], "the degree", 0, degree), m = Field.Integer(text[words[2]], "the order", 0, n);
        (double c, double s) = (Field.Number(text[words[3]], "C"), Field.Number(text[words[4]], "S"));
        if (text[words[0]].Equals("gfc", StringComparison.OrdinalIgnoreCase))
        {
            shapes.Check(line, n, count);
            terms.Add(n, m, c, s);
        }
        else
        {
            variations.Add(line, n, m, c, s);
        }
    }
}
