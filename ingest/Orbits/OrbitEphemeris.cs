using Apsis.Catalog.Sources;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// Gathers an orbit ephemeris message (CCSDS 502.0-B, section 5), from KVN or XML. Each object's last usable state becomes its orbit:
/// that one comes after every manoeuvre in the file.
/// </summary>
internal sealed class OrbitEphemeris(InputFile file, FileContents contents)
{
    private readonly Dictionary<string, (Instant Time, CcsdsMessage Message)> newest = [];

    /// <summary>
    /// The keywords above the first segment, and the spacecraft's, which hold for every later segment of the same object.
    /// </summary>
    private readonly Dictionary<string, string> header = [];
    private readonly Dictionary<(string Object, string Keyword), string> spacecraft = [];

    private CcsdsMessage? segment;
    private (Instant Time, double Step)? reached;
    private (Line Line, string[] Values)? lastUsable;
    private int states;

    public static IReadOnlyList<string> StateKeywords { get; } = ["EPOCH", "X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"];

    private string Object => $"{segment?.Text("OBJECT_ID")} {segment?.Text("OBJECT_NAME")}";

    public void BeginSegment(int line)
    {
        EndSegment();
        (segment, reached) = (new(isOpm: true, line), null);
    }

    public void AddKeyword(string keyword, string value)
    {
        if (segment is null)
        {
            header[keyword.ToUpperInvariant()] = value;
        }
        else
        {
            segment.Add(keyword, value, null);
        }
    }

    /// <summary>An OEM has no keywords for the spacecraft, so NASA and others put an OPM's in comments.</summary>
    public void AddComment(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [var keyword, [>= '0' and <= '9' or '.', ..] value]
            && SpacecraftParameters.Keywords.Contains(keyword.ToUpperInvariant()))
        {
            spacecraft[(Object, keyword.ToUpperInvariant())] = value.Split(' ', '[')[0];
        }
    }

    /// <summary>Adds an epoch, a position and a velocity, or throws a <see cref="BadRecordException"/>.</summary>
    public void AddState(Line line, string[] values)
    {
        CcsdsMessage metadata = segment ?? throw new BadRecordException("a state comes before META_START.");
        foreach ((string keyword, string value) in StateKeywords.Zip(values).Skip(1))
        {
            Field.Number(value, keyword);
        }

        Instant time = TimeScales.ToInstant(Times.Parse(values[0], "the epoch"), metadata.Text("TIME_SYSTEM"), "TIME_SYSTEM");
        if (time < reached?.Time)
        {
            throw new BadRecordException("the state is earlier than the one before it.");
        }

        (reached, states) = ((time, time - reached?.Time ?? 0), states + 1);
        if (metadata.OptionalText("USEABLE_STOP_TIME") is null || time <= OrbitParameters.Time(metadata, "USEABLE_STOP_TIME"))
        {
            lastUsable = (line, values);
        }
    }

    /// <summary>Adds the orbits, once the message has ended on a line.</summary>
    public void Finish(int line)
    {
        if (segment is null || (reached is null && contents.Rejections.Count == 0) || EndsEarly(segment))
        {
            throw file.CutShort(line, "its states end before its STOP_TIME");
        }

        EndSegment();
        foreach ((_, CcsdsMessage message) in newest.Values)
        {
            message.AddTo(file, contents);
        }

        if (states > newest.Count)
        {
            contents.Notes.Add(
                FormattableString.Invariant($"of its {states} states, each object's last usable one is taken as its orbit."));
        }
    }

    /// <summary>A program that rounds its span to whole steps may stop up to a step early.</summary>
    private bool EndsEarly(CcsdsMessage metadata)
    {
        try
        {
            string stop = metadata.OptionalText("USEABLE_STOP_TIME") is null ? "STOP_TIME" : "USEABLE_STOP_TIME";
            return reached is var (time, step) && OrbitParameters.Time(metadata, stop) - time > Math.Max(1, step - 1);
        }
        catch (BadRecordException)
        {
            return false;
        }
    }

    private void EndSegment()
    {
        if (segment is { } message && lastUsable is var (line, values))
        {
            IEnumerable<(string, string)> keywords =
            [
                .. StateKeywords.Zip(values),
                .. from pair in spacecraft where pair.Key.Object == Object || pair.Key.Object == " " select (pair.Key.Keyword, pair.Value),
                .. from pair in header select (pair.Key, pair.Value),
            ];
            foreach ((string keyword, string value) in keywords)
            {
                message.Add(keyword, value, null);
            }

            file.ReadRecord(contents, line with { IsUnterminated = false }, _ =>
            {
                (string id, Instant time) = (OrbitParameters.Id(message), OrbitParameters.Time(message, "EPOCH"));
                if (!newest.TryGetValue(id, out var known) || known.Time <= time)
                {
                    newest[id] = (time, message);
                }
            });
        }

        lastUsable = null;
    }
}
