using Apsis.Dynamics.Atmosphere;

namespace Apsis.Dynamics.Forces;

/// <summary>What the surface forces need to know of a satellite.</summary>
/// <param name="DragAreaOverMass">
/// The ballistic coefficient Cd·A/m, in m²/kg. If it varies, this is its nominal value, and scales the rest.
/// </param>
/// <param name="RadiationAreaOverMass">Cr·A/m, in m²/kg.</param>
public sealed record Spacecraft(double DragAreaOverMass, double RadiationAreaOverMass)
{
    private const double NominalAirspeed = 7600;

    /// <summary>Atomic oxygen at 1000 K, as near 400 km.</summary>
    private static readonly AtmosphereState NominalAir = new(0, 1000, 16);

    /// <summary>Whether the ballistic coefficient follows the air, as it does for a craft made from a shape.</summary>
    public bool DragVaries => Outside is not null;

    private (Shape Shape, double NominalArea)? Outside { get; init; }

    /// <summary>
    /// A craft of this shape and mass in kilograms. Its nominal Cd is that at 7.6 km/s in atomic oxygen at 1000 K, and its Cr·A is the
    /// mean over all directions of the Sun.
    /// </summary>
    public static Spacecraft Of(Shape shape, double mass)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mass);
        double nominal = Math.Max(0, shape.DragArea(NominalAir, NominalAirspeed));
        return new(nominal / mass, shape.MeanRadiationArea / mass) { Outside = nominal > 0 ? (shape, nominal) : null };
    }

    /// <summary>The Cd·A/m in force, in m²/kg, in this air at an airspeed in m/s.</summary>
    public double DragAreaOverMassIn(in AtmosphereState air, double airspeed) =>
        Outside is var (shape, nominal) && airspeed > 0 ? DragAreaOverMass * shape.DragArea(air, airspeed) / nominal : DragAreaOverMass;
}
