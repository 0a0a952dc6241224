using Apsis.Catalog.Gravity;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>ICGEM's <c>.gfc</c> files of static, fully normalised models. A model with a bad or missing row is refused whole.</summary>
internal sealed class IcgemFormat : IFileFormat
{
    public string Name => "ICGEM gravity model";

    public bool Recognises(InputFile file) => file.Head.Any(line => line.Begins("earth_gravity_constant") || line.Begins("end_of_head"));

    public void Read(InputFile file, FileContents contents)
    {
        var header = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var terms = new List<(int N, int M, double C, double S)>();
        (int at, int degree, int fields) = (1, -1, 0);
        string Keyword(string name) => header.GetValueOrDefault(name) ?? throw new BadRecordException($"the header has no {name}.");
        try
        {
            foreach (Line line in file.Lines())
            {
                at = line.Number;
                string[] words = line.Words;
                if (degree >= 0)
                {
                    fields = Math.Max(fields, Math.Max(5, line.IsUnterminated ? 0 : words.Length));
                    terms.Add(line.IsUnterminated && words.Length < fields ? throw new BadRecordException("the file is cut short in this row.") : Term(line, degree));
                }
                else if (line.Begins("end_of_head"))
                {
                    degree = Field.Integer(Keyword("max_degree"), "max_degree", 2, 5540);
                }
                else if (words.Length > 1)
                {
                    header[words[0]] = words[1];
                }
            }

            if (degree < 0 || !terms.Any(term => term.N == degree && term.M == degree))
            {
                throw new BadRecordException(Invariant($"the file is cut short: it ends before {(degree < 0 ? "end_of_head" : $"degree and order {degree}")}. Fetch it again."));
            }

            if (header.GetValueOrDefault("norm", "fully_normalized") != "fully_normalized")
            {
                throw new BadRecordException("the coefficients are not fully normalised.");
            }

            TideSystem? tides = header.GetValueOrDefault("tide_system") switch
            {
                "tide_free" => TideSystem.TideFree,
                "zero_tide" => TideSystem.ZeroTide,
                "mean_tide" => TideSystem.MeanTide,
                _ => null,
            };
            contents.Gravity = new(
                Keyword("modelname"), Field.Number(Keyword("earth_gravity_constant"), "earth_gravity_constant", 3.9e14, 4.1e14),
                Field.Number(Keyword("radius"), "radius", 6.3e6, 6.4e6), tides, [.. terms.DistinctBy(term => (term.N, term.M))]);
        }
        catch (BadRecordException bad)
        {
            throw file.Refusal(at, bad.Message);
        }
    }

    private static (int N, int M, double C, double S) Term(Line line, int degree)
    {
        string[] words = line.RequireWords(5, 10);
        int n = words[0] == "gfc" ? Field.Integer(words[1], "the degree", 0, degree) : throw new BadRecordException($"a row of {Field.Quote(words[0])} is not a static term.");
        return (n, Field.Integer(words[2], "the order", 0, n), Field.Number(words[3], "C"), Field.Number(words[4], "S"));
    }
}
