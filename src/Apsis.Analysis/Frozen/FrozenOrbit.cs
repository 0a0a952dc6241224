using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Frozen;

/// <summary>A designed orbit, in mean elements about the equator of date, in metres, radians and seconds.</summary>
/// <param name="SemiMajorAxis">The mean semi-major axis.</param>
/// <param name="Inclination">The mean inclination.</param>
/// <param name="Point">Its eccentricity and perigee.</param>
/// <param name="NodalPeriod">The time from one ascending node to the next.</param>
/// <param name="NodeRate">The rate at which the zonals turn the node.</param>
public sealed record FrozenOrbit(double SemiMajorAxis, double Inclination, FrozenPoint Point, double NodalPeriod, double NodeRate);

/// <summary>A ground track that closes on itself.</summary>
/// <param name="Revolutions">The revolutions, from node to node, in a cycle.</param>
/// <param name="Days">The turns of the Earth under the orbital plane in a cycle.</param>
public readonly record struct RepeatCycle(int Revolutions, int Days);

/// <summary>A line of a table of designs: a solution and the state to inject at, or the reason that there is none.</summary>
internal sealed record DesignRow(string Theory, double? SemiMajorAxis, double? Inclination, FrozenOrbit? Orbit, string? Message)
{
    public OsculatingElements? Injection { get; init; }
}
