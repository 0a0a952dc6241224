using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// GFZ's <c>Kp_ap_Ap_SN_F107</c> files. The last column is 1 when Kp is definitive, and 2 when the sunspot number is too.
/// </summary>
internal sealed class GfzDailyFormat : IFileFormat
{
    private const int Fields = 28;

    public string Name => "GFZ daily indices";

    public bool Recognises(InputFile file) =>
        file.FirstData.Words is [{ Length: 4 }, _, _, var days, var midday, ..] && midday == days + ".5";

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "gfz";
        file.ReadRecords(contents, file.DataLines(), line =>
        {
            string[] words = line.RequireWords(Fields, Fields);
            DateOnly date = Field.Date(words[0], words[1], words[2]);
            int definitive = Field.Integer(words[27], "D", 0, 2);
            (double? sunspots, Flux? flux) = (Indices.Sunspots(words[24]), Flux.Of(date, Indices.Flux(words[25]), Indices.Flux(words[26])));
            var (kp, ap) = (new double?[8], new double?[8]);
            for (int slot = 0; slot < 8; slot++)
            {
                (kp[slot], ap[slot]) = (Indices.Kp(words[7 + slot]), Indices.Ap(words[15 + slot]));
            }

            contents.Geomagnetic.AddKnown(Indices.Day(date, Indices.Ap(words[23]), kp, ap, definitive >= 1));
            if (sunspots is { } number)
            {
                contents.Sunspots.Add(new(date, 2, number, definitive == 2));
            }

            if (flux is { } value)
            {
                contents.Flux.Add(new(date, null, value));
            }
        });
    }
}
