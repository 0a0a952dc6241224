using System.Numerics;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>Points at which density is wanted, one to a vector lane, placed relative to the Sun rather than to the ground.</summary>
/// <param name="HeightKm">Geodetic height.</param>
/// <param name="SinLatitude">Sine of the geodetic latitude.</param>
/// <param name="TowardMidnight">cos(latitude)·cos(mean local solar time as an angle).</param>
/// <param name="TowardDawn">cos(latitude)·sin(mean local solar time as an angle).</param>
internal readonly record struct DensityNodes(
    Vector<float> HeightKm, Vector<float> SinLatitude, Vector<float> TowardMidnight, Vector<float> TowardDawn)
{
    public double Latitude(int lane) => Math.Asin(Math.Clamp(SinLatitude[lane], -1f, 1f));

    /// <summary>Mean local solar time as an angle from midnight.</summary>
    public double LocalTime(int lane) => Math.Atan2(TowardDawn[lane], TowardMidnight[lane]);
}
