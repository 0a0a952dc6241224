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

    /// <summary>The format that the files state: (I4,I3,I3,I5,I3,8I3,I4,8I4,I4,F4.1,I2,I4,F6.1,I2,5F6.1).</summary>
    private static readonly int[] FieldWidths =
        [4, 3, 3, 5, 3, .. Enumerable.Repeat(3, 8), 4, .. Enumerable.Repeat(4, 8), 4, 4, 2, 4, 6, 2, .. Enumerable.Repeat(6, 5)];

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

    /// <summary>
    /// A row whose spacing differs, as in CSSI's version 1.3, put back in its columns. Only Q, and in a monthly row all that is
    /// geomagnetic, may be blank, so the number of words tells which is which.
    /// </summary>
    private static Line Realigned(Line line)
    {
        List<string> words = [.. line.Words];
        const int Fluxes = 5, GeomagneticStart = 5, GeomagneticFields = 20;
        if (words.Count > Fluxes && words[^(Fluxes + 1)].Contains('.'))
        {
            words.Insert(words.Count - Fluxes, "");
        }

        if (words.Count == FieldWidths.Length - GeomagneticFields)
        {
            words.InsertRange(GeomagneticStart, Enumerable.Repeat("", GeomagneticFields));
        }

        string text = string.Concat(words.Zip(FieldWidths, (word, width) => word.PadLeft(width)));
        return words.Count == FieldWidths.Length && text.Length == Width && words[^Fluxes..].All(word => word.Contains('.'))
            ? line with { Text = text }
            : throw new BadRecordException(
                FormattableString.Invariant($"the row has neither the format's {Width} columns nor its {FieldWidths.Length} fields."));
    }

    private static CelestrakRow Parse(Line line, CelestrakSection section)
    {
        // Columns that have shifted would read as other numbers.
        if (line.Text.AsSpan().TrimEnd().Length != Width)
        {
            line = Realigned(line);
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
