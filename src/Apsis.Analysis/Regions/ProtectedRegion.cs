using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;

namespace Apsis.Analysis.Regions;

/// <summary>A shell round the Earth that disposal rules keep clear. Its heights count from the equatorial radius, in metres.</summary>
/// <param name="Lowest">The height of its floor.</param>
/// <param name="Highest">The height of its ceiling.</param>
/// <param name="MaxLatitude">How far it reaches from the equator, in radians.</param>
internal sealed record ProtectedRegion(double Lowest, double Highest, double MaxLatitude = Math.PI / 2)
{
    public const double GeostationaryHeight = 35786e3;

    /// <summary>The IADC's region A.</summary>
    public static ProtectedRegion Leo { get; } = new(-Earth.Radius, 2000e3);

    /// <summary>The IADC's region B.</summary>
    public static ProtectedRegion Geo { get; } = new(GeostationaryHeight - 200e3, GeostationaryHeight + 200e3, 15 * Angle.Degree);

    /// <summary>Whether any point of an ellipse lies in the region.</summary>
    /// <param name="perigee">Its least distance from the centre.</param>
    /// <param name="apogee">Its greatest.</param>
    /// <param name="pole">The Earth's axis, in axes with x toward perigee and z along the angular momentum.</param>
    public bool IsCrossedBy(double perigee, double apogee, Vector3d pole)
    {
        double floor = Earth.Radius + Lowest, ceiling = Earth.Radius + Highest;
        if (perigee > ceiling || apogee < floor)
        {
            return false;
        }

        // The orbit is within the shell between two true anomalies on its way up, and between their negatives on its way down.
        double AnomalyAt(double radius) =>
            Math.Acos(Math.Clamp((2 * perigee * apogee / radius - perigee - apogee) / (apogee - perigee), -1, 1));
        double from = perigee >= floor ? 0 : AnomalyAt(floor), to = apogee <= ceiling ? Math.PI : AnomalyAt(ceiling);
        return NearsEquator(from, to, pole) || NearsEquator(-to, -from, pole);
    }

    /// <summary>An arc of at most half a turn is nearest to the equator where it crosses it, or else at one of its ends.</summary>
    private bool NearsEquator(double from, double to, Vector3d pole)
    {
        double SinLatitude(double anomaly) => pole.X * Math.Cos(anomaly) + pole.Y * Math.Sin(anomaly);
        double first = SinLatitude(from), last = SinLatitude(to);
        return first * last <= 0 || Math.Min(Math.Abs(first), Math.Abs(last)) <= Math.Sin(MaxLatitude);
    }
}
