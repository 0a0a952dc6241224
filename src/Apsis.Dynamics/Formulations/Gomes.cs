using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Formulations;

/// <summary>
/// Gomes's transformation dt = (r²/a) ds, with a from the integrated Keplerian energy μ/2a (1987, eqs. 7.11, 7.14 and 7.15).
/// </summary>
internal readonly struct Gomes(ForceSum forces) : IFormulation
{
    public Variables ToVariables(in TimedState point)
    {
        (Vector3d x, Vector3d v) = point.State;
        double energy = forces.Gm / x.Length - 0.5 * v.LengthSquared;
        return new(x, TimeRate(x, energy) * v, point.Time, energy);
    }

    public TimedState ToState(in Variables y) => new(y.Time, new(y.Position, y.PositionRate / TimeRate(y.Position, y.Energy)));

    public double Revolution(double a, double e) => Math.Tau * Math.Sqrt(a / (forces.Gm * (1 - e * e)));

    public Variables Rate(in Variables y, bool nearLast)
    {
        Vector3d x = y.Position, rate = y.PositionRate, perturbation = forces.At(ToState(y), nearLast).Total;
        double r = x.Length, timeRate = TimeRate(x, y.Energy), energyRate = -rate.Dot(perturbation);
        double stretching = 2 * x.Dot(rate) / (r * r) + energyRate / y.Energy;
        return new(rate, stretching * rate + timeRate * timeRate * (perturbation - forces.Gm / (r * r * r) * x), timeRate, energyRate);
    }

    private double TimeRate(Vector3d x, double energy) => 2 * energy * x.LengthSquared / forces.Gm;
}
