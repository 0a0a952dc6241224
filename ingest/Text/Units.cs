namespace Apsis.Ingest.Text;

internal enum Dimension
{
    None,
    Length,
    Speed,
    Angle,
    Mass,
    Area,
    AreaPerMass,
    MassPerArea,
    Duration,
    Temperature,
}

/// <summary>A unit, and its size in metres, seconds, degrees and kilograms or, for a duration, in years.</summary>
internal readonly record struct Unit(Dimension Dimension, double Size);

/// <summary>The units that people put in headings and cells, however they spell them.</summary>
internal static class Units
{
    private const double Foot = 0.3048, Inch = 0.0254, Pound = 0.45359237;

    private static readonly (Dimension Dimension, double Size, string Spellings)[] All =
    [
        (Dimension.Length, 1000, "km kilometres kilometers"),
        (Dimension.Length, 1, "m metres meters"),
        (Dimension.Length, 0.01, "cm"),
        (Dimension.Length, 0.001, "mm"),
        (Dimension.Length, 1852, "nmi"),
        (Dimension.Length, Foot, "ft feet"),
        (Dimension.Length, Inch, "inches"),
        (Dimension.Speed, 1000, "kms kmps kmsec kms1"),
        (Dimension.Speed, 1, "ms mps msec ms1"),
        (Dimension.Speed, Foot, "fts fps ftsec"),
        (Dimension.Angle, 1, "deg degree degrees"),
        (Dimension.Angle, 180 / Math.PI, "rad radians"),
        (Dimension.Mass, 1, "kg kilograms"),
        (Dimension.Mass, 0.001, "g grams"),
        (Dimension.Mass, 1000, "t tonnes"),
        (Dimension.Mass, Pound, "lb lbs lbm"),
        (Dimension.Area, 1, "m2 sqm"),
        (Dimension.Area, 1e-4, "cm2"),
        (Dimension.Area, 1e-6, "mm2"),
        (Dimension.Area, Foot * Foot, "ft2 sqft"),
        (Dimension.AreaPerMass, 1, "m2kg m2kg1"),
        (Dimension.AreaPerMass, 0.1, "cm2g"),
        (Dimension.AreaPerMass, 1e-4, "cm2kg"),
        (Dimension.MassPerArea, 1, "kgm2"),
        (Dimension.MassPerArea, 10, "gcm2"),
        (Dimension.MassPerArea, Pound / (Foot * Foot), "lbft2"),
        (Dimension.Duration, 1, "years year yr yrs y"),
        (Dimension.Duration, 1 / 12.0, "months"),
        (Dimension.Duration, 1 / 365.25, "days"),
        (Dimension.Temperature, 1, "k kelvin"),
    ];

    private static readonly Dictionary<string, Unit> BySpelling = All
        .SelectMany(unit => unit.Spellings.Split(' ').Select(spelling => (spelling, new Unit(unit.Dimension, unit.Size))))
        .ToDictionary();

    /// <summary>The unit that a text names, or null.</summary>
    public static Unit? Find(string text) => BySpelling.TryGetValue(string.Concat(Words(text)), out Unit unit) ? unit : null;

    /// <summary>The words of a heading or a unit, in small letters, without signs and filler: <c>kg per m²</c> is kg and m2.</summary>
    public static string[] Words(string text)
    {
        string spelt = text.Replace('²', '2').Replace('¹', '1').Replace("°", " deg ", StringComparison.Ordinal).ToLowerInvariant();
        return
        [
            .. string.Concat(spelt.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' '))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => word is not ("per" or "in" or "of" or "the")),
        ];
    }

    /// <summary>A cell such as <c>550 km</c> as its number and its unit. Any other text is all number.</summary>
    public static (string Number, Unit? Unit) Split(string cell)
    {
        for (int start = 1; start < cell.Length; start++)
        {
            if ((char.IsLetter(cell[start]) || cell[start] == '°') && cell[..start].TrimEnd() is [.., >= '0' and <= '9'] number
                && Find(cell[start..]) is { } unit)
            {
                return (number, unit);
            }
        }

        return (cell, null);
    }
}
