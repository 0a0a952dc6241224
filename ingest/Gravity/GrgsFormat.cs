using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>
/// The GRIM files of GRGS, in fixed columns under six lines of header. Their yearly rates and periodic terms are not applied.
/// </summary>
internal sealed class GrgsFormat : IFileFormat
{
    public string Name => "GRGS gravity model";

    public bool Recognises(InputFile file) => file.Head.Take(10).Any(IsHeading) && file.Head.Take(10).Any(StatesDegree);

    public void Read(InputFile file, FileContents contents)
    {
        var head = new TableHead(file, file.Head.First(IsHeading).Number);
        var model = new ModelDraft(file, contents) { Gm = head.Gm ?? 0, Radius = head.Radius ?? 0, Tides = head.Tides };
        (int degree, bool inRows, bool hasRates) = (2, false, false);
        model.ReadLines(file.DataLines(), line =>
        {
            if (StatesDegree(line))
            {
                degree = Field.Integer(line.Text.Replace(':', ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .ElementAtOrDefault(2), "the degree", 2, Limits.Degree);
            }
            else if (inRows && !line.Span(7, 9).IsEmpty)
            {
                hasRates = true;
            }
            else if (inRows)
            {
                int n = Field.Integer(line.Span(1, 3), "the degree", 0, degree), m = Field.Integer(line.Span(4, 6), "the order", 0, n);
                ReadOnlySpan<char> sine = line.Text.Length < 51 ? [] : line.Span(31, 51);
                model.Terms.Add(n, m, Field.Number(line.Span(10, 30), "C"), Field.Number(sine, "S"));
            }

            inRows |= IsHeading(line);
        });
        model.Require(degree, degree);
        model.Finish(hasRates);
    }

    private static bool IsHeading(Line line) => line.Has("CBAR") && line.Has("SBAR") && line.Has("DOT");

    private static bool StatesDegree(Line line) => line.Begins("MAXIMAL DEGREE");
}
