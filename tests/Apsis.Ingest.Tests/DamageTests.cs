using System.Text;
using Apsis.Catalog;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Tests.Samples;
using CsCheck;

namespace Apsis.Ingest.Tests;

public sealed class DamageTests
{
    private static readonly string[] Litter =
    [
        "", " ", "\n", "\r", "\t", ",", ";", "\"", "-", ".", "0", "9", "e", "NaN", "1e999", "-1", "99999999999", "\0", "é", "٣", "<", "&",
            "{", "]",
        "\\ud800", "=", "#", "*", "END", "0000", "2500", "1600",
    ];

    public static TheoryData<string> Names => Sample.Names;

    [Fact]
    public void Every_format_has_a_sample() => Assert.Equal(
        Formats.All.Select(format => format.Name).Order(),
        Sample.All.Values.Select(text => Formats.Read(Sample.File(Encoding.UTF8.GetBytes(text))).Format.Name).Distinct().Order());

    [Theory]
    [MemberData(nameof(Names))]
    public void A_damaged_copy_gives_rows_that_can_be_stored_or_an_error_that_names_the_file(string name)
    {
        using var catalog = CatalogDatabase.InMemory();
        int stored = 0;
        Gen.Select(Gen.Double.Unit, Gen.Int[0, 6], Gen.Int[0, Litter.Length - 1], Gen.Int[0, 9]).Array[1, 3].Check(
            edits =>
            {
                string text = edits.Aggregate(
                    Sample.All[name], (before, edit) => Damage(before, edit.Item1, edit.Item2, Litter[edit.Item3], edit.Item4));
                try
                {
                    FileContents contents = Sample.Read(Encoding.UTF8.GetBytes(text));
                    Assert.True(contents.Records > 0);
                    Assert.All(contents.Rejections, bad => Assert.InRange(bad.Line, 1, text.Count(c => c is '\n' or '\r') + 1));
                    if (stored++ % 8 == 0)
                    {
                        SourceFiles.Store(catalog, new(name, Guid.NewGuid().ToString(), text.Length, name), contents, Sample.Saved);
                    }
                }
                catch (InputException refusal)
                {
                    Assert.Matches(@"^sample(, line [1-9][0-9]*)?: [^\n]+$", refusal.Message);
                }
            },
            cases: 60);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_cut_within_a_line_is_refused_or_has_lost_nothing_of_its_last_record(string name)
    {
        string text = Sample.All[name];
        for (int length = 1; length < text.Length; length++)
        {
            if (text[length - 1] == '\n' || Outcome(text[..length]) is not { } cut || CannotBeSeen(name, text, length))
            {
                continue;
            }

            // What was read must be what the file says up to the end of that line or, if only its indent came, of the line before.
            int start = text.LastIndexOf('\n', length - 1) + 1;
            int end = string.IsNullOrWhiteSpace(text[start..length]) ? start : text.IndexOf('\n', length) + 1;
            Assert.True(Outcome(text[..end])?.SequenceEqual(cut) ?? false, $"It was misread when cut after '{text[start..length]}'.");
        }
    }

    [Theory]
    [InlineData("Icgem")]
    [InlineData("Varying")]
    [InlineData("Cof")]
    [InlineData("Grv")]
    [InlineData("OmmJson")]
    [InlineData("OmmXml")]
    [InlineData("Tle")]
    [InlineData("Opm")]
    [InlineData("Swpc27")]
    [InlineData("Swpc45Text")]
    [InlineData("Swpc45Json")]
    [InlineData("SwpcCycle")]
    public void A_format_that_shows_its_end_is_refused_when_any_lines_are_missing(string name)
    {
        string[] lines = Sample.All[name].TrimEnd().Split('\n');
        Assert.All(Enumerable.Range(0, lines.Length), count => Assert.Null(Outcome(string.Join('\n', lines.Take(count)) + "\n")));
    }

    /// <summary>Cuts that leave a sound file: in a typed name or number, or just before SILSO's first asterisk.</summary>
    private static bool CannotBeSeen(string name, string text, int length) => name switch
    {
        "Fleet" or "StateCsv" or "Debris" or "Population" => !text[length..text.IndexOf('\n', length)].Contains(','),
        "Opm" => text.LastIndexOf('\n', length - 1) + 1 == text.IndexOf("Z_DOT", StringComparison.Ordinal),
        "SilsoDaily" => text.IndexOf('*') - length is 0 or 1,
        _ => false,
    };

    private static string[]? Outcome(string text)
    {
        try
        {
            FileContents contents = Sample.Read(Encoding.UTF8.GetBytes(text));
            return [.. contents.Records(), .. contents.Rejections.Select(rejection => rejection.Reason)];
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Replaces a few characters or, now and then, repeats all that follows them.</summary>
    private static string Damage(string text, double where, int removed, string inserted, int kind)
    {
        int at = (int)(where * text.Length);
        return kind == 0 ? text + text[at..] : text[..at] + inserted + text[Math.Min(text.Length, at + removed)..];
    }
}
