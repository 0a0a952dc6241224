using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// CelesTrak's and CSSI's space-weather text, in fixed columns with the adjusted flux first. MONTHLY_FIT is a fitted curve, not a
/// forecast, and is not read.
/// </summary>
internal sealed class CelestrakTextFormat : IFileFormat
{
    private const int Width = 130;

    public string Name => "CelesTrak space weather text";

    public bool Recognises(InputFile file) => file.Head.Take(5).Any(line => line.Has("CssiSpaceWeather"));

    public void Read(InputFile file, FileContents contents)
    {
        var days = new CelestrakDays(file, contents);
        (string? open, bool ended, Line last) = (null, false, default);
        Action<Line> read = line =>
        {
            if (line.Begins("BEGIN ") || line.Begins("END "))
            {
                ended = line.Begins("END ") && line.Words[^1].Equals(open, StringComparison.OrdinalIgnoreCase);
                open = ended ? null : line.Words[^1].ToUpperInvariant();
            }
            else if (SectionOf(open) is { } section)
            {
                days.Add(Parse(line, section));
            }
            else if (line.Begins("UPDATED") && line.Words is [_, var year, var month, var day, var time, ..])
            {
                contents.Issued = Times.Parse(FormattableString.Invariant($"{Field.Date(year, month, day):O}T{time}"), "UPDATED");
            }
            else
            {
                ended &= !line.Begins("NUM_") && !line.IsUnterminated;
            }
        };
        foreach (Line line in file.DataLines())
        {
            file.ReadRecord(contents, last = line, read);
        }

        if (!ended)
        {
            throw file.CutShort(last.Number, "its last section has no END");
        }

        days.Finish();
    }

    private static CelestrakSection? SectionOf(string? name) => name switch
    {
        "OBSERVED" => CelestrakSection.Observed,
        "DAILY_PREDICTED" => CelestrakSection.DailyForecast,
        "MONTHLY_PREDICTED" => CelestrakSection.MonthlyForecast,
        _ => null,
    };

    private static CelestrakRow Parse(Line line, CelestrakSection section)
    {
        // Columns that have shifted would read as other numbers.
        if (line.Text.AsSpan().TrimEnd().Length != Width)
        {
            throw new BadRecordException(
                FormattableString.Invariant($"the row does not fill the format's {Width} columns. Was its spacing changed?"));
        }

        DateOnly date = Field.Date(line.Span(1, 4), line.Span(5, 7), line.Span(8, 10));
        var (kp, ap) = (new double?[8], new double?[8]);
        for (int slot = 0; slot < 8; slot++)
        {
            kp[slot] = Indices.KpInTenths(line.Span(19 + 3 * slot, 21 + 3 * slot));
            ap[slot] = Indices.Ap(line.Span(47 + 4 * slot, 50 + 4 * slot));
        }

        // Q is 0 for a plain reading and 1 for one corrected for a burst. From 2 on, someone filled in a day without a reading.
        return new(
            section,
            date,
            Flux.Of(date, Indices.Flux(line.Span(113, 118)), Indices.Flux(line.Span(93, 98))),
            Interpolated: line.Span(99, 100) is not ("" or "0" or "1"),
            Indices.Day(date, Indices.Ap(line.Span(79, 82)), kp, ap, false),
            Indices.Sunspots(line.Span(89, 92)));
    }
}
