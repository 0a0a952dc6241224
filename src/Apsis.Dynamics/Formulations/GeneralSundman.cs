using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;
using MathNet.Numerics.Integration;

namespace Apsis.Dynamics.Formulations;

/// <summary>
/// The transformation dt = c·rⁿ ds (Gomes 1987, eq. 7.16). s follows the eccentric anomaly for n = 1, the intermediate for 3/2 and the
/// true for 2. The constant only sets the unit of s, and a step is a part of a revolution, so c is 1/√μ throughout.
/// </summary>
internal readonly struct GeneralSundman(ForceSum forces, double exponent) : IFormulation
{
    private const int QuadratureOrder = 256;

    private readonly double constant = 1 / Math.Sqrt(forces.Gm);

    public Variables ToVariables(in TimedState point) =>
        new(point.State.Position, TimeRate(point.State.Position.Length) * point.State.Velocity, point.Time, 0);

    public TimedState ToState(in Variables y) => new(y.Time, new(y.Position, y.PositionRate / TimeRate(y.Position.Length)));

    public double Revolution(double a, double e)
    {
        double power = 1 - exponent;
        double half = GaussLegendreRule.Integrate(anomaly => Math.Pow(1 - e * Math.Cos(anomaly), power), 0, Math.PI, QuadratureOrder);
        return 2 * half * a * Math.Sqrt(a / forces.Gm) / TimeRate(a);
    }

    public Variables Rate(in Variables y, bool nearLast)
    {
        Vector3d x = y.Position, rate = y.PositionRate;
        double r = x.Length, timeRate = TimeRate(r);
        Vector3d acceleration = forces.At(new(y.Time, new(x, rate / timeRate)), nearLast).Total - forces.Gm / (r * r * r) * x;
        return new(rate, exponent * x.Dot(rate) / (r * r) * rate + timeRate * timeRate * acceleration, timeRate, 0);
    }

    private double TimeRate(double r) => constant * Math.Pow(r, exponent);
}
