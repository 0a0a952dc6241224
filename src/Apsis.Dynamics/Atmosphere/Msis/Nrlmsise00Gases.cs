using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Thermosphere;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// NRLMSISE-00's reference values, from its tables PTM, PDM and PDL. A product is a nominal value times its fitted factor.
/// </summary>
internal static class Nrlmsise00Gases
{
    /// <summary>The height in km at which the Bates profile gives way to the spline.</summary>
    public const double JoinHeight = 123.435;

    // Where each quantity is in Quantities, whose first eight are the gases.
    public const int ExosphericLane = 8;
    public const int BaseLane = 9;
    public const int GradientLane = 10;
    public const int FirstKnotLane = 11;

    // Anomalous oxygen is isothermal, and is cut off below a peak with this height and width in km.
    public const double HotTemperature = 4000;
    public const double HotPeak = 550;
    public const double HotWidth = 76;
    public const double HotMolarMass = 16;

    private const double OxygenPerFlux = 0.0310302;

    /// <summary>In the order of <see cref="Composition"/>.</summary>
    public static Species[] All { get; } =
    [
        // For helium alone, the model counts the ceiling itself as above.
        new(Helium, 4, -0.38, 2.456e13, 100, Math.BitDecrement(200.0)) { Mixing = new(6.71072e-6, new(110, 10 * 0.7)) },
        new(Oxygen, 16, 0, 8.594e16, 105, 300)
        {
            Departures =
            [
                new(-0.0760535, new(110 * 1.1502, 10 * 3.44689, 10 * 1.2884), OxygenPerFlux),
                new(-8 * 4.47749, new(90 * 0.795046, 2 * 4.01612)),
            ],
        },
        new(MolecularNitrogen, 28, 0, 2.81e17, 105 * 0.949154, 160),
        new(MolecularOxygen, 32, 0, 3.3e16, 105, 250)
        {
            Mixing = new(0.26827, new(110 * 1.08738, 10 * 1.22947)),
            Departures = [new(-0.74623, new(110 * 1.1502, -10 * 3.44689, -10 * 1.2884), OxygenPerFlux, AtAllHeights: true)],
        },
        new(Argon, 40, 0.17, 1.33e15, 105, 240) { Mixing = new(0.0119615, new(110 * 1.10016, 10 * 0.734129)) },
        new(Hydrogen, 1, -0.38, 1.761e11, 95, 320)
        {
            Mixing = new(1.68986e-6, new(110 * 1.15241, 10 * 2.22784)),
            Departures = [new(-8 * 172.783, new(90 * 0.744294, 2 * 1.03604))],
        },
        new(Nitrogen, 14, 0, 1e13, 105, 450)
        {
            Mixing = new(3.07165, new(110 * 1.0993, 10 * 3.90631)),
            Departures = [new(-8 * 4.6383, new(90 * 0.986161, 2 * 16.3536))],
        },
    ];

    /// <summary>The gases, anomalous oxygen, and the three quantities of the Bates profile.</summary>
    public static Variation[] Quantities { get; } = Array.ConvertAll(
        [
            Helium, Oxygen, MolecularNitrogen, MolecularOxygen, Argon, Hydrogen, Nitrogen, AnomalousOxygen,
            ExosphericTemperature, BaseTemperature, Gradient,
        ],
        Variation.InThermosphere);

    public static double MeanExospheric { get; } = 1041.3 * ExosphericTemperature.Scale;

    public static double MeanBase { get; } = 386 * BaseTemperature.Scale;

    public static double MeanGradient { get; } = 16.6728 * Gradient.Scale;

    public static double LogHotBaseDensity { get; } = Math.Log(1e12 * AnomalousOxygen.Scale);

    /// <summary>The turbopause of N₂ rises toward the winter pole by this fraction of its height, times sin(latitude).</summary>
    public static double TurbopauseTilt(int dayOfYear) => 0.118339 * Math.Cos(MsisUnits.Day * (dayOfYear - ExosphericTemperature[13]));
}
