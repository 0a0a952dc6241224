namespace Apsis.Dynamics.Atmosphere;

/// <summary>The air at one place and time.</summary>
/// <param name="Density">Total mass density in kg/m³, the one for drag.</param>
/// <param name="Temperature">Local temperature in kelvins.</param>
/// <param name="MolarMass">Mean molecular mass in kg/kmol.</param>
public readonly record struct AtmosphereState(double Density, double Temperature, double MolarMass)
{
    /// <summary>The temperature that the profile tends to at great height, in kelvins, where the model has one.</summary>
    public double? ExosphericTemperature { get; init; }

    /// <summary>The number densities, where the model has them.</summary>
    public Composition? Composition { get; init; }
}
