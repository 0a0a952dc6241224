using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Formulations;

/// <summary>Newton's equations in Cartesian coordinates and physical time.</summary>
internal readonly struct Cowell(ForceSum forces) : IFormulation
{
    public Variables ToVariables(in TimedState point) => new(point.State.Position, point.State.Velocity, point.Time, 0);

    public TimedState ToState(in Variables y) => new(y.Time, new(y.Position, y.PositionRate));

    public double Revolution(double a, double e) => Math.Tau * a * Math.Sqrt(a / forces.Gm);

    public Variables Rate(in Variables y, bool nearLast)
    {
        Vector3d x = y.Position;
        double r = x.Length;
        Disturbance disturbance = forces.At(ToState(y), nearLast);
        return new(y.PositionRate, disturbance.Total - forces.Gm / (r * r * r) * x, 1, 0);
    }
}
