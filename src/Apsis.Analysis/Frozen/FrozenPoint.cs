using System.Numerics;

namespace Apsis.Analysis.Frozen;

/// <summary>A mean eccentricity and perigee, about the equator of date, that the zonals leave in place.</summary>
/// <param name="Eccentricity">Zero or more.</param>
/// <param name="PerigeeArgument">π/2 or 3π/2.</param>
/// <param name="Period">The seconds in which nearby orbits circle the point; null if it is unstable, and they drift away.</param>
public sealed record FrozenPoint(double Eccentricity, double PerigeeArgument, double? Period)
{
    internal Complex Vector => new(0, PerigeeArgument < Math.PI ? Eccentricity : -Eccentricity);
}
