using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>SWPC's <c>observed-solar-cycle-indices.json</c>: its copy of SILSO's and DRAO's monthly means.</summary>
internal sealed class SwpcMonthlyFormat : IFileFormat
{
    public string Name => "SWPC observed monthly indices";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "smoothed_ssn");

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "swpc";
        JsonRecords.Read(file, contents, row =>
        {
            DateOnly month = Times.Month(row.Text("time-tag"), "time-tag");
            Flux? flux = Flux.Of(month.AddDays(14), Indices.Flux(row.Text("f10.7")), null);
            (MonthlySeries Series, double? Value)[] values =
            [
                (MonthlySeries.F107Observed, flux?.Observed),
                (MonthlySeries.F107Adjusted, flux?.Adjusted),
                (MonthlySeries.SunspotNumber, Indices.Sunspots(row.Text("ssn"))),
                (MonthlySeries.SunspotSmoothed, Indices.Sunspots(row.Text("smoothed_ssn"))),
            ];
            contents.Months.AddRange(values.Where(pair => pair.Value is not null)
                .Select(pair => new MonthlyValue(month, pair.Series, pair.Value!.Value, Definitive: false)));
        });
    }
}
