using System.IO.Compression;
using System.Text;
using Apsis.Ingest.Tests.Samples;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.Tests;

public sealed class LimitTests : IDisposable
{
    private static readonly byte[] Drao = Encoding.UTF8.GetBytes(Sample.All["DraoTable"]);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_file_beyond_the_size_limit_is_refused_unread()
    {
        using (FileStream sparse = File.Create(scratch.PathOf("huge")))
        {
            sparse.SetLength(Limits.FileBytes + 1);
        }

        Assert.Contains("larger than 2048 MB", Assert.Throws<InputException>(() => InputFile.Open(scratch.PathOf("huge"))).Message);
    }

    [Theory]
    [InlineData("DraoTable")]
    [InlineData("Fleet")]
    public void A_line_beyond_the_limit_is_refused_with_its_number(string name) => Assert.Matches(
        $"^sample, line {Sample.All[name].Count('\n') + 1}: the line is longer than 65536",
        Sample.Refusal(Sample.All[name] + new string(',', 70_000)));

    [Fact]
    public void Json_may_be_one_long_line()
    {
        string record = OrbitSamples.OmmJson.ReplaceLineEndings("").Trim('[', ']');
        Assert.Equal(500, Sample.Read($"[{string.Join(',', Enumerable.Repeat(record, 500))}]").ElementSets.Count);
    }

    [Fact]
    public void What_unpacks_to_far_more_than_real_data_would_is_refused()
    {
        var zeros = new byte[Limits.HarmlessBytes + 1];
        Assert.Contains("unpacks to more than 32 MB", Refusal(SavingTests.Gzip(zeros)));
        Assert.Contains("unpacks to more than 32 MB", Refusal(Zip(CompressionLevel.Optimal, ("zeros", zeros))));
    }

    [Fact]
    public void Packing_may_not_be_nested_without_end()
    {
        byte[] twice = SavingTests.Gzip(SavingTests.Gzip(Drao));
        Assert.Equal(3, Sample.Read(twice).Flux.Count);
        Assert.Contains("packed more than 2 times", Refusal(SavingTests.Gzip(twice)));
        Assert.Contains(
            "zip archive inside", Refusal(Zip(CompressionLevel.Optimal, ("a.zip", Zip(CompressionLevel.Optimal, ("a", Drao))))));
    }

    [Fact]
    public void Json_and_xml_may_not_be_nested_without_end()
    {
        Assert.Contains("nested more than 32", Sample.Refusal(new string('[', 5000) + OrbitSamples.OmmJson));
        Assert.Contains(
            "nested more than 32", Sample.Refusal(OrbitSamples.OmmXml.With("<body>", string.Concat(Enumerable.Repeat("<a>", 5000)))));
    }

    [Fact]
    public void A_degree_beyond_the_limit_is_refused_at_the_header() =>
        Assert.Contains("max_degree is 2000000, outside 2 to 5540", Sample.Refusal(GravitySamples.Icgem.With("  3\n", " 2000000\n")));

    [Theory]
    [InlineData(0)]
    [InlineData(500)]
    public void An_xml_entity_is_never_expanded(int linesBefore)
    {
        string secret = new Uri(scratch.Write("secret.txt", "classified")).AbsoluteUri;
        string comments = "<!-- <omm> -->\n" + string.Concat(Enumerable.Repeat("<!-- -->\n", linesBefore));
        string refusal = Sample.Refusal(OrbitSamples.OmmXml.With("TESTSAT", "&name;")
            .With("<ndm>", $"{comments}<!DOCTYPE ndm [<!ENTITY name SYSTEM \"{secret}\">]><ndm>"));
        Assert.Matches("DOCTYPE|DTD", refusal);
        Assert.DoesNotContain("classified", refusal);
    }

    [Fact]
    public void A_packed_file_cut_at_any_byte_is_refused()
    {
        foreach (byte[] packed in (byte[][])[SavingTests.Gzip(Drao), Zip(CompressionLevel.Optimal, ("a", Drao))])
        {
            Assert.All(Enumerable.Range(4, packed.Length - 4), length => Assert.Contains("cut short", Refusal(packed[..length])));
        }
    }

    [Fact]
    public void A_changed_digit_in_a_zip_archive_is_noticed()
    {
        byte[] zip = Zip(CompressionLevel.NoCompression, ("a", Drao));
        zip[zip.AsSpan().IndexOf("0104.4"u8) + 1] = (byte)'2';
        Assert.Contains("damaged", Refusal(zip));
    }

    [Fact]
    public void A_zip_archive_is_read_like_a_folder()
    {
        string zip = scratch.Write("all.zip", Zip(
            CompressionLevel.Optimal, ("../flux.txt.gz", SavingTests.Gzip(Drao)), ("notes.txt", "Hello"u8.ToArray()),
                ("__MACOSX/._flux", [0, 5])));
        using var ingester = new Ingester(scratch.PathOf("apsis.db"), new FixedClock(new(2040, 1, 1)));
        Assert.Equal(
            [($"{zip}/../flux.txt.gz", FileStatus.Loaded, 3L), ($"{zip}/notes.txt", FileStatus.Skipped, 0L)],
            ingester.Load([zip]).Select(report => (report.Path, report.Status, report.Records)));
    }

    [Fact]
    public void A_workbook_is_named_as_one() =>
        Assert.Contains("Save its table as CSV", Refusal(Zip(CompressionLevel.Optimal, ("[Content_Types].xml", Drao))));

    private static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] members)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in members)
            {
                using Stream member = archive.CreateEntry(name, level).Open();
                member.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private string Refusal(byte[] bytes) =>
        Assert.ThrowsAny<InputException>(() => Formats.Read(InputFile.Open(scratch.Write("file", bytes)))).Message;
}
