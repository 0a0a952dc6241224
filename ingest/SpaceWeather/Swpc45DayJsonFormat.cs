using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>SWPC's <c>45-day-forecast.json</c>, with one record for each day and index.</summary>
internal sealed class Swpc45DayJsonFormat : IFileFormat
{
    public string Name => "SWPC 45-day forecast JSON";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "metric") && JsonRecords.HasKey(file, "f107");

    public void Read(InputFile file, FileContents contents) => JsonRecords.ReadObjects(file, contents, product =>
    {
        var days = new SwpcDays();
        foreach (NamedFields row in (JsonRecords.Items(product, "data") ?? []).Select(JsonRecords.Fields))
        {
            Action<DateOnly, string>? add = Table.Key(row.Text("metric")) switch
            {
                "f107" => days.AddFlux,
                "ap" => days.AddAp,
                _ => null,
            };
            add?.Invoke(DateOnly.FromDateTime(row.Time("time")), row.Text("value"));
        }

        NamedFields header = JsonRecords.Fields(product);
        days.AddTo(file, contents, Swpc45DayTextFormat.Source, header.OptionalText("issued") is null ? null : header.Time("issued"));
    });
}
