using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>GMAT's <c>.cof</c> files, in fixed columns that touch. They do not name their model, so the file's name does.</summary>
internal sealed partial class CofFormat : IFileFormat
{
    public string Name => "GMAT gravity model";

    public bool Recognises(InputFile file) => file.Head.Any(line => line.Text.StartsWith("POTFIELD", StringComparison.Ordinal));

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        (int degree, int order, bool ended) = (0, 0, false);
        model.ReadLines(file.DataLines().TakeWhile(_ => !ended), line =>
        {
            if (line.Begins("POTFIELD"))
            {
                degree = Field.Integer(line.Span(9, 11), "the degree", 2, Limits.Degree);
                order = Field.Integer(line.Span(12, 14), "the order", 0, degree);
                (model.Gm, model.Radius) = Real().Matches(line.Text, Math.Min(14, line.Text.Length)) is [var gm, var radius, ..]
                    ? (ModelDraft.ParseGm(gm.Value, "GM"), ModelDraft.ParseRadius(radius.Value, "the radius"))
                    : throw new BadRecordException("POTFIELD has no GM and radius.");
            }
            else if (line.Begins("RECOEF"))
            {
                int n = Field.Integer(line.Span(9, 11), "the degree", 0, degree), m = Field.Integer(line.Span(12, 14), "the order", 0, n);
                ReadOnlySpan<char> sine = line.Span(39, 59);
                model.Terms.Add(n, m, Field.Number(line.Span(18, 38), "C"), m == 0 && sine.IsEmpty ? 0 : Field.Number(sine, "S"));
            }
            else if (line.Begins("END") || line.Begins("99999"))
            {
                ended = true;
            }
            else if (degree > 0 && !line.Begins("C"))
            {
                throw new BadRecordException($"the row begins {Field.Quote(line.Text)}, not RECOEF or END.");
            }
        });
        if (!ended)
        {
            throw model.CutShort("it has no END");
        }

        model.Require(degree, order);
        model.Name = (model.Gm, model.Radius) == (KnownModel.Gm, KnownModel.Radius) ? KnownModel.Of(model.Terms)?.Name : null;
        model.Finish();
    }

    [GeneratedRegex(@"[0-9]?\.[0-9]+[EeDd][-+][0-9]{2}")]
    private static partial Regex Real();
}
