using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// A height in a hydrostatic column, relative to the column's base. A gas of molar mass m and thermal diffusion factor α in diffusive
/// equilibrium is thinner there by the factor exp((1 + α)·Cooling − m·Column).
/// </summary>
/// <param name="Temperature">In kelvins.</param>
/// <param name="Cooling">ln(base temperature / temperature).</param>
/// <param name="Column">The integral of g/(R·T) from the base.</param>
internal readonly record struct ColumnPoint(double Temperature, double Cooling, double Column)
{
    public double LogThinning(double molarMass, double thermalDiffusion) => (1 + thermalDiffusion) * Cooling - molarMass * Column;
}

/// <summary>The parts of a <see cref="ColumnPoint"/> at eight heights.</summary>
internal readonly record struct Levels(Vector512<double> InverseTemperature, Vector512<double> Cooling, Vector512<double> Column)
{
    public ColumnPoint First => new(1 / InverseTemperature[0], Cooling[0], Column[0]);
}
