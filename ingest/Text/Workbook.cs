using System.Globalization;
using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace Apsis.Ingest.Text;

/// <summary>Turns the sheets of an Excel workbook into CSV, line for row, so that every reader of tables reads them.</summary>
internal static class Workbook
{
    /// <summary>A cell that holds only a time of day comes with a date at the start of Excel's calendar.</summary>
    private const int FirstRealYear = 1905;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsWorkbook(ByteSource source) =>
        source.BeginsWith([0xD0, 0xCF, 0x11, 0xE0]) || (Archive.IsZip(source) && Archive.HasFolder(source, "xl/"));

    /// <summary>The visible sheets that have cells, each named as <c>book.xlsx [Sheet]</c>.</summary>
    public static IReadOnlyList<ByteSource> Sheets(ByteSource source)
    {
        var sheets = new List<ByteSource>();
        using var bytes = new MemoryStream(ByteSource.Hold(source.Name, source.Open()));
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(bytes);
            do
            {
                if (reader.VisibleState is null or "visible" && ToCsv(reader, source) is var text && !string.IsNullOrWhiteSpace(text))
                {
                    sheets.Add(ByteSource.Of($"{source.Name} [{reader.Name}]", Encoding.UTF8.GetBytes(text), source.Saved));
                }
            }
            while (reader.NextResult());
        }
        catch (Exception failure) when (failure is not InputException)
        {
            // The library meets damage with exceptions of any kind.
            throw new InputException(source.Name, null, "the workbook is damaged, or needs a password. Save its table as CSV.");
        }

        return sheets.Count > 0 ? sheets : throw new InputException(source.Name, null, "the workbook is empty.");
    }

    private static string ToCsv(IExcelDataReader sheet, ByteSource source)
    {
        if ((long)sheet.RowCount * sheet.FieldCount > Limits.SheetCells)
        {
            throw new InputException(source.Name, null, FormattableString.Invariant(
                $"the sheet {Field.Quote(sheet.Name)} spans over {Limits.SheetCells} cells. Save its table as CSV."));
        }

        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        while (sheet.Read())
        {
            string[] cells = [.. Enumerable.Range(0, sheet.FieldCount).Select(column => CellText(sheet, column))];
            foreach (string cell in cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)])
            {
                csv.WriteField(cell);
            }

            csv.NextRecord();
            if (text.GetStringBuilder().Length > ByteSource.MaxUnpacked(source.Size))
            {
                throw ByteSource.UnpacksTooFar(source.Name, source.Size);
            }
        }

        return text.ToString();
    }

    /// <summary>A cell's value, whatever its format shows. An error stays one, so that its row is rejected.</summary>
    private static string CellText(IExcelDataReader sheet, int column) => sheet.GetValue(column) switch
    {
        null => "",
        DateTime { Year: < FirstRealYear } time => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFF", CultureInfo.InvariantCulture),

        // Excel keeps 15 digits, and a whole number must stay one to serve as an id.
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture)!.ReplaceLineEndings(" ").Trim(),
    };
}
