using System.Runtime.Intrinsics;
using static Apsis.Dynamics.Atmosphere.Msis.Msis86Parameters;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// MSIS-86 at one point. In its reference values, a product is a nominal value times its fitted factor. One thread owns an instance.
/// </summary>
internal sealed class Msis86Column
{
    /// <summary>The height in km at which the Bates profile gives way to the polynomial.</summary>
    private const double JoinHeight = 115 * 1.01885;

    // Where each quantity is in the set, whose first seven are the gases.
    private const int ExosphericLane = 7;
    private const int GradientLane = 8;
    private const int BaseLane = 9;
    private const int MesopauseHeightLane = 10;
    private const int MesopauseTemperatureLane = 11;
    private const int ShapeLane = 12;

    private static readonly GasMixture Gases = new(
    [
        new(Helium, 4, -0.4, 2.456e13, 100, 200) { Mixing = new(6.71072e-6, new(110 * 1.15897, 10 * 0.471094)) },
        new(Oxygen, 16, 0, 8.594e16, 105, 400)
        {
            Mixing = new(0.54 * 0.239547, new(110 * 1.09459, 10 * 5.25012)),
            Departures = [new(-8 * 4.073, new(90 * 0.796532, 2 * 4.3152))],
        },
        new(MolecularNitrogen, 28, 0, 2.81e17, 105, 150),
        new(MolecularOxygen, 32, 0, 3.3e16, 105, 200) { Mixing = new(0.26827, new(110 * 1.03999, 10 * 0.767132)) },
        new(Argon, 40, 0, 1.33e15, 105, 240) { Mixing = new(0.0119615, new(110 * 1.10514, 10 * 1.75636)) },
        new(Hydrogen, 1, -0.4, 1.761e11, 95, 320)
        {
            Mixing = new(2.53791e-6, new(110 * 1.10845, 10 * 2.33439)),
            Departures = [new(-8 * 2.00202, new(90 * 0.842931, 2 * 1.04192))],
        },
        new(Nitrogen, 14, 0, 1e13, 105, 450)
        {
            Mixing = new(0.153263, new(110 * 0.933804, 10 * 5.47446)),
            Departures = [new(-8 * 4.27083, new(90 * 0.919303, 2 * 16.4109))],
        },
    ]);

    private static readonly VariationSet<double> Quantities = new(
        [
            Upper(Helium), Upper(Oxygen), Lower(MolecularNitrogen), Upper(MolecularOxygen), Upper(Argon), Upper(Hydrogen), Upper(Nitrogen),
            Upper(ExosphericTemperature), Upper(Gradient), Lower(BaseTemperature), Lower(MesopauseHeight),
            Lower(MesopauseTemperature), Lower(Shape),
        ],
        localOnly: false);

    private readonly VariationEvaluator variations = new(Quantities);

    /// <summary>The air at a point. With <paramref name="localOnly"/>, without the terms in longitude and universal time.</summary>
    public AtmosphereState At(in MsisPoint point, in SolarActivity activity, bool localOnly = false)
    {
        ReadOnlySpan<double> g = variations.At(point, new(point, localOnly), activity);
        var bates = new BatesProfile(
            LocalGravity.Standard,
            1041.3 * ExosphericTemperature.Scale * (1 + g[ExosphericLane]),
            386 * BaseTemperature.Scale * (1 + g[BaseLane]),
            16.6728 * Gradient.Scale * (1 + g[GradientLane]));
        double height = point.HeightKm;
        ColumnPoint level = height >= JoinHeight ? bates.At(height) : default;
        Vector512<double> offsets = default;
        if (height <= Gases.MixingCeiling)
        {
            var layer = new MesopauseLayer(
                bates,
                94.5537 * MesopauseHeight.Scale * (1 + g[MesopauseHeightLane]),
                190 * MesopauseTemperature.Scale * (1 + g[MesopauseTemperatureLane]),
                Shape.Scale * (1 + g[ShapeLane]));
            offsets = Gases.MixedOffsets(layer.At(Gases.Turbopauses(1)));
            level = height >= JoinHeight ? level : layer.At(Vector512.Create(height)).First;
        }

        Vector512<double> numbers = GasVector.Exp(Gases.LogNumbers(height, level, Vector512.Create(g), offsets, activity.F107Mean81));
        numbers = numbers.WithElement(GasVector.AnomalousOxygen, 0);
        return GasVector.Air(numbers, Gases.MolarMasses, MsisUnits.AtomicMass, level.Temperature)
            with
        { ExosphericTemperature = bates.Exospheric };
    }

    private static Variation Upper(MsisParameters parameters) => Variation.InThermosphere(parameters);

    /// <summary>The lower thermosphere responds to ap as the exospheric temperature does, but with a memory of its own.</summary>
    private static Variation Lower(MsisParameters parameters) =>
        Variation.InLowerThermosphere(
            parameters, ExosphericTemperature.Response with { Decay = ExosphericTemperature[53], MemoryPerDegree = 0 });

    /// <summary>Below the join, 1/T is an even polynomial in geopotential height from the mesopause (A1b and A3).</summary>
    private readonly struct MesopauseLayer
    {
        private readonly ColumnPoint join;
        private readonly double depth;
        private readonly double c0;
        private readonly double c2;
        private readonly double c4;
        private readonly double c6;

        /// <summary><paramref name="shape"/> is how far the temperature has risen toward the join's when the height is half way.</summary>
        public MesopauseLayer(in BatesProfile above, double height, double temperature, double shape)
        {
            join = above.At(JoinHeight);
            depth = above.Gravity.Geopotential(height, JoinHeight);
            c0 = 1 / temperature;
            double slope = depth * above.Gradient(JoinHeight, join.Temperature) / (join.Temperature * join.Temperature);
            double whole = 1 / join.Temperature - c0, half = 1 / double.Lerp(temperature, join.Temperature, shape) - c0;
            c6 = 0.666666 * slope - 3.11111 * whole + 7.11111 * half;
            c4 = 0.5 * slope - whole - 2 * c6;
            c2 = whole - c4 - c6;
        }

        public Levels At(Vector512<double> heights)
        {
            Vector512<double> x = Vector512<double>.One - LocalGravity.Standard.Geopotential(heights, JoinHeight) / depth;
            Vector512<double> inverse = Even(x, c0, c2, c4, c6);
            Vector512<double> integral = Vector512.Create(c0 + c2 / 3 + c4 / 5 + c6 / 7) - x * Even(x, c0, c2 / 3, c4 / 5, c6 / 7);
            return new(
                inverse,
                Vector512.Create(join.Cooling) + Vector512.Log(join.Temperature * inverse),
                Vector512.Create(join.Column) + LocalGravity.Standard.Hydrostatic(JoinHeight) * depth * integral);
        }

        private static Vector512<double> Even(Vector512<double> x, double c0, double c2, double c4, double c6) =>
            Vector512.Create(c0) + x * x * (Vector512.Create(c2) + x * x * (Vector512.Create(c4) + x * x * c6));
    }
}
