using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Formulations;

/// <summary>
/// Sundman's transformation dt = r ds (Gomes 1987, chapter 3). If <paramref name="stabilised"/>, the energy integral is added to the
/// equations as Baumgarte proposed (eq. 4.26), which fixes the frequency in s and stops errors from growing along the track.
/// </summary>
internal readonly struct Sundman(ForceSum forces, bool stabilised, bool timeElement) : IFormulation
{
    private readonly Clock clock = new(forces.Gm, timeElement);

    public Variables ToVariables(in TimedState point)
    {
        (Vector3d x, Vector3d v) = point.State;
        double energy = forces.Energy(point);
        return new(x, x.Length * v, clock.ToVariable(point.Time, x.Dot(v), energy), energy);
    }

    public TimedState ToState(in Variables y)
    {
        Vector3d x = y.Position, v = y.PositionRate / x.Length;
        return new(clock.ToTime(y.Time, x.Dot(v), y.Energy), new(x, v));
    }

    public double Revolution(double a, double e) => clock.Revolution(a);

    public Variables Rate(in Variables y, bool nearLast)
    {
        TimedState point = ToState(y);
        Disturbance disturbance = forces.At(point, nearLast);
        (Vector3d x, Vector3d v) = point.State;
        double r = x.Length, radiusRate = x.Dot(v), energyRate = -r * disturbance.Power;
        double attraction = stabilised ? 0.5 * v.LengthSquared + disturbance.Potential + y.Energy : forces.Gm / r;
        return new(
            y.PositionRate,
            radiusRate * v - attraction * x + r * r * disturbance.Total,
            clock.Rate(x, r, radiusRate, y.Energy, energyRate, disturbance),
            energyRate);
    }
}
