namespace Apsis.Dynamics.Forces;

/// <summary>How a satellite's skin returns the molecules and the light that strike it.</summary>
public sealed record Surface
{
    /// <summary>
    /// Schaaf and Chambré's σ, for momentum along the normal: 0 for a mirror, and 1, the default, for diffuse re-emission.
    /// </summary>
    public double NormalAccommodation { get; init; } = 1;

    /// <summary>Their τ, for momentum along the surface; 1 unless set.</summary>
    public double TangentialAccommodation { get; init; } = 1;

    /// <summary>The temperature of the wall in kelvins; 300 unless set.</summary>
    public double Temperature { get; init; } = 300;

    /// <summary>The part of the light that is reflected; 0.5 unless set.</summary>
    public double Reflectivity { get; init; } = 0.5;

    /// <summary>The part of the reflected light that leaves as from a mirror; 0.5 unless set.</summary>
    public double SpecularFraction { get; init; } = 0.5;

    /// <summary>The part of the absorbed light that the lit face gives off again as heat; 1, an insulated wall, unless set.</summary>
    public double Reemission { get; init; } = 1;
}
