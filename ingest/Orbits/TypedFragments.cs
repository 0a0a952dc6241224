using System.Text.RegularExpressions;
using Apsis.Analysis.Risk;
using Apsis.Dynamics.Forces;
using Apsis.Ingest.Text;
using static System.FormattableString;

namespace Apsis.Ingest.Orbits;

/// <summary>
/// Reads what a user states to survive a re-entry: a casualty area, or fragments such as <c>sphere 0.16 / 4 x 0.002 12 J</c>.
/// </summary>
internal static partial class TypedFragments
{
    public const string AreaColumn = "casualty_area_m2", FragmentsColumn = "fragments";

    /// <summary>A stated area may differ from that of the fragments by this share, for its rounding.</summary>
    private const double Agreement = 0.05;

    /// <summary>The casualty area in m², or null if the row states none.</summary>
    public static double? CasualtyArea(NamedFields row)
    {
        double? stated = row.OptionalText(AreaColumn) is null ? null : row.Number(AreaColumn, 0, 1e5);
        if (row.OptionalText(FragmentsColumn) is not { } text)
        {
            return stated;
        }

        string[] parts = text.Split(['/', '|', ';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        double area = text.Equals("none", StringComparison.OrdinalIgnoreCase) ? 0
            : parts.Length > 0 ? parts.Sum(part => FragmentOf(part).CasualtyArea)
            : throw Mistake(text);
        return stated is { } other && Math.Abs(other - area) > Agreement * area
            ? throw new BadRecordException(Invariant($"{AreaColumn} is {other}, but the fragments give {area:G3}. Give one or the other."))
            : area;
    }

    private static Fragment FragmentOf(string text)
    {
        if (Layout().Match(text.ToLowerInvariant()) is not { Success: true, Groups: var parts })
        {
            throw Mistake(text);
        }

        static double Number(Capture cell, double least, double most) =>
            Field.Number(cell.Value.Replace(',', '.'), $"a number in {FragmentsColumn}", least, most);
        double[] sizes = [.. parts["size"].Captures.Select(size => Number(size, 1e-8, 1000))];
        double area = (parts["shape"].Value, sizes) switch
        {
            ("", [var crossSection]) => crossSection,
            ("sphere", [var diameter]) => Shape.Sphere(diameter).MeanArea,
            ("plate", [var length, var width]) => Shape.Plate(length, width).MeanArea,
            ("cylinder", [var diameter, var length]) => Shape.Cylinder(diameter, length).MeanArea,
            ("box", [var length, var width, var height]) => Shape.Box(length, width, height).MeanArea,
            _ => throw Mistake(text),
        };
        int count = parts["count"].Success ? (int)Number(parts["count"], 1, 1e6) : 1;
        return new(count, area, parts["energy"].Success ? Number(parts["energy"], 0, 1e12) : null);
    }

    private static BadRecordException Mistake(string text) => new(
        $"{FragmentsColumn} has {Field.Quote(text)}. Give each one's mean cross-section in m², or its shape and sizes in metres, "
        + "with slashes between: 0.02 / 4 x sphere 0.05 / cylinder 0.14 0.15 / box 0.1 0.1 0.02 12 J.");

    [GeneratedRegex(@"^((?<count>[0-9]+)\s*[x×*]\s*)?(?<shape>[a-z]*)"
        + @"(\s*(?<size>(?>[0-9.][0-9.,e+-]*))){1,3}?(\s+(?<energy>[0-9.][0-9.,e+-]*)\s*j)?$")]
    private static partial Regex Layout();
}
