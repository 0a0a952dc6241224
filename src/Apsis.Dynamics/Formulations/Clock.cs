using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Formulations;

/// <summary>
/// Physical time where dt = r ds: integrated as it is, or through Stiefel's time element τ = t + r′/2H, which on a Keplerian orbit
/// grows linearly and so is integrated without error (Gomes 1987, chapter 9). Primes are derivatives by s.
/// </summary>
internal readonly struct Clock(double gm, bool timeElement)
{
    public double ToVariable(double time, double radiusRate, double energy) => timeElement ? time + radiusRate / (2 * energy) : time;

    public double ToTime(double variable, double radiusRate, double energy) =>
        timeElement ? variable - radiusRate / (2 * energy) : variable;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rate(Vector3d x, double r, double radiusRate, double energy, double energyRate, in Disturbance disturbance) =>
        timeElement
            ? (gm + r * (x.Dot(disturbance.Total) - 2 * disturbance.Potential) - radiusRate * energyRate / energy) / (2 * energy)
            : r;

    /// <summary>The span of s in a revolution: s is the eccentric anomaly times √(a/μ).</summary>
    public double Revolution(double a) => Math.Tau * Math.Sqrt(a / gm);
}
