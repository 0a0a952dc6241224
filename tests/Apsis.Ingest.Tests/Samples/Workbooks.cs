using System.Globalization;
using System.IO.Compression;
using System.Xml.Linq;

namespace Apsis.Ingest.Tests.Samples;

/// <summary>Writes the least that an .xlsx file needs (ECMA-376).</summary>
internal static class Workbooks
{
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string text)
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(text);
            }

            string Each(Func<int, string> element) => string.Concat(Enumerable.Range(1, sheets.Length).Select(element));
            Add("[Content_Types].xml", "<Types/>");
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>"
                + Each(n => $"<sheet name='{sheets[n - 1].Name}' sheetId='{n}' r:id='s{n}'/>") + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(n => $"<Relationship Id='s{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")
                + "</Relationships>");
            Add("xl/styles.xml", $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='22' applyNumberFormat='1'/>"
                + "</cellXfs></styleSheet>");
            foreach ((int index, (_, object?[][] rows)) in sheets.Index())
            {
                string cells = string.Concat(rows.Select((row, line) => $"<row r='{line + 1}'>"
                    + string.Concat(row.Select((value, column) => Cell($"{(char)('A' + column)}{line + 1}", value))) + "</row>"));
                Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet xmlns='{Main}'><sheetData>{cells}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string place, object? value) => value switch
    {
        null => "",
        string and ['#', ..] => $"<c r='{place}' t='e'><v>{value}</v></c>",
        string and ['=', .. var formula] => $"<c r='{place}'><f>{formula}</f><v/></c>",
        string text => $"<c r='{place}' t='inlineStr'><is><t>{new XText(text)}</t></is></c>",
        DateTime time => FormattableString.Invariant($"<c r='{place}' s='1'><v>{time.ToOADate()}</v></c>"),
        _ => $"<c r='{place}'><v>{Convert.ToString(value, CultureInfo.InvariantCulture)}</v></c>",
    };
}
