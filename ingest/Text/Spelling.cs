namespace Apsis.Ingest.Text;

/// <summary>Tells a slip of the pen from a word of the user's own.</summary>
internal static class Spelling
{
    /// <summary>
    /// Whether a column's name is a known one with another unit or none (<c>mass_g</c>, <c>raan</c>), or with a letter or two wrong.
    /// </summary>
    public static bool IsSlipFor(string typed, string known)
    {
        string key = Table.Key(typed), right = Table.Key(known), stem = Table.Key(Stem(known));
        bool otherUnit = stem != right && (key == stem || Table.Key(Stem(typed)) == stem);
        return otherUnit || (right.Length >= 5 && Distance(key, right) <= right.Length / 6 + 1);
    }

    private static string Stem(string name)
    {
        string[] units = ["km", "m", "cm", "deg", "rad", "kg", "g", "lb", "m2", "cm2", "utc"];
        string[] parts = name.Split(['_', ' ', '(', ')', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        return string.Concat(parts.TakeWhile((part, index) => index == 0 || !units.Contains(part, StringComparer.OrdinalIgnoreCase)));
    }

    /// <summary>Levenshtein's distance.</summary>
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
