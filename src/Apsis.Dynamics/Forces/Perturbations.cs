namespace Apsis.Dynamics.Forces;

/// <summary>The forces besides the Earth's gravity.</summary>
[Flags]
public enum Perturbations
{
    /// <summary>Gravity alone.</summary>
    None = 0,

    /// <summary>Drag in an atmosphere that turns with the Earth.</summary>
    Drag = 1,

    /// <summary>The Sun's attraction.</summary>
    Sun = 2,

    /// <summary>The Moon's attraction.</summary>
    Moon = 4,

    /// <summary>The pressure of sunlight, with the Earth's shadow.</summary>
    Radiation = 8,

    /// <summary>The pressure of the sunlight that the Earth reflects.</summary>
    Albedo = 16,

    /// <summary>The tides that the Sun and the Moon raise on the solid Earth.</summary>
    Tides = 32,

    /// <summary>Drag, Sun, Moon and radiation pressure.</summary>
    Default = Drag | Sun | Moon | Radiation,
}
