using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>Reads a list of panels, such as <c>2 1 0 0 / 0.3x0.2 0 0 1 at 0 0.2 0.05</c>, as a stated shape holds them.</summary>
internal static class TypedPanels
{
    private const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    /// <summary>The work of finding the shadows grows faster than the square of the number of panels.</summary>
    private const int MaxOnBox = 40;

    /// <summary>The least area in m² of a panel on a box, and the least side in metres.</summary>
    private const double MinOnBox = 1e-6;

    public static double[][] Read(string text, bool onBox)
    {
        double[][] panels = Array.ConvertAll(text.Split(['/', '|', ';', '\n'], Tidy), panel => Panel(panel, onBox));
        return panels.Length == 0 ? throw Mistake(text, onBox)
            : onBox && panels.Length > MaxOnBox
                ? throw new BadRecordException(
                    Invariant($"panels has {panels.Length}, and a box takes {MaxOnBox}. Join those in one plane."))
            : panels;
    }

    private static double[] Panel(string text, bool onBox)
    {
        string[] words = text.ToLowerInvariant().Split(' ', Tidy);
        bool isPlaced = words is [_, _, _, _, "at", _, _, _];
        if (!(words.Length == 4 || (isPlaced && onBox)))
        {
            throw Mistake(text, onBox);
        }

        static double Number(string word) => Field.Number(word.Replace(',', '.'), "a number in panels", -1e6, 1e6);
        double[] sides = Array.ConvertAll(words[0].Split('x', '×'), Number), normal = Array.ConvertAll(words[1..4], Number);
        if (sides.Length > 2 || sides.Any(side => side <= (onBox ? MinOnBox : 0)) || normal.All(component => Math.Abs(component) <= 1e-9))
        {
            throw Mistake(text, onBox);
        }

        double area = sides.Aggregate((length, width) => length * width);
        return isPlaced ? [area, .. normal, .. words[5..].Select(Number), .. sides.SkipLast(1)] : [area, .. normal];
    }

    private static BadRecordException Mistake(string panel, bool onBox) => new(
        $"panels has {Field.Quote(panel)}. Give each one's area in m² and outward normal, with slashes between: 2 1 0 0 / 2 -1 0 0. "
        + (onBox ? "Or give its sides and its centre too: 0.3x0.2 0 0 1 at 0 0.2 0.05." : "Only a box's panels take a centre."));
}
