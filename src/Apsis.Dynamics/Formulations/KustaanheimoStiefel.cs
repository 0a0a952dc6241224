using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Formulations;

/// <summary>
/// The regularisation x = L(u)·u with dt = r ds, under which Keplerian motion is a harmonic oscillator in four dimensions
/// (Gomes 1987, chapter 5).
/// </summary>
internal readonly struct KustaanheimoStiefel(ForceSum forces, bool timeElement) : IFormulation
{
    private readonly Clock clock = new(forces.Gm, timeElement);

    public Variables ToVariables(in TimedState point)
    {
        (Vector3d x, Vector3d v) = point.State;

        // Of the circle of u that give one position, the one whose divisor cannot vanish.
        double root = Math.Sqrt(0.5 * (x.Length + Math.Abs(x.X))), y = 0.5 * x.Y / root, z = 0.5 * x.Z / root;
        Vector256<double> u = x.X >= 0 ? Vector256.Create(root, y, z, 0) : Vector256.Create(y, root, 0, z);
        double energy = forces.Energy(point);
        return new(u, 0.5 * Lift(u, v), Vector256.Create(clock.ToVariable(point.Time, x.Dot(v), energy), energy, 0, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TimedState ToState(in Variables y)
    {
        Vector256<double> u = y.Coordinates;
        Vector3d x = Project(u, u), v = 2 / Vector256.Dot(u, u) * Project(u, y.Rates);
        return new(clock.ToTime(y.Time, x.Dot(v), y.Energy), new(x, v));
    }

    public double Revolution(double a, double e) => clock.Revolution(a);

    public Variables Rate(in Variables y, bool nearLast)
    {
        TimedState point = ToState(y);
        Disturbance disturbance = forces.At(point, nearLast);
        (Vector3d x, Vector3d v) = point.State;
        Vector256<double> u = y.Coordinates;
        double r = Vector256.Dot(u, u), energyRate = -r * disturbance.Power;
        return new(
            y.Rates,
            0.5 * (r * Lift(u, disturbance.Total) - (y.Energy + disturbance.Potential) * u),
            Vector256.Create(clock.Rate(x, r, x.Dot(v), y.Energy, energyRate, disturbance), energyRate, 0, 0));
    }

    /// <summary>The first three components of L(u)·w.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3d Project(Vector256<double> u, Vector256<double> w) => new(
        u[0] * w[0] - u[1] * w[1] - u[2] * w[2] + u[3] * w[3],
        u[1] * w[0] + u[0] * w[1] - u[3] * w[2] - u[2] * w[3],
        u[2] * w[0] + u[3] * w[1] + u[0] * w[2] + u[1] * w[3]);

    /// <summary>The transpose of L(u), times a vector of space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Lift(Vector256<double> u, Vector3d f) => Vector256.Create(
        u[0] * f.X + u[1] * f.Y + u[2] * f.Z,
        u[0] * f.Y - u[1] * f.X + u[3] * f.Z,
        u[0] * f.Z - u[2] * f.X - u[3] * f.Y,
        u[3] * f.X - u[2] * f.Y + u[1] * f.Z);
}
