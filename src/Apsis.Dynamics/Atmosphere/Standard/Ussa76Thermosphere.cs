using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;

namespace Apsis.Dynamics.Atmosphere.Standard;

/// <summary>
/// The US Standard Atmosphere 1976 above 86 km, where each gas has an equation of its own for molecular diffusion, eddy mixing and
/// vertical flow. The equations are integrated once, on first use, and go on unchanged above the standard's 1000 km. Heights are in km.
/// </summary>
internal static class Ussa76Thermosphere
{
    public const double BaseHeight = 86;
    public const double Exospheric = 1000;

    private const double MixedTop = 100;
    private const double HydrogenFloor = 150;

    /// <summary>The state holds ln(n·T) of the five heavier gases, and then the integral of g/(R·T).</summary>
    private const int ColumnSlot = 5;

    /// <summary>In the order of <see cref="GasVector"/>. N₂ follows a simpler law.</summary>
    private static readonly Gas[] Gases =
    [
        new(7.5817e14, -0.4, 1.7e21, 0.691, new(-2.457369e-4, 86, 6.666667e-4)),
        new(8.6e16, 0, 6.986e20, 0.75, new(-5.809644e-4, 56.90311, 2.70624e-5)),
        new(1.129794e20, 0, 0, 0, default),
        new(3.030898e19, 0, 4.863e20, 0.75, new(1.366212e-4, 86, 8.333333e-5)),
        new(1.3514e18, 0, 4.487e20, 0.87, new(9.434079e-5, 86, 8.333333e-5)),
    ];

    /// <summary>Atomic oxygen's second flow, which counts downward from 97 km.</summary>
    private static readonly Flow LowOxygenFlow = new(-3.416248e-3, -97, 5.008765e-4);

    private static readonly HeightGrid Grid = new(BaseHeight, 91, 95, 97, MixedTop, 110, 115, 120, HydrogenFlow.BaseHeight);
    private static readonly Vector512<double>[] Levels = Integrate();

    public static AtmosphereState Air(double height) =>
        Diffusion.Air(Grid.Around(height).Apply(Levels), Ussa76.Avogadro, height >= HydrogenFloor)
            with
        { ExosphericTemperature = Exospheric };

    /// <summary>In kelvins, with its gradient in K/km: constant, then an ellipse, then a line, then an exponential approach.</summary>
    private static (double Value, double Gradient) Temperature(double height)
    {
        if (height <= 110)
        {
            double across = Math.Max(0, height - 91) / 19.9429, root = Math.Sqrt(1 - across * across);
            return (263.1905 - 76.3232 * root, 76.3232 / 19.9429 * across / root);
        }

        double ratio = (Diffusion.Radius + 120) / (Diffusion.Radius + height);
        double shortfall = (Exospheric - 360) * Math.Exp(-0.01875 * (height - 120) * ratio);
        return height <= 120 ? (240 + 12 * (height - 110), 12) : (Exospheric - shortfall, 0.01875 * shortfall * ratio * ratio);
    }

    /// <summary>The eddy diffusion coefficient in m²/s.</summary>
    private static double Eddy(double height) =>
        height >= 115 ? 0 : 120 * Math.Exp(1 - 400 / (400 - Math.Pow(Math.Max(0, height - 95), 2)));

    private static Vector512<double>[] Integrate()
    {
        double[] heights = Grid.Heights;
        (var levels, var columns) = (new Vector512<double>[heights.Length], new double[heights.Length]);
        Vector<double> state = Vector<double>.Build.Dense(
            ColumnSlot + 1, gas => gas == ColumnSlot ? 0 : Math.Log(Gases[gas].BaseDensity * Temperature(BaseHeight).Value));
        for (int node = 0; node < heights.Length; node++)
        {
            if (node > 0)
            {
                bool mixed = heights[node] <= MixedTop;
                state = RungeKutta.FourthOrder(state, heights[node - 1], heights[node], 2, (height, y) => Slopes(height, y, mixed))[^1];
            }

            double temperature = Temperature(heights[node]).Value;
            Vector512<double> logs = GasVector.Of(state[0], state[1], state[2], state[3], state[4])
                - Math.Log(temperature) * Diffusion.AllGases;
            (levels[node], columns[node]) = (Diffusion.ColumnPoint(logs, temperature), state[ColumnSlot]);
        }

        new HydrogenFlow(8e10, -0.25, 7.2e11, 3.305e21 / Math.Sqrt(273.15)) { RestsAloft = true }.AddTo(levels, heights, columns);
        return levels;
    }

    private static Vector<double> Slopes(double height, Vector<double> state, bool mixed)
    {
        (double temperature, double gradient) = Temperature(height);
        double pull = Diffusion.Hydrostatic(height) / temperature, eddy = Eddy(height);
        return Vector<double>.Build.Dense(state.Count, index =>
        {
            if (index == ColumnSlot)
            {
                return pull;
            }

            // Argon and helium diffuse through N₂, O and O₂, and the other gases through N₂ alone.
            ReadOnlySpan<int> background = index is GasVector.Argon or GasVector.Helium
                ? [GasVector.MolecularNitrogen, GasVector.Oxygen, GasVector.MolecularOxygen]
                : [GasVector.MolecularNitrogen];
            double particles = 0, mass = 0;
            foreach (int other in background)
            {
                double number = Math.Exp(state[other]) / temperature;
                (particles, mass) = (particles + number, mass + number * Diffusion.MolarMasses[other]);
            }

            Gas gas = Gases[index];
            double stirred = pull * (mixed ? Ussa76.MixedMolarMass : mass / particles);
            if (index == GasVector.MolecularNitrogen)
            {
                return -stirred;
            }

            double settled = pull * Diffusion.MolarMasses[index] + gas.ThermalDiffusion * gradient / temperature;
            double mobility = gas.Mobility * Math.Pow(temperature / 273.15, gas.MobilityPower);
            double flow = gas.Flow.At(height) + (index == GasVector.Oxygen ? LowOxygenFlow.At(-height) : 0);
            return -double.Lerp(stirred, settled, mobility / (mobility + eddy * particles)) - flow;
        });
    }

    /// <summary>The standard's fit of a gas's vertical speed over its total diffusion coefficient, per km.</summary>
    private readonly record struct Flow(double Size, double Start, double Decay)
    {
        public double At(double height)
        {
            double above = Math.Max(0, height - Start);
            return Size * above * above * Math.Exp(-Decay * above * above * above);
        }
    }

    /// <summary>A gas's particles per m³ at 86 km, its factor α, and the a and b of its diffusion coefficient a/N·(T/273.15)ᵇ.</summary>
    private sealed record Gas(double BaseDensity, double ThermalDiffusion, double Mobility, double MobilityPower, Flow Flow);
}
