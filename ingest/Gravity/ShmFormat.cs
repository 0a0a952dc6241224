using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Gravity;

/// <summary>The SHM files of GFZ and the GRACE project. Their few yearly rates are not applied.</summary>
internal sealed class ShmFormat : IFileFormat
{
    public string Name => "SHM gravity model";

    public bool Recognises(InputFile file) => file.Head.Any(line => line.Begins("EARTH ")) && file.Head.Any(line => line.Begins("SHM "));

    public void Read(InputFile file, FileContents contents)
    {
        var model = new ModelDraft(file, contents);
        (int degree, int order, bool hasRates) = (0, 0, false);
        model.ReadLines(file.DataLines(), line =>
        {
            if (line.Begins("EARTH "))
            {
                string[] words = line.RequireWords(3, 5);
                (model.Gm, model.Radius) = (ModelDraft.ParseGm(words[1], "GM"), ModelDraft.ParseRadius(words[2], "the radius"));
            }
            else if (line.Begins("SHM "))
            {
                string[] words = line.RequireWords(3, int.MaxValue);
                degree = Field.Integer(words[1], "the degree", 2, Limits.Degree);
                order = Field.Integer(words[2], "the order", 0, degree);
                (model.IsNormalised, model.Tides) = (!line.Has("unnormal"), TideSystems.Named(line.Text));
            }
            else if (line.Begins("GRCOF2") || line.Begins("GRCOEF"))
            {
                string[] words = line.RequireWords(6, int.MaxValue);
                int n = Field.Integer(words[1], "the degree", 0, degree);
                model.Terms.Add(n, Field.Integer(words[2], "the order", 0, n), Field.Number(words[3], "C"), Field.Number(words[4], "S"));
            }

            hasRates |= line.Begins("GRDOTA");
        });
        model.Require(Math.Max(degree, 2), order);
        model.Finish(hasRates);
    }
}
