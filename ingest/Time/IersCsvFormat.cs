using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Time;

/// <summary>
/// The C04 and <c>finals</c> series as the IERS's data centre gives them in CSV. The latter ends in rows with only a date.
/// </summary>
internal sealed class IersCsvFormat : IFileFormat
{
    private static readonly string[] Required = ["MJD", "Year", "Month", "Day", "x_pole", "y_pole", "UT1-UTC"];

    public string Name => "IERS Earth orientation CSV";

    public bool Recognises(InputFile file) => Table.Find(file, Required) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "iers";
        Table.Find(file, Required)!.ReadRows(contents, row =>
        {
            DateOnly date = Field.Date(row.Digits("Year"), row.Digits("Month"), row.Digits("Day"));
            if (row.OptionalText("x_pole") is null)
            {
                return;
            }

            // Every group of values has a column named Type. Only those of the pole and of UT1 come before UT1-UTC.
            bool predicted = row.CellsBefore("UT1-UTC").Contains("prediction", StringComparer.OrdinalIgnoreCase);
            contents.Orientation.Add(
                OrientationDays.Of(date, row.Digits("MJD"), row.Digits("x_pole"), row.Digits("y_pole"), row.Digits("UT1-UTC"), predicted));
        });
    }
}
