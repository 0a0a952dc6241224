using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Profiles;

/// <summary>Atomic hydrogen, which is given at 500 km and diffuses up through the other gases to escape.</summary>
/// <param name="Density">Atoms per m³ at 500 km.</param>
/// <param name="ThermalDiffusion">The factor α.</param>
/// <param name="Flux">Atoms that rise through a square metre in a second; zero for diffusive equilibrium.</param>
/// <param name="Mobility">The diffusion coefficient in m²/s, times the particles per m³, over √T.</param>
internal readonly record struct HydrogenFlow(double Density, double ThermalDiffusion = 0, double Flux = 0, double Mobility = 1)
{
    public const double BaseHeight = 500;

    /// <summary>Whether the flux is neglected above 500 km.</summary>
    public bool RestsAloft { get; init; }

    /// <summary>
    /// Sets hydrogen in the levels of a profile, where <paramref name="columns"/> is the integral of g/(R·T). The equation
    /// n′ + n·((1 + α)·T′/T + M·g/(R·T)) + φ/D = 0 is linear: with its integrating factor W, n·W falls by the integral of W·φ/D.
    /// </summary>
    public void AddTo(Vector512<double>[] levels, double[] heights, double[] columns)
    {
        int start = Array.IndexOf(heights, BaseHeight);
        levels[start] = levels[start].WithElement(GasVector.Hydrogen, Math.Log(Density));
        foreach (int direction in (ReadOnlySpan<int>)[1, -1])
        {
            double flux = RestsAloft && direction > 0 ? 0 : Flux;
            double logFactor = 0, remaining = Density, loss = Resistance(flux, levels[start]) * Diffusion.HeavyParticles(levels[start]);
            for (int from = start, to = start + direction; to >= 0 && to < levels.Length; from = to, to += direction)
            {
                // Hydrogen hinders its own flow too. That part of 1/D is proportional to n, so it belongs to the factor.
                double rise = heights[to] - heights[from], resistance = Resistance(flux, levels[to]);
                logFactor += (1 + ThermalDiffusion) * (Diffusion.LogTemperature(levels[to]) - Diffusion.LogTemperature(levels[from]))
                    + Diffusion.MolarMasses[GasVector.Hydrogen] * (columns[to] - columns[from])
                    + 0.5 * (Resistance(flux, levels[from]) + resistance) * rise;
                double nextLoss = Math.Exp(logFactor) * resistance * Diffusion.HeavyParticles(levels[to]);
                remaining -= LogarithmicMean(loss, nextLoss) * rise;
                (levels[to], loss) = (levels[to].WithElement(GasVector.Hydrogen, Math.Log(remaining) - logFactor), nextLoss);
            }
        }
    }

    /// <summary>The mean of an exponential, from its values at the two ends.</summary>
    private static double LogarithmicMean(double a, double b) => a == b ? a : (b - a) / Math.Log(b / a);

    /// <summary>φ/D per particle in a cubic metre, and per kilometre.</summary>
    private double Resistance(double flux, Vector512<double> level) =>
        1000 * flux / Mobility * Math.Exp(-0.5 * Diffusion.LogTemperature(level));
}
