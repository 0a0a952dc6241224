using System.Xml.Linq;
using Apsis.Reports.Charts;
using Apsis.Reports.Html;
using CsCheck;

namespace Apsis.Reports.Tests;

public class UserTextTests
{
    private const string Hostile = "</text><script>alert(\"1\")</script> & 'x' points=\"1.234\"";

    [Fact]
    public void A_name_stays_text_in_SVG()
    {
        var svg = XElement.Parse(Svg.Draw(new(Hostile + "\u0001", new("x"), new("y"), [new("one", [(0, 1), (1, double.NaN), (2, 3)])])));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.Contains(svg.Descendants(), element => element.Name.LocalName == "text" && element.Value == Hostile);
    }

    [Fact]
    public void A_name_stays_text_in_HTML()
    {
        var cell = XElement.Parse(Markup.Of($"<td title=\"{Hostile}\">{Hostile}</td>").ToString());
        Assert.Equal(Hostile, cell.Value);
        Assert.Equal(Hostile, cell.Attribute("title")!.Value);
        Assert.DoesNotContain("<", Markup.Json(Hostile).ToString());
    }

    [Fact]
    public void Any_id_makes_a_plain_file_name() => Gen.Char["./\\:*aA1 é"].Array[1, 300].Select(letters => new string(letters)).Check(
        id => Assert.Matches(@"^[-0-9A-Za-z]{1,43}\.html$", PageLinks.FileName(id)));

    [Fact]
    public void Ids_that_differ_only_in_case_or_punctuation_get_different_files()
    {
        string[] ids = ["sat-a", "SAT-A", "sat/a", "sata"];
        Assert.Equal(ids.Length, ids.Select(PageLinks.FileName).Distinct(StringComparer.OrdinalIgnoreCase).Count());
    }
}
