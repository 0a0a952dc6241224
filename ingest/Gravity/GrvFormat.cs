using Apsis.Catalog.Sources;
using Apsis.Dynamics.Gravity;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>STK's <c>.grv</c> files, normalised or not. Rows may come in any order, and some may be missing.</summary>
internal sealed class GrvFormat : IFileFormat
{
    public string Name => "STK gravity model";

    public bool Recognises(InputFile file) =>
        file.FirstData.Begins("stk.v.") && file.Head.Any(line => line.Begins("RefDistance") || line.Begins("Degree"));

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        var header = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        (int degree, int order, bool ended) = (-1, 0, false);
        model.ReadLines(file.DataLines().TakeWhile(_ => !ended), line =>
        {
            if (degree < 0 && line.Begins("BEGIN") && line.Has("Coefficients"))
            {
                (degree, order) = ReadHeader(header, model);
            }
            else if (degree < 0)
            {
                header[line.Words[0]] = string.Join(' ', line.Words.Skip(1));
            }
            else if (line.Begins("END"))
            {
                ended = true;
            }
            else
            {
                string[] words = line.RequireWords(4, 6);
                int n = Field.Integer(words[0], "the degree", 0, degree);
                model.Terms.Add(n, Field.Integer(words[1], "the order", 0, n), Field.Number(words[2], "C"), Field.Number(words[3], "S"));
            }
        });
        if (!ended)
        {
            throw model.CutShort("it has no END Coefficients");
        }

        // A sparse model need not have its last term, but it must reach its degree and its order.
        if (model.Terms.Degree < degree || model.Terms.Order < order)
        {
            model.Require(degree, order);
        }

        model.Finish();
    }

    private static (int Degree, int Order) ReadHeader(Dictionary<string, string> header, ModelDraft model)
    {
        string Keyword(string name) => header.GetValueOrDefault(name) ?? throw new BadRecordException($"the header has no {name}.");
        bool? Flag(string name) => header.GetValueOrDefault(name) is [var first, ..] ? "YyTt1".Contains(first) : null;
        model.Name = header.GetValueOrDefault("Model") is { Length: > 0 } name ? name : null;
        (model.Gm, model.Radius) = (ModelDraft.ParseGm(Keyword("Gm"), "Gm"), ModelDraft.ParseRadius(Keyword("RefDistance"), "RefDistance"));
        model.IsNormalised = Flag("Normalized") ?? true;
        model.Tides = Flag("IncludesPermTide") is { } included ? included ? TideSystem.ZeroTide : TideSystem.TideFree : null;
        int degree = Field.Integer(Keyword("Degree"), "Degree", 2, Limits.Degree);
        return (degree, Field.Integer(Keyword("Order"), "Order", 0, degree));
    }
}
