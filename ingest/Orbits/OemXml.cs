using System.Xml;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>Feeds the elements of an <c>oem</c> to an <see cref="OrbitEphemeris"/>.</summary>
internal sealed class OemXml(InputFile file, FileContents contents)
{
    private readonly OrbitEphemeris ephemeris = new(file, contents);
    private CcsdsMessage? state;

    /// <summary>Takes the reader's node. The keyword and the unit are those of the element that was opened last.</summary>
    public void Add(XmlReader reader, int line, string keyword, string? unit)
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element when reader.LocalName == "metadata":
                ephemeris.BeginSegment(line);
                break;
            case XmlNodeType.Element when reader.LocalName == "stateVector":
                state = new(isOpm: true, line);
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA when keyword == "COMMENT":
                ephemeris.AddComment(reader.Value);
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA when state is not null:
                state.Add(keyword, reader.Value, unit);
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA when keyword != "EPOCH":
                ephemeris.AddKeyword(keyword, reader.Value);
                break;
            case XmlNodeType.EndElement when reader.LocalName == "stateVector" && state is { } whole:
                file.ReadRecord(
                    contents, new(line, whole.Text("EPOCH"), false),
                    place => ephemeris.AddState(place, [.. OrbitEphemeris.StateKeywords.Select(whole.Digits)]));
                state = null;
                break;
            case XmlNodeType.EndElement when reader.LocalName == "oem":
                ephemeris.Finish(line);
                break;
        }
    }
}
