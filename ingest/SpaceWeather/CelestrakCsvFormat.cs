using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>CelesTrak's <c>SW-All.csv</c> and <c>SW-Last5Years.csv</c>.</summary>
internal sealed class CelestrakCsvFormat : IFileFormat
{
    private static readonly string[] Required = ["DATE", "AP_AVG", "F10.7_OBS", "F10.7_DATA_TYPE"];
    private static readonly string[] KpColumns = ["KP1", "KP2", "KP3", "KP4", "KP5", "KP6", "KP7", "KP8"];
    private static readonly string[] ApColumns = ["AP1", "AP2", "AP3", "AP4", "AP5", "AP6", "AP7", "AP8"];

    public string Name => "CelesTrak space weather CSV";

    public bool Recognises(InputFile file) => Table.Find(file, Required) is not null;

    public void Read(InputFile file, FileContents contents)
    {
        var days = new CelestrakDays(file, contents);
        Table.Find(file, Required)!.ReadPublishedRows(contents, rowsToTrust: 20, row =>
        {
            var date = DateOnly.FromDateTime(row.Time("DATE"));
            string type = row.Text("F10.7_DATA_TYPE").ToUpperInvariant();
            CelestrakSection section = type switch
            {
                "OBS" or "INT" => CelestrakSection.Observed,
                "PRD" => CelestrakSection.DailyForecast,
                "PRM" => CelestrakSection.MonthlyForecast,
                _ => throw new BadRecordException($"F10.7_DATA_TYPE is {Field.Quote(type)}, not OBS, INT, PRD or PRM."),
            };
            var (kp, ap) = (new double?[8], new double?[8]);
            for (int slot = 0; slot < 8; slot++)
            {
                (kp[slot], ap[slot]) = (Indices.KpInTenths(row.Digits(KpColumns[slot])), Indices.Ap(row.Digits(ApColumns[slot])));
            }

            GeomagneticDay? geomagnetic = Indices.Day(date, Indices.Ap(row.Digits("AP_AVG")), kp, ap, false);
            Flux? flux = Flux.Of(date, Indices.Flux(row.Digits("F10.7_OBS")), Indices.Flux(row.Digits("F10.7_ADJ")));
            days.Add(new(section, date, flux, type == "INT", geomagnetic, Indices.Sunspots(row.Digits("ISN"))));
        });
        days.Finish();
        if (contents.Forecasts.Count == 0)
        {
            contents.Notes.Add("it has none of the forecast rows that CelesTrak's files end with. Was it cut short?");
        }
    }
}
