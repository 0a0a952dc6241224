using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>CelesTrak's <c>EOP-All.csv</c> and <c>EOP-Last5Years.csv</c>.</summary>
internal sealed class OrientationCsvFormat : IFileFormat
{
    private static readonly string[] Required = ["DATE", "MJD", "X", "Y", "UT1-UTC"];

    public string Name => "CelesTrak Earth orientation CSV";

    public bool Recognises(InputFile file) => Table.Find(file, Required) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "celestrak";
        Table.Find(file, Required)!.ReadPublishedRows(contents, rowsToTrust: 1, row => contents.Orientation.Add(OrientationDays.Of(
            DateOnly.FromDateTime(row.Time("DATE")), row.Digits("MJD"), row.Digits("X"), row.Digits("Y"), row.Digits("UT1-UTC"),
            predicted: row.Text("DATA_TYPE") is "P" or "p")));
    }
}
