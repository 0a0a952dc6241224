using System.Text.RegularExpressions;
using System.Xml;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>OMM, OPM and OEM in XML, alone or in an <c>ndm</c>. A document type is refused, so no entity is expanded or fetched.</summary>
/// <param name="name">What the catalog calls the format.</param>
/// <param name="tag">A pattern for the element by which it is recognised.</param>
internal sealed class CcsdsXmlFormat(string name, string tag) : IFileFormat
{
    private static readonly XmlReaderSettings Closed = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        IgnoreComments = true,
        MaxCharactersInDocument = Limits.HeldBytes,
    };

    public string Name => name;

    public bool Recognises(InputFile file) =>
        file.Head[0].Begins("<") && file.Head.Any(line => Regex.IsMatch(line.Text, $@"<(\w+:)?{tag}(\s|>|$)"));

    public void Read(InputFile file, FileContents contents)
    {
        if (file.Head.FirstOrDefault(line => line.Has("<!DOCTYPE")) is { Number: > 0 } declaration)
        {
            throw file.Refusal(declaration.Number, "the XML has a DOCTYPE, which could bring in entities and is not read. Remove it.");
        }

        try
        {
            using TextReader text = file.OpenText();

            // A paste may begin with blank lines, which XML does not allow before its declaration.
            while (char.IsWhiteSpace((char)text.Peek()))
            {
                text.Read();
            }

            using var reader = XmlReader.Create(text, Closed);
            ReadMessages(reader, file, contents);
        }
        catch (XmlException broken)
        {
            throw broken.LineNumber == 0 && broken.Message.Contains(nameof(Closed.MaxCharactersInDocument), StringComparison.Ordinal)
                ? ByteSource.TooLarge(file.Name, Limits.HeldBytes)
                : file.Refusal(
                    Math.Max(1, broken.LineNumber) + file.Head[0].Number - 1,
                    $"the XML is cut short or not well formed ({broken.Message[..Math.Min(160, broken.Message.Length)].TrimEnd('.')}).");
        }
    }

    private static void ReadMessages(XmlReader reader, InputFile file, FileContents contents)
    {
        (CcsdsMessage? message, string keyword, string? unit) = (null, "", null);
        OemXml? ephemeris = null;
        while (reader.Read())
        {
            int line = ((IXmlLineInfo)reader).LineNumber + file.Head[0].Number - 1;
            ephemeris?.Add(reader, line, keyword, unit);
            switch (reader.NodeType)
            {
                case XmlNodeType.Element when reader.Depth >= Limits.Nesting:
                    throw file.Refusal(line, Invariant($"the XML is nested more than {Limits.Nesting} deep."));
                case XmlNodeType.Element when reader.LocalName is "omm" or "opm":
                    message = new(reader.LocalName == "opm", line);
                    break;
                case XmlNodeType.Element or XmlNodeType.EndElement when reader.LocalName == "oem":
                    ephemeris = reader.NodeType == XmlNodeType.Element ? new(file, contents) : null;
                    break;
                case XmlNodeType.Element:
                    keyword = reader.GetAttribute("parameter") is { } own ? $"USER_DEFINED_{own}" : reader.LocalName;
                    unit = reader.GetAttribute("units");
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                    message?.Add(keyword, reader.Value, unit);
                    break;
                case XmlNodeType.EndElement when reader.LocalName is "omm" or "opm":
                    message?.AddTo(file, contents);
                    message = null;
                    break;
            }
        }
    }
}
