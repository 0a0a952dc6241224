namespace Apsis.Reports.Tables;

/// <summary>Breaks text into lines for a terminal.</summary>
public static class WordWrap
{
    /// <summary>The lines of a text, broken at spaces. A word that is longer than the width gets a line of its own.</summary>
    public static IReadOnlyList<string> Lines(string text, int width)
    {
        var lines = new List<string>();
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines is [.., var last] && last.Length + 1 + word.Length <= width)
            {
                lines[^1] = $"{last} {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>A text after a label, with its later lines indented to match. It ends with a line break.</summary>
    public static string Hanging(string label, string text, int width) =>
        (label + string.Join("\n" + new string(' ', label.Length), Lines(text, width - label.Length))).TrimEnd() + "\n";
}
