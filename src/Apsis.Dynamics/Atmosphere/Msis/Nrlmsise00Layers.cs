using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Knots;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>NRLMSISE-00's three spline layers below the Bates profile. <c>g</c> is the variation of each of <see cref="Knots"/>.</summary>
internal static class Nrlmsise00Layers
{
    /// <summary>The height in km below which the air is taken as mixed.</summary>
    public const double MesosphereTop = 72.5;

    private const double StratosphereTop = 32.5;

    /// <summary>Each knot's parameters, and the nominal value in K or K/km that they scale.</summary>
    private static readonly (MsisParameters Parameters, double Nominal)[] Table =
    [
        (Temperature110, 240), (Temperature100, 195), (Temperature90, 187), (Temperature72, 213), (Gradient72, -2),
        (Temperature55, 261), (Temperature45, 264), (Temperature32, 229), (Gradient32, 2.5),
        (Temperature20, 217), (Temperature15, 217), (Temperature10, 223), (Temperature0, 286.76), (Gradient0, -2.9394),
    ];

    public static VariationSet Knots { get; } = new(Table.Select(knot => Nrlmsise00Variations.AtKnot(knot.Parameters)));

    /// <summary>The knots without any variation.</summary>
    public static ReadOnlySpan<double> Unvaried => [0, 0, 0, 0, 0];

    public static SplineLayer LowerThermosphere(in BatesProfile above, ReadOnlySpan<double> g)
    {
        Level top = above.At(Nrlmsise00Gases.JoinHeight);
        return new(
            above.Gravity,
            top,
            [Nrlmsise00Gases.JoinHeight, 110, 100, 90, MesosphereTop],
            [top.Temperature, Temperature(0, g), Temperature(1, g), Temperature(2, g), Temperature(3, g)],
            above.Gradient(Nrlmsise00Gases.JoinHeight, top.Temperature),
            Gradient(4, g));
    }

    /// <summary>A level below <see cref="MesosphereTop"/>, relative to that height.</summary>
    public static Level InMixedAir(LocalGravity gravity, double height, ReadOnlySpan<double> g)
    {
        var middle = new SplineLayer(
            gravity,
            new(Temperature(3, g), 0, 0),
            [MesosphereTop, 55, 45, StratosphereTop],
            [Temperature(3, g), Temperature(5, g), Temperature(6, g), Temperature(7, g)],
            Gradient(4, g),
            Gradient(8, g));
        return height >= StratosphereTop ? middle.At(height) : new SplineLayer(
            gravity,
            middle.At(StratosphereTop),
            [StratosphereTop, 20, 15, 10, 0],
            [Temperature(7, g), Temperature(9, g), Temperature(10, g), Temperature(11, g), Temperature(12, g)],
            Gradient(8, g),
            Gradient(13, g)).At(height);
    }

    private static double Mean(int knot) => Table[knot].Nominal * Table[knot].Parameters.Scale;

    // The expansions are of 1/T and of its gradient. A gradient belongs to the temperature listed before it.
    private static double Temperature(int knot, ReadOnlySpan<double> g) => Mean(knot) / (1 - g[knot]);

    private static double Gradient(int knot, ReadOnlySpan<double> g) => Mean(knot) * (1 + g[knot]) / ((1 - g[knot - 1]) * (1 - g[knot - 1]));
}
