using System.Globalization;
using System.IO.Compression;
using System.Text;
using Apsis.Ingest.Tests.Samples;
using Apsis.Ingest.Text;
using CsCheck;

namespace Apsis.Ingest.Tests;

/// <summary>Files as people and their programs save them give the clean file's result.</summary>
public sealed class SavingTests
{
    public static TheoryData<string> Names => Sample.Names;

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Encoding_line_ends_and_packing_change_nothing(string name)
    {
        string text = Sample.All[name];
        byte[][] saved =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            Encoding.Latin1.GetBytes(text),
            Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
            Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
            Encoding.UTF8.GetBytes("\n" + text.ReplaceLineEndings("\n\n")),
            Encoding.UTF8.GetBytes(text.TrimEnd('\n')),
            Encoding.UTF8.GetBytes(text.Contains('<') || text.Contains('{') ? text : text.Replace(' ', '\u00A0')),
            Gzip(Encoding.UTF8.GetBytes(text)),
        ];
        string[] clean = Sample.Read(text).Records();
        Assert.All(saved.Select(Sample.Read), contents =>
        {
            Assert.Empty(contents.Rejections);
            Assert.Equal(clean, contents.Records());
        });
    }

    [Theory]
    [InlineData("Fleet")]
    [InlineData("Scenario")]
    [InlineData("Table")]
    [InlineData("OmmCsv")]
    [InlineData("CelestrakCsv")]
    public void A_spreadsheet_in_another_country_changes_nothing(string name)
    {
        string[][] rows = [.. Sample.All[name].TrimEnd().Split('\n').Select(line => line.Split(',').Reverse().ToArray())];
        foreach (char delimiter in ";\t")
        {
            string text = $"My table{delimiter}\n\n{string.Join(delimiter, rows[0]).ToUpperInvariant()}\n" + string.Concat(
                rows.Skip(1).Select(cells => $"{string.Join(delimiter, cells).Replace('.', ',')}\n{delimiter}{delimiter}\n"));
            Assert.Equal(Sample.Read(Sample.All[name]).Records(), Sample.Read(text).Records());
        }
    }

    [Fact]
    public void The_locale_changes_nothing()
    {
        string[][] clean = [.. Sample.All.Values.Select(text => Sample.Read(text).Records())];
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        comma.DateTimeFormat.ShortDatePattern = "dd/MM/yyyy";
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = comma;
            Assert.Equal(clean, Sample.All.Values.Select(text => Sample.Read(text).Records()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("04/01/2031", "25/01/2031")]
    [InlineData("1/4/2031", "1/25/2031")]
    [InlineData("04.01.2031", "2031-01-25")]
    [InlineData("4 Jan 2031", "20310125")]
    [InlineData("2031/01/04", "2031-01-24T21:00:00-03:00")]
    public void Other_spellings_of_a_date_are_the_same_date(string first, string second) => Assert.Equal(
        Sample.Read(OrbitSamples.Fleet).Records(),
            Sample.Read(OrbitSamples.Fleet.With("2031-01-04", first).With("2031-01-25", second)).Records());

    [Fact]
    public void A_date_that_nothing_settles_is_refused_with_the_reason() => Assert.Matches(
        "^sample, line 2: epoch is '03/04/2027', and nothing in the file says whether the day or the month comes first",
        Sample.Refusal(OrbitSamples.Fleet.With("2031-01-04", "03/04/2027").With("2031-01-25", "05/04/2027")));

    [Fact]
    public void A_mark_that_may_stand_for_thousands_is_not_guessed_at()
    {
        string german = OrbitSamples.Fleet.Replace(',', ';').Replace('.', ',');
        Assert.Equal(1.2, Sample.Read(german.With(";12;", ";1,200;")).TypedSatellites[0].Properties.Mass);
        Assert.Contains(
            "mass_kg is '1.200'. Does that mark thousands?", Sample.Read(german.With(";12;", ";1.200;")).Rejections.Single().Reason);
    }

    [Fact]
    public void A_spreadsheets_error_is_no_comment() =>
        Assert.Equal(3, Sample.Read("# Mine\ndate,f107\n#REF!,150\n#2031-01-01,150\n2031-01-02,150").Rejections.Single().Line);

    [Fact]
    public void Xml_is_read_in_the_code_page_that_it_declares()
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(
            OrbitSamples.OmmXml.With("UTF-8", "windows-1251").With("TESTSAT", "Метеор"));
        Assert.Equal("Метеор", Sample.Read(bytes).ElementSets.Single().Name);
    }

    [Fact]
    public void A_quotation_mark_that_is_never_closed_does_not_swallow_rows() =>
        Assert.Matches("^sample, line 2: a quotation mark", Sample.Refusal(OrbitSamples.Fleet.With("São", "\"São")));

    [Fact]
    public void A_quotation_mark_for_inches_is_part_of_the_name() =>
        Assert.Equal("6\" cube", Sample.Read(OrbitSamples.Fleet.With("Second", "6\" cube")).TypedSatellites[1].Name);

    [Fact]
    public void Plain_decimals_are_read_exactly_as_the_framework_reads_them() =>
        Gen.Select(Gen.Long[0, 99_999_999_999_999], Gen.Int[0, 14]).Check(
        drawn =>
        {
            string digits = drawn.Item1.ToString(CultureInfo.InvariantCulture),
                text = digits.Insert(Math.Min(drawn.Item2, digits.Length), ".");
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), Field.Number(text, "x"));
        },
        cases: 2000);
}
