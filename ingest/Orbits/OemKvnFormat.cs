using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>An orbit ephemeris message as text: segments of keywords and rows of states. Covariances are not read.</summary>
internal sealed class OemKvnFormat : IFileFormat
{
    private const int FieldsOfState = 7, FieldsWithAcceleration = 10;

    public string Name => "OEM KVN";

    public bool Recognises(InputFile file) => file.Head.Take(10).Any(BeginsMessage);

    public void Read(InputFile file, FileContents contents)
    {
        var (ephemeris, lastField) = (new OrbitEphemeris(file, contents), new LastField());
        (bool inCovariance, int lastLine) = (false, 1);
        foreach (Line line in file.DataLines().SkipWhile(line => !BeginsMessage(line)))
        {
            lastLine = line.Number;
            if (inCovariance || line.Begins("COVARIANCE_START"))
            {
                inCovariance = !line.Begins("COVARIANCE_STOP");
            }
            else if (line.Begins("COMMENT"))
            {
                ephemeris.AddComment(line.Text.TrimStart()["COMMENT".Length..]);
            }
            else if (line.Begins("META_START"))
            {
                ephemeris.BeginSegment(line.Number);
            }
            else if (line.Text.Split('=', 2, StringSplitOptions.TrimEntries) is [var keyword, var value])
            {
                ephemeris.AddKeyword(keyword, value);
            }
            else if (!line.Begins("META_STOP"))
            {
                file.ReadRecord(contents, line, row =>
                {
                    lastField.Check(row);
                    ephemeris.AddState(row, row.RequireWords(FieldsOfState, FieldsWithAcceleration));
                });
            }
        }

        ephemeris.Finish(lastLine);
    }

    private static bool BeginsMessage(Line line) => line.Begins("CCSDS_OEM_VERS") && line.Has("=");
}
