namespace Apsis.Dynamics.Forces;

/// <summary>
/// The push of light that is absorbed, mirrored, scattered and given off again as heat (Kuga, Carrara and Rao 2011, section 3.6.1).
/// Every coefficient is a force along the rays, over the pressure of sunlight and an area.
/// </summary>
internal readonly struct Reflection(Surface surface)
{
    private readonly double mirrored = surface.Reflectivity * surface.SpecularFraction;

    /// <summary>The part that leaves by Lambert's law, as light or as heat.</summary>
    private readonly double scattered =
        surface.Reflectivity * (1 - surface.SpecularFraction) + surface.Reemission * (1 - surface.Reflectivity);

    /// <summary>
    /// One face of a plate, per unit of its area, whose normal makes an angle of this cosine with the Sun (eqs. 3.84, 3.90).
    /// </summary>
    public double Face(double cos) => cos <= 0 ? 0 : cos * (1 - mirrored + 2 * mirrored * cos * cos + 2 * scattered * cos / 3);

    /// <summary>A sphere, per unit of its cross-section (eqs. 3.92 and 3.93 are its two limits).</summary>
    public double Sphere() => 1 + 4 * scattered / 9;

    /// <summary>The curved side of a cylinder, per unit of its area, whose axis makes an angle of this sine with the Sun.</summary>
    public double Tube(double sin) => sin * ((1 - mirrored + 4 * mirrored * sin * sin / 3) / Math.PI + scattered * sin / 6);
}
