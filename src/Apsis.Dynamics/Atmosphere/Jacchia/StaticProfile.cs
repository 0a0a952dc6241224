using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;

namespace Apsis.Dynamics.Atmosphere.Jacchia;

/// <summary>
/// One of Jacchia's families of static profiles, each member of which is fixed by its exospheric temperature: mixed air from 90 to
/// 100 km, and diffusive equilibrium above. Heights are in km, and a level is a vector as <see cref="Diffusion"/> describes it.
/// </summary>
internal abstract class StaticProfile
{
    public const double BaseHeight = 90;

    /// <summary>The height at which the temperature rises fastest, and where its two formulas meet.</summary>
    protected const double InflectionHeight = 125;

    private const double MixedTop = 100;
    private const double SeaLevelMolarMass = 28.96;

    // Profiles are tabulated at exospheric temperatures from 300 to about 4200 K, each 4% above the last.
    private const double Coldest = 300;
    private const double TemperatureStep = 0.04;
    private const int Members = 67;

    private static readonly HeightGrid Grid = new(BaseHeight, MixedTop, InflectionHeight, HydrogenFlow.BaseHeight);

    /// <summary>Made when first needed. Two threads may both make one, and then they make the same.</summary>
    private readonly Vector512<double>[]?[] members = new Vector512<double>[Members][];

    public abstract double Avogadro { get; }

    /// <summary>The height from which the model has hydrogen.</summary>
    public abstract double HydrogenFloor { get; }

    /// <summary>Particles per m³ at 90 km.</summary>
    protected abstract double BaseParticles { get; }

    /// <summary>Helium's share of the volume of sea-level air.</summary>
    protected abstract double HeliumShare { get; }

    /// <summary>Where a height lies in the tables.</summary>
    public static Stencil Locate(double height) => Grid.Around(height);

    /// <summary>A level from the tables, within 3e-5 of <see cref="Integrate"/> in density.</summary>
    public Vector512<double> At(in Stencil height, double exospheric)
    {
        double position = Math.Clamp(Math.Log(Math.Max(exospheric, Coldest) / Coldest) / TemperatureStep, 0, Members - 1);
        (int first, double w0, double w1, double w2, double w3) = Stencil.Around(position, 0, Members - 1);
        return (w0 * height.Apply(Member(first)) + w1 * height.Apply(Member(first + 1)))
            + (w2 * height.Apply(Member(first + 2)) + w3 * height.Apply(Member(first + 3)));
    }

    public AtmosphereState Air(Vector512<double> level, double height) => Diffusion.Air(level, Avogadro, height >= HydrogenFloor);

    /// <summary>The levels at rising heights, which start at 90 km and include 100, 125 and 500 km.</summary>
    public Vector512<double>[] Integrate(double exospheric, double[] heights)
    {
        Func<double, double> temperature = Temperature(exospheric);
        (var levels, var columns) = (new Vector512<double>[heights.Length], new double[heights.Length]);
        Vector512<double> logs = default, thermal = Diffusion.AllGases + GasVector.Of(helium: -0.38);
        double pressure = BaseParticles * temperature(BaseHeight), below = BaseHeight;
        for (int node = 0; node < heights.Length; below = heights[node++])
        {
            double height = heights[node], local = temperature(height);
            double column = Gauss(z => Diffusion.Hydrostatic(z) / temperature(z), below, height);
            if (height <= MixedTop)
            {
                pressure *= Math.Exp(-Gauss(z => MolarMass(z) * Diffusion.Hydrostatic(z) / temperature(z), below, height));
                logs = Mixed(pressure / local, MolarMass(height));
            }
            else
            {
                logs -= thermal * Math.Log(local / temperature(below)) + Diffusion.MolarMasses * column;
            }

            (levels[node], columns[node]) =
                (Diffusion.ColumnPoint(logs + Corrections(height), local), columns[Math.Max(0, node - 1)] + column);
        }

        Hydrogen(exospheric, temperature(HydrogenFlow.BaseHeight)).AddTo(levels, heights, columns);
        return levels;
    }

    /// <summary>The temperature against height.</summary>
    protected abstract Func<double, double> Temperature(double exospheric);

    /// <summary>The mean molar mass of the mixed air.</summary>
    protected abstract double MolarMass(double height);

    protected abstract HydrogenFlow Hydrogen(double exospheric, double temperatureAt500);

    /// <summary>Empirical additions to the logarithms of the number densities.</summary>
    protected virtual Vector512<double> Corrections(double height) => default;

    /// <summary>Two-point Gauss quadrature, which is ample over one step of the grid.</summary>
    private static double Gauss(Func<double, double> integrand, double from, double to)
    {
        double middle = 0.5 * (from + to), half = 0.5 * (to - from), offset = half / Math.Sqrt(3);
        return half * (integrand(middle - offset) + integrand(middle + offset));
    }

    /// <summary>Sea-level air in which as much O₂ has split as gives this molar mass.</summary>
    private Vector512<double> Mixed(double particles, double molarMass)
    {
        double unsplit = particles * molarMass / SeaLevelMolarMass, split = particles - unsplit;
        return GasVector.Of(
            Math.Log(HeliumShare * unsplit), Math.Log(2 * split), Math.Log(0.7811 * unsplit),
            Math.Log(0.20955 * unsplit - split), Math.Log(9.3432e-3 * unsplit));
    }

    private Vector512<double>[] Member(int index) =>
        members[index] ??= Integrate(Coldest * Math.Exp(TemperatureStep * index), Grid.Heights);
}
