using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Brouwer;

/// <summary>
/// The first-order short-period terms of J3, J4 and J5, worth some tens of metres in low orbit. Their generating function is the
/// integral of the potential, less its mean, along the ellipse. In true anomaly the integrand is a trigonometric polynomial of degree 9,
/// so twenty samples give the integral exactly; its gradient in position and velocity has no singularity.
/// </summary>
internal sealed class HigherShortPeriod(GravityField field)
{
    private const int Harmonics = 9;
    private const int Count = 2 * Harmonics + 2;

    /// <summary>Angles from the satellite, and the weights that give the periodic part of the integral at the satellite.</summary>
    private static readonly (double Cos, double Sin, double Weight)[] Nodes =
    [
        .. from node in Enumerable.Range(0, Count)
           let angle = Math.Tau * node / Count
           select (Math.Cos(angle), Math.Sin(angle), -2.0 / Count * Enumerable.Range(1, Harmonics).Sum(k => Math.Sin(k * angle) / k)),
    ];

    private readonly (double J3, double J4, double J5) zonals = (field.J(3), field.J(4), field.J(5));

    /// <summary>Adds the terms to a state whose semi-major axis has them already, and so is kept.</summary>
    public StateVector Add(StateVector state, Vector3d pole)
    {
        (Vector3d r, Vector3d v) = state;
        Vector3d position = r - Gradient(shift => Generator(r, v + shift, pole), 1e-5 * v.Length);
        Vector3d velocity = v + Gradient(shift => Generator(r + shift, v, pole), 1e-5 * r.Length);
        double stretch = Energy(position, velocity) / Energy(r, v);
        return new(stretch * position, velocity / Math.Sqrt(stretch));
    }

    private static Vector3d Gradient(Func<Vector3d, double> function, double step)
    {
        double Along(Vector3d axis) => (function(step * axis) - function(-step * axis)) / (2 * step);
        return new(Along(Vector3d.UnitX), Along(Vector3d.UnitY), Along(Vector3d.UnitZ));
    }

    private double Energy(Vector3d position, Vector3d velocity) => 0.5 * velocity.LengthSquared - field.Gm / position.Length;

    private double Generator(Vector3d position, Vector3d velocity, Vector3d pole)
    {
        Vector3d momentum = position.Cross(velocity);
        double r = position.Length, h = momentum.Length, p = h * h / field.Gm;
        double eCos = p / r - 1, eSin = p * position.Dot(velocity) / (r * h), centre = Kepler.EquationOfCentre(eCos, eSin);
        double up = pole.Dot(position) / r, ahead = pole.Dot(momentum.Cross(position)) / (h * r), sum = 0;
        foreach ((double cos, double sin, double weight) in Nodes)
        {
            double ratio = field.Radius / p * (1 + eCos * cos - eSin * sin), s = up * cos + ahead * sin, s2 = s * s;
            double p3 = s * (5 * s2 - 3) / 2, p4 = (3 + s2 * (35 * s2 - 30)) / 8, p5 = s * (15 + s2 * (63 * s2 - 70)) / 8;
            sum += (weight + centre / Count) * ratio * ratio * (zonals.J3 * p3 + ratio * (zonals.J4 * p4 + ratio * zonals.J5 * p5));
        }

        return -field.Gm * field.Radius / h * sum;
    }
}
