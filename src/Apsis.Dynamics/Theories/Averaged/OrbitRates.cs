using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Rates of a <see cref="MeanOrbit"/>, per second. The tilts are the plane's angular velocity about the frame's x and y axes.
/// </summary>
internal readonly record struct OrbitRates(double A, double Ex, double Ey, double TiltX, double TiltY, double Longitude)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OrbitRates operator +(in OrbitRates a, in OrbitRates b) =>
        new(a.A + b.A, a.Ex + b.Ex, a.Ey + b.Ey, a.TiltX + b.TiltX, a.TiltY + b.TiltY, a.Longitude + b.Longitude);
}
