using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>GFZ's <c>Kp_ap</c> files, with a row for each three hours. The last column is 1 when the values are definitive.</summary>
internal sealed class GfzThreeHourlyFormat : IFileFormat
{
    public string Name => "GFZ three-hourly Kp";

    // The half-hourly and hourly Hp files have the same columns, but their intervals have other middles.
    public bool Recognises(InputFile file) => file.FirstData.Words is [{ Length: 4 }, _, _, [_, _, '.', '0'], var middle, _, _, _, ..]
        && middle is "01.50" or "04.50" or "07.50" or "10.50" or "13.50" or "16.50" or "19.50" or "22.50"
        && !file.Head.Any(line => line.Has("Hp60"));

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "gfz";
        var values = new ThreeHourlyValues();
        file.ReadRecords(contents, file.DataLines(), line =>
        {
            string[] words = line.RequireWords(10, 10);
            values.Add(
                Field.Date(words[0], words[1], words[2]), Field.Number(words[3], "the hour"),
                Indices.Kp(words[7]), Indices.Ap(words[8]), definitive: Field.Integer(words[9], "D", 0, 1) == 1);
        });
        values.AddTo(contents);
    }
}
