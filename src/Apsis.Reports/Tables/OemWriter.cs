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

    private const string Comment = "COMMENT ";

    /// <summary>A sentence if others cannot interpolate the states to a metre, else null.</summary>
    public static string? Warning(Track track)
    {
        if (Interpolation.Error(track.Points) <= Interpolation.Goal)
        {
            return null;
        }

        double span = track.Points[^1].Time - track.Points[0].Time;
        double step = Math.Min(Interpolation.StepFor(track.Points[0].State, span), (track.Points[1].Time - track.Points[0].Time) / 2);
        return "Warning: the states are too far apart for other programs to interpolate them to a metre. "
            + Invariant($"Use --step-s {step:G3} or less, with fewer --days if the file gets too long.");
    }

    public static void Write(TextWriter output, Track track, IEnumerable<string> comments, DateTime now)
    {
        string[] header =
        [
            "CCSDS_OEM_VERS = 2.0",
            .. comments.Select(Ascii).SelectMany(Wrap),
            $"CREATION_DATE = {SqlText.Seconds(now).TrimEnd('Z')}",
            "ORIGINATOR = APSIS",
            "",
            "META_START",
            Keyword("OBJECT_NAME", track.Name ?? track.Id),
            Keyword("OBJECT_ID", track.Id),
            "CENTER_NAME = EARTH",
            "REF_FRAME = GCRF",
            "TIME_SYSTEM = UTC",
            $"START_TIME = {Time(track.Points[0].Time)}",
            $"STOP_TIME = {Time(track.Points[^1].Time)}",
            "INTERPOLATION = LAGRANGE",
            Invariant($"INTERPOLATION_DEGREE = {Interpolation.DegreeFor(track.Points.Count)}"),
            "META_STOP",
            "",
        ];
        foreach (string line in header.Concat(track.Points.Select(Line)))
        {
            output.Write(line + "\n");
        }

        output.Flush();
    }

    public static string Keyword(string name, string value) => string.Concat(Ascii($"{name} = {value}").Take(MaxCharacters));

    /// <summary>A comment on as many lines as it needs, broken between words.</summary>
    private static IEnumerable<string> Wrap(string text)
    {
        int room = MaxCharacters - Comment.Length;
        while (text.Length > room)
        {
            int end = text.LastIndexOf(' ', room) is > 0 and int space ? space : room;
            yield return Comment + text[..end];
            text = text[end..].TrimStart();
        }

        yield return Comment + text;
    }

    private static string Line(TrackPoint point)
    {
        Vector3d x = point.State.Position / 1000, v = point.State.Velocity / 1000;
        return Invariant($"{Time(point.Time)} {x.X:F7} {x.Y:F7} {x.Z:F7} {v.X:F10} {v.Y:F10} {v.Z:F10}");
    }

    private static string Time(Instant time) => UtcLabel.Format(UtcLabel.Of(time));

    /// <summary>The standard allows only printable ASCII.</summary>
    public static string Ascii(string text) =>
        string.Concat(text.Replace('·', '*').Replace('²', '2').Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));
}
