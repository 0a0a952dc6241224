using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Knots;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// NRLMSISE-00's three spline layers below the Bates profile. <c>g</c> is the variation of each knot, from the top down.
/// </summary>
internal static class Nrlmsise00Layers
{
    /// <summary>The height in km below which the air is taken as mixed.</summary>
    public const double MesosphereTop = 72.5;

    private const double StratosphereTop = 32.5;

    private static readonly MsisParameters[] Parameters =
    [
        Temperature110, Temperature100, Temperature90, Temperature72, Gradient72,
        Temperature55, Temperature45, Temperature32, Gradient32,
        Temperature20, Temperature15, Temperature10, Temperature0, Gradient0,
    ];

    /// <summary>The values in K or K/km that each knot's parameters scale.</summary>
    private static ReadOnlySpan<double> Nominal => [240, 195, 187, 213, -2, 261, 264, 229, 2.5, 217, 217, 223, 286.76, -2.9394];

    /// <summary>The knots without any variation.</summary>
    public static ReadOnlySpan<double> Unvaried => [0, 0, 0, 0, 0];

    /// <summary>The knots of the lower thermosphere, or all of them. They respond to Ap as the temperature at 120 km does.</summary>
    public static Variation[] Knots(bool toTheGround) => Array.ConvertAll(
        toTheGround ? Parameters : Parameters[..Unvaried.Length],
        knot => Variation.AtKnot(knot, Nrlmsise00Thermosphere.BaseTemperature.Response));

    public static SplineLayer LowerThermosphere(in BatesProfile above, ReadOnlySpan<double> g)
    {
        ColumnPoint top = above.At(Nrlmsise00Gases.JoinHeight);
        return new(
            above.Gravity,
            top,
            [Nrlmsise00Gases.JoinHeight, 110, 100, 90, MesosphereTop],
            [top.Temperature, Temperature(0, g), Temperature(1, g), Temperature(2, g), Temperature(3, g)],
            above.Gradient(Nrlmsise00Gases.JoinHeight, top.Temperature),
            Gradient(4, g));
    }

    /// <summary>A level below <see cref="MesosphereTop"/>, relative to that height.</summary>
    public static ColumnPoint InMixedAir(LocalGravity gravity, double height, ReadOnlySpan<double> g)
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

    private static double Mean(int knot) => Nominal[knot] * Parameters[knot].Scale;

    // The expansions are of 1/T and of its gradient. A gradient belongs to the temperature listed before it.
    private static double Temperature(int knot, ReadOnlySpan<double> g) => Mean(knot) / (1 - g[knot]);

    private static double Gradient(int knot, ReadOnlySpan<double> g) =>
        Mean(knot) * (1 + g[knot]) / ((1 - g[knot - 1]) * (1 - g[knot - 1]));
}
