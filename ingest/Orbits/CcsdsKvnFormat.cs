using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>OMM and OPM as lines of <c>KEYWORD = value [unit]</c>, one message or many.</summary>
internal sealed class CcsdsKvnFormat : IFileFormat
{
    public string Name => "OMM or OPM KVN";

    public bool Recognises(InputFile file) => file.Head.Take(10).Any(BeginsMessage);

    public void Read(InputFile file, FileContents contents)
    {
        (CcsdsMessage? message, Line last) = (null, default);
        foreach (Line line in file.DataLines().SkipWhile(line => !BeginsMessage(line)).Where(line => !line.Begins("COMMENT")))
        {
            last = line;
            if (BeginsMessage(line))
            {
                message?.AddTo(file, contents);
                message = new(line.Begins("CCSDS_OPM"), line.Number);
            }
            else if (line.Text.Split('=', 2, StringSplitOptions.TrimEntries) is [var keyword, var value])
            {
                int bracket = value.EndsWith(']') && keyword != "OBJECT_NAME" ? value.LastIndexOf('[') : -1;
                message!.Add(keyword, bracket < 0 ? value : value[..bracket], bracket < 0 ? null : value[(bracket + 1)..^1]);
            }
            else
            {
                file.ReadRecord(contents, line, _ => throw new BadRecordException("the line is not KEYWORD = value."));
            }
        }

        // An OMM goes on after B* and the rate of the mean motion, so a file that breaks off in either may have lost digits.
        bool endsInValue = last.Text.TrimEnd().EndsWith('=') || last.Begins("BSTAR") || last.Begins("MEAN_MOTION_DOT");
        if (!message!.IsComplete || (last.IsUnterminated && endsInValue))
        {
            throw file.CutShort(
                last.Number, $"its last message ends without {(message.IsOpm ? "a whole state vector" : "all of its elements")}");
        }

        message.AddTo(file, contents);
    }

    private static bool BeginsMessage(Line line) => (line.Begins("CCSDS_OMM_VERS") || line.Begins("CCSDS_OPM_VERS")) && line.Has("=");
}
