using System.Numerics;
using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>The running sums of a quadrature of Gauss's equations over a revolution, a vector of nodes at a time.</summary>
internal struct GaussSum<T>
    where T : unmanaged, INumber<T>
{
    private Vector<T> power, forceX, forceY, twistX, twistY, torqueX, torqueY, virial;

    /// <summary>
    /// Adds nodes with their position, velocity and force in the ellipse's axes; the force is multiplied by the node's share of the
    /// period.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector<T> x, Vector<T> y, Vector<T> vx, Vector<T> vy, Vector<T> fx, Vector<T> fy, Vector<T> fz)
    {
        Vector<T> torqueZ = x * fy - y * fx;
        power += vx * fx + vy * fy;
        virial += x * fx + y * fy;
        forceX += fx;
        forceY += fy;
        twistX += vy * torqueZ;
        twistY -= vx * torqueZ;
        torqueX += y * fz;
        torqueY -= x * fz;
    }

    /// <summary>The mean rate of the eccentricity along the line of apsides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double EccentricityRate(in Ellipse ellipse) => (ellipse.Momentum * Total(forceY) + Total(twistX)) / ellipse.Gm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly OrbitRates Rates(in Ellipse ellipse) => ellipse.Rates(
        Total(power), EccentricityRate(ellipse), (Total(twistY) - ellipse.Momentum * Total(forceX)) / ellipse.Gm,
        Total(torqueX), Total(torqueY), Total(virial));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector<T> lanes) => double.CreateTruncating(Vector.Sum(lanes));
}
