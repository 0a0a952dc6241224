using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>A gravity model while its file is read: what every format shares. A model with one bad row is refused whole.</summary>
internal sealed class ModelDraft(InputFile file, FileContents contents)
{
    /// <summary>The Earth's fully normalised C20, to the digits on which all models agree.</summary>
    private const double EarthC20 = -4.8417e-4;

    /// <summary>No other fully normalised coefficient of the Earth exceeds 3e-6.</summary>
    private const double LargestOther = 1e-4;

    private int lastLine = 1;

    public Coefficients Terms { get; } = new();

    public string? Name { get; set; }

    public double Gm { get; set; }

    public double Radius { get; set; }

    public TideSystem? Tides { get; set; }

    public bool IsNormalised { get; set; } = true;

    public DateTime? Epoch { get; set; }

    public static double ParseGm(string text, string name) => Field.Number(text, name, 3.9e14, 4.1e14);

    public static double ParseRadius(string text, string name) => Field.Number(text, name, 6.3e6, 6.4e6);

    /// <summary>Reads each of the lines, and refuses the file at the first bad one.</summary>
    public void ReadLines(IEnumerable<Line> lines, Action<Line> read)
    {
        foreach (Line line in lines)
        {
            lastLine = line.Number;
            try
            {
                read(line);
            }
            catch (BadRecordException bad)
            {
                throw line.IsUnterminated
                    ? CutShort($"it ends in the middle of a row ({bad.Message.TrimEnd('.')})")
                    : file.Refusal(line.Number, bad.Message);
            }
        }
    }

    /// <summary>The refusal of a file that should have gone on after the last line read.</summary>
    public InputException CutShort(string cause) => file.CutShort(lastLine, cause);

    /// <summary>Refuses a model that stops short of what its file states.</summary>
    public void Require(int degree, int order)
    {
        if (!Terms.Has(degree, order))
        {
            throw CutShort(Invariant($"it ends before degree {degree} and order {order}"));
        }
    }

    /// <summary>Normalises the model, checks that it is the Earth's, and makes it the file's contents.</summary>
    public void Finish(bool hasUnappliedRates = false)
    {
        if (Gm == 0 || Radius == 0)
        {
            throw file.Refusal(null, "the header does not state the model's GM and radius.");
        }

        double c20 = Terms.C(2, 0) / (IsNormalised ? 1 : Math.Sqrt(5));
        if (!(Math.Abs(c20 / EarthC20 - 1) < 0.01))
        {
            throw file.Refusal(lastLine, double.IsNaN(c20) ? "the model has no term of degree 2 and order 0." : Invariant(
                $"C20 is {Terms.C(2, 0)}, which is not the Earth's in a model that is {(IsNormalised ? "fully" : "not")} normalised."));
        }

        if (!IsNormalised)
        {
            Terms.Normalise();
        }

        int possible = 0;
        foreach ((int n, int m, double c, double s) in Terms)
        {
            possible += n == Terms.Degree ? n + 1 - Math.Max(m, 2) : 0;
            if ((n, m) is not ((0, 0) or (2, 0)) && !(Math.Abs(c) < LargestOther && Math.Abs(s) < LargestOther))
            {
                throw file.Refusal(null, Invariant($"the term of degree {n} and order {m} is ({c}, {s}), far too large for the Earth."));
            }
        }

        // C21 and S21 are often left out, as they vanish about the figure axis.
        if (possible - Terms.CountFromDegree2 - (Terms.Has(2, 1) ? 0 : 1) is > 0 and int absent)
        {
            contents.Notes.Add(Invariant($"{absent} of the model's terms are not in the file, and count as zero."));
        }

        if ((file.Options.Gm ?? Gm) != Gm || (file.Options.Radius ?? Radius) != Radius)
        {
            contents.Notes.Add("the file states its own GM and radius, so --gm and --radius were not used.");
        }

        if (hasUnappliedRates)
        {
            contents.Notes.Add("the model's rates of change are not applied; its terms are those of its own reference date.");
        }

        Tides ??= KnownModel.Of(Terms)?.Tides ?? InferTides();
        contents.Gravity = new(file.Options.Name ?? Name ?? file.Stem, Gm, Radius, Tides, Terms) { Epoch = Epoch };
    }

    private TideSystem? InferTides()
    {
        TideSystem? tides = TideSystems.OfC20(Terms.C(2, 0));
        if (tides is not null)
        {
            contents.Notes.Add($"it states no tide system. By its C20 it is {(tides == TideSystem.ZeroTide ? "zero-tide" : "tide-free")}.");
        }

        return tides;
    }
}
