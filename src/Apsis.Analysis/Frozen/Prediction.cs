using System.Numerics;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>What one theory makes of an orbit. The path is empty, and there is a message, if the theory does not apply.</summary>
internal sealed record Prediction(string Theory, FrozenPoint? Point, IReadOnlyList<SlowOrbit> Path)
{
    public Instant? BoxExit { get; init; }

    public string? Message { get; init; }

    public (double Least, double Most)? EccentricityRange => Path.Count > 0
        ? (Path.Min(orbit => orbit.Eccentricity.Magnitude), Path.Max(orbit => orbit.Eccentricity.Magnitude))
        : null;

    /// <summary>The range of the perigee, continuous about the frozen one; null if it goes all the way round.</summary>
    public (double Least, double Most)? PerigeeRange
    {
        get
        {
            double perigee = Point?.PerigeeArgument ?? Math.PI, least = double.PositiveInfinity, most = double.NegativeInfinity;
            foreach (SlowOrbit orbit in Path)
            {
                perigee += Angle.Signed(orbit.Eccentricity.Phase - perigee);
                (least, most) = (Math.Min(least, perigee), Math.Max(most, perigee));
            }

            return most - least is >= 0 and < Math.Tau ? (least, most) : null;
        }
    }

    /// <summary>
    /// The range of the height above a geocentric latitude, northbound or southbound, whichever is wider, with the semi-major axis held.
    /// The ellipsoid and J2's short-period term are the same on every such pass. Null if the orbit never gets there.
    /// </summary>
    public double? HeightVariation(double latitude)
    {
        double northbound = latitude == 0 ? 0 : Math.Asin(Math.Sin(latitude) / Math.Sin(Path[0].Inclination));
        double RangeAt(double fromNode)
        {
            Complex back = Complex.FromPolarCoordinates(1, -fromNode);
            double[] radii =
                [.. Path.Select(orbit => (1 - Math.Pow(orbit.Eccentricity.Magnitude, 2)) / (1 + (orbit.Eccentricity * back).Real))];
            return Path[0].A * (radii.Max() - radii.Min());
        }

        return double.IsNaN(northbound) ? null : Math.Max(RangeAt(northbound), RangeAt(Math.PI - northbound));
    }
}
