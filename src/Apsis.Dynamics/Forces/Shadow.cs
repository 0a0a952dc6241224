namespace Apsis.Dynamics.Forces;

/// <summary>The form of the shadow of a spherical Earth.</summary>
public enum Shadow
{
    /// <summary>Umbra and penumbra: the light is in proportion to the part of the Sun's disc that is in view.</summary>
    Conical,

    /// <summary>A cylinder of the Earth's radius, with a sharp edge.</summary>
    Cylindrical,
}
