namespace Apsis.Dynamics.Atmosphere;

/// <summary>Particles per cubic metre. A species that a model leaves out is zero.</summary>
/// <param name="Helium">He.</param>
/// <param name="Oxygen">Atomic oxygen.</param>
/// <param name="MolecularNitrogen">N₂.</param>
/// <param name="MolecularOxygen">O₂.</param>
/// <param name="Argon">Ar.</param>
/// <param name="Hydrogen">Atomic hydrogen.</param>
/// <param name="Nitrogen">Atomic nitrogen.</param>
/// <param name="AnomalousOxygen">Hot atomic and ionised oxygen.</param>
public readonly record struct Composition(
    double Helium, double Oxygen, double MolecularNitrogen, double MolecularOxygen, double Argon,
    double Hydrogen, double Nitrogen, double AnomalousOxygen)
{
    internal double Total => Helium + Oxygen + MolecularNitrogen + MolecularOxygen + Argon + Hydrogen + Nitrogen + AnomalousOxygen;
}
