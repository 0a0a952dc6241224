using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Catalog.SpaceWeather;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>
/// Kp and ap in the World Data Centres' fixed columns: GFZ's 62, and NGDC's 71, which add version 1 of the sunspot number and the
/// flux adjusted to one astronomical unit.
/// </summary>
internal sealed partial class WdcFormat : IFileFormat
{
    private const int GfzWidth = 62;
    private const int NgdcWidth = 71;
    private const int DaysPerRotation = 27;

    private static readonly DateOnly FirstRotation = new(1832, 2, 8);

    public string Name => "GFZ WDC or NGDC Kp";

    public bool Recognises(InputFile file) => Shape().IsMatch(file.FirstData.Text);

    public void Read(InputFile file, FileContents contents)
    {
        // GFZ's older files go on for a few more columns, some as far as NGDC's.
        int width = file.FirstData.IsUnterminated ? NgdcWidth : Math.Clamp(file.FirstData.Text.TrimEnd().Length, GfzWidth, NgdcWidth);
        contents.Source = width == NgdcWidth ? "ngdc" : "gfz";
        bool definitive = width == NgdcWidth || GfzNames.IsDefinitive(file, contents);
        file.ReadColumns(contents, width, line => ReadDay(line, contents, definitive));
    }

    private static void ReadDay(Line line, FileContents contents, bool definitive)
    {
        // The Bartels rotation gives the century.
        int near = FirstRotation.AddDays(DaysPerRotation * Field.Integer(line.Span(7, 10), "the Bartels rotation", 1, 9000)).Year;
        int year = Field.Integer(line.Span(1, 2), "the year", 0, 99);
        DateOnly date = Field.Date(year + 100 * (int)Math.Round((near - year) / 100.0), line.Span(3, 4), line.Span(5, 6));

        var (kp, ap) = (new double?[8], new double?[8]);
        for (int slot = 0; slot < 8; slot++)
        {
            // 99 is missing. So is a lone digit on the left, which has lost its second; Kp then follows from ap.
            ReadOnlySpan<char> text = line.Span(13 + 2 * slot, 14 + 2 * slot);
            kp[slot] = text is "99" || line.Span(14 + 2 * slot, 14 + 2 * slot).IsEmpty ? null : Indices.KpInTenths(text);
            ap[slot] = Indices.Ap(line.Span(32 + 3 * slot, 34 + 3 * slot));
        }

        (double? dailyAp, double? sunspots) = (Indices.Ap(line.Span(56, 58)), Indices.Sunspots(line.Span(63, 65)));
        Flux? flux = Flux.Of(date, null, Indices.Flux(line.Span(66, 70)));
        contents.Geomagnetic.AddKnown(Indices.Day(date, dailyAp, kp, ap, definitive));
        if (sunspots is { } number)
        {
            contents.Sunspots.Add(new(date, 1, number, definitive));
        }

        if (flux is { } value)
        {
            contents.Flux.Add(new(date, null, value, Interpolated: line.Span(71, 71) is "2" or "3"));
        }
    }

    [GeneratedRegex(@"^[0-9 ][0-9][01 ][0-9][0-3 ][0-9][0-9]{4}[0-9 ]{48}[0-2]\.[0-9]{2}")]
    private static partial Regex Shape();
}
