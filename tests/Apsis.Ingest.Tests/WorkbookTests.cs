using System.Security.Cryptography;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Tests.Samples;
using Apsis.Ingest.Text;
using CsCheck;

namespace Apsis.Ingest.Tests;

public sealed class WorkbookTests : IDisposable
{
    private static readonly object?[][] Fleet =
    [
        ["Our fleet"],
        [],
        ["id", "epoch", "perigee_km", "apogee_km", "i_deg", "mass_kg", "area_m2", "name"],
        [7, new DateTime(2031, 1, 4), 500.5, 520, 97.49999999999999, 12, 0.25, "São José"],
        ["b", new DateTime(2031, 1, 25), 600, 600, 51.6, 4, 0.03, "Second"],
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_sheet_gives_what_its_CSV_gives_under_the_workbooks_name_and_hash()
    {
        byte[] book = Workbooks.Of(("Notes", [["Ask the launch provider"]]), ("Fleet", Fleet));
        InputFile file = Assert.Single(Open(book));
        Assert.Equal(Sample.Read(OrbitSamples.Fleet).Records(), Formats.Read(file).Contents.Records());
        Assert.Equal((scratch.PathOf("book.xlsx"), Convert.ToHexStringLower(SHA256.HashData(book))), (file.Name, file.Sha256));
    }

    [Fact]
    public void Each_of_several_sheets_of_data_is_a_file() => Assert.Equal(
        ["book.xlsx [Fleet]", "book.xlsx [Sun]"],
        Open(Workbooks.Of(("Fleet", Fleet), ("Sun", [["date", "f107"], [new DateTime(2031, 1, 1), 150]])))
            .Select(file => Path.GetFileName(file.Name)));

    [Theory]
    [InlineData("#DIV/0!")]
    [InlineData("=F5/3")]
    public void An_error_or_a_formula_without_a_value_rejects_its_row_by_number(string cell)
    {
        object?[][] rows = [.. Fleet, ["c", new DateTime(2031, 1, 25), 600, 600, 51.6, 4, cell]];
        FileContents file = Formats.Read(Open(Workbooks.Of(("Fleet", rows)))[0]).Contents;
        Assert.Equal((2, 6), (file.Records, file.Rejections.Single().Line));
    }

    [Fact]
    public void A_damaged_workbook_is_read_as_it_was_or_refused()
    {
        byte[] book = Workbooks.Of(("Fleet", Fleet));
        Gen.Select(Gen.Double.Unit, Gen.Byte).Check(edit =>
        {
            byte[] damaged = [.. book];
            damaged[(int)(edit.Item1 * book.Length)] = edit.Item2;
            try
            {
                Assert.Equal(Sample.Read(OrbitSamples.Fleet).Records(), Formats.Read(Open(damaged)[0]).Contents.Records());
            }
            catch (InputException refusal)
            {
                Assert.StartsWith(scratch.PathOf("book.xlsx"), refusal.Message);
            }
        });
    }

    private IReadOnlyList<InputFile> Open(byte[] book) => InputFile.OpenAll(scratch.Write("book.xlsx", book), null, Formats.AnyRecognises);
}
