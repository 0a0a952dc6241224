using Apsis.Analysis.Ephemerides;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Reports.Tables;

/// <summary>Writes one satellite's ephemeris as a CCSDS Orbit Ephemeris Message, version 2.0, in keyword–value notation.</summary>
internal static class OemWriter
{
    /// <summary>The standard's longest line.</summary>
    private const int MaxCharacters = 254;

    public static void Write(TextWriter output, Track track, IEnumerable<string> comments, DateTime now)
    {
        string[] header =
        [
            "CCSDS_OEM_VERS = 2.0",
            .. comments.Select(comment => "COMMENT " + comment),
            $"CREATION_DATE = {SqlText.Seconds(now).TrimEnd('Z')}",
            "ORIGINATOR = APSIS",
            "",
            "META_START",
            $"OBJECT_NAME = {track.Name ?? track.Id}",
            $"OBJECT_ID = {track.Id}",
            "CENTER_NAME = EARTH",
            "REF_FRAME = GCRF",
            "TIME_SYSTEM = UTC",
            $"START_TIME = {Time(track.Points[0].Time)}",
            $"STOP_TIME = {Time(track.Points[^1].Time)}",
            "META_STOP",
            "",
        ];
        foreach (string line in header.Select(Ascii).Concat(track.Points.Select(Line)))
        {
            output.Write(line + "\n");
        }

        output.Flush();
    }

    private static string Line(TrackPoint point)
    {
        Vector3d x = point.State.Position / 1000, v = point.State.Velocity / 1000;
        return Invariant($"{Time(point.Time)} {x.X:F7} {x.Y:F7} {x.Z:F7} {v.X:F10} {v.Y:F10} {v.Z:F10}");
    }

    private static string Time(Instant time) => SqlText.Precise(time.ToUtc()).TrimEnd('Z');

    /// <summary>The standard allows only printable ASCII.</summary>
    private static string Ascii(string text) => string.Concat(
        text.Replace('·', '*').Replace('²', '2').Take(MaxCharacters).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));
}
