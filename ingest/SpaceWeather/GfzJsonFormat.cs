using System.Text.Json;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>An answer of GFZ's web service: an array of times, and beside it one of Kp, ap, Ap, SN, Fobs or Fadj.</summary>
internal sealed class GfzJsonFormat : IFileFormat
{
    private static readonly string[] Keys = ["Kp", "ap", "SN", "Fobs", "Fadj"];

    public string Name => "GFZ JSON";

    public bool Recognises(InputFile file) => JsonRecords.HasKey(file, "datetime")
        && (file.Head.Any(line => line.Has("GFZ")) || Keys.Any(key => JsonRecords.HasKey(file, key)));

    public void Read(InputFile file, FileContents contents)
    {
        contents.Source = "gfz";
        JsonRecords.ReadObjects(file, contents, answer =>
        {
            JsonElement[] times = JsonRecords.Items(answer, "datetime") ?? throw new BadRecordException("datetime is not an array.");
            string[]? Column(string name) => JsonRecords.Items(answer, name) is not { } items ? null
                : items.Length == times.Length ? [.. items.Select(JsonRecords.Text)]
                : throw new BadRecordException($"{name} and datetime are not equally long.");
            string[]? kp = Column("Kp"), ap = Column("ap"), daily = Column("Ap"), sunspots = Column("SN");
            string[]? observed = Column("Fobs"), adjusted = Column("Fadj");
            string[]? status = Column("status") ?? Column("Kpstatus") ?? Column("apstatus") ?? Column("Apstatus") ?? Column("SNstatus");
            if ((kp ?? ap ?? daily ?? sunspots ?? observed ?? adjusted) is null)
            {
                throw new BadRecordException("the answer has none of Kp, ap, Ap, SN, Fobs and Fadj.");
            }

            var intervals = new ThreeHourlyValues();
            foreach ((int index, string text) in times.Select(JsonRecords.Text).Index())
            {
                file.ReadRecord(contents, new(file.Head[0].Number, text, false), _ =>
                {
                    string At(string[]? column) => column?[index] ?? "";
                    DateTime time = Times.Parse(text, "datetime");
                    bool definitive = Table.Key(At(status)) == "def";
                    intervals.Add(
                        DateOnly.FromDateTime(time), time.TimeOfDay.TotalHours, Indices.Kp(At(kp)), Indices.Ap(At(ap)), definitive);
                    AddDay(contents, DateOnly.FromDateTime(time), At(daily), At(sunspots), At(observed), At(adjusted), definitive);
                });
            }

            intervals.AddTo(contents);
        });
    }

    private static void AddDay(
        FileContents contents, DateOnly date, string ap, string sunspots, string observed, string adjusted, bool definitive)
    {
        contents.Geomagnetic.AddKnown(Indices.Day(date, Indices.Ap(ap), new double?[8], new double?[8], definitive));
        if (Indices.Sunspots(sunspots) is { } number)
        {
            contents.Sunspots.Add(new(date, 2, number, definitive));
        }

        if (Flux.Of(date, Indices.Flux(observed), Indices.Flux(adjusted)) is { } flux)
        {
            contents.Flux.Add(new(date, null, flux));
        }
    }
}
