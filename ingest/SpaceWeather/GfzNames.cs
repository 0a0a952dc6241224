using System.Text.RegularExpressions;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Text;

namespace Apsis.Ingest.SpaceWeather;

/// <summary>GFZ's WDC and <c>.tab</c> files say only in their names whether they are definitive.</summary>
internal static partial class GfzNames
{
    /// <summary>A file that has lost its name counts as provisional, so that it cannot displace a definitive value.</summary>
    public static bool IsDefinitive(InputFile file, FileContents contents)
    {
        bool provisional = Provisional().IsMatch(file.Stem), definitive = !provisional && Definitive().IsMatch(file.Stem);
        if (!provisional && !definitive)
        {
            contents.Notes.Add(
                "taken as provisional, since only a name such as Kp_def2009 or kp0901 shows that such a file is definitive.");
        }

        return definitive;
    }

    [GeneratedRegex("now|^ql", RegexOptions.IgnoreCase)]
    private static partial Regex Provisional();

    [GeneratedRegex("def|^kp[0-9]{4}", RegexOptions.IgnoreCase)]
    private static partial Regex Definitive();
}
