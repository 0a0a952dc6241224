using System.Numerics;
using Apsis.Dynamics.Gravity;
using MathNet.Numerics.RootFinding;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// The exact frozen orbit of a zonal field: the one whose osculating eccentricity vector is the same at every ascending node. Its size
/// and inclination then repeat too, as energy and polar angular momentum are conserved. It has the products of J2 with the other
/// zonals, which averaging leaves out; they are worth a few millionths of eccentricity, and so degrees of perigee where that is small.
/// </summary>
internal sealed class PeriodicOrbit(GravityField field)
{
    private readonly double[] zonals = [.. Enumerable.Range(0, field.Degree + 1).Select(field.J)];

    /// <summary>
    /// The osculating eccentricity vector at the node, for the osculating size and inclination there, from a close guess.
    /// </summary>
    /// <exception cref="DynamicsException">The search does not converge.</exception>
    public Complex AtNode(double a, double inclination, Complex guess)
    {
        // In units of J2's turn in a revolution, the miss is about as large as the error of the guess.
        double turn = field.J(2) * Math.Pow(field.Radius / a, 2);
        double[] Miss(double[] vector)
        {
            State end = Revolution(new(a * (1 - vector[0] * vector[0] - vector[1] * vector[1]), vector[0], vector[1], inclination));
            return [(end.X - vector[0]) / turn, (end.Y - vector[1]) / turn];
        }

        return Broyden.TryFindRootWithJacobianStep(Miss, [guess.Real, guess.Imaginary], 1e-10, 30, 1e-6, out double[] root)
            ? new(root[0], root[1])
            : throw new DynamicsException("No orbit that repeats from node to node was found near the frozen point.");
    }

    /// <summary>From node to node by classical Runge–Kutta steps in the argument of latitude, four to the shortest wave.</summary>
    private State Revolution(State state)
    {
        int count = Math.Max(256, 4 * field.Degree);
        double step = Math.Tau / count;
        for (int index = 0; index < count; index++)
        {
            double u = index * step;
            State k1 = Slope(state, u), k2 = Slope(state.Plus(step / 2, k1), u + step / 2);
            State k3 = Slope(state.Plus(step / 2, k2), u + step / 2), k4 = Slope(state.Plus(step, k3), u + step);
            state = state.Plus(step / 6, k1.Plus(2, k2).Plus(2, k3).Plus(1, k4));
        }

        return state;
    }

    /// <summary>Gauss's equations by the argument of latitude, with forces in units of GM/r².</summary>
    private State Slope(State at, double u)
    {
        (double sin, double cos) = Math.SinCos(u);
        (double s, double c) = Math.SinCos(at.Inclination);
        double closeness = 1 + at.X * cos + at.Y * sin;
        (double radial, double polar) = Force(field.Radius * closeness / at.P, s * sin);
        double along = polar * s * cos / closeness, across = polar * c / closeness, slip = across * sin * c / s, pace = 1 / (1 - slip);
        return new(
            pace * 2 * at.P * along,
            pace * (radial * sin + along * ((closeness + 1) * cos + at.X) + slip * at.Y),
            pace * (-radial * cos + along * ((closeness + 1) * sin + at.Y) - slip * at.X),
            pace * across * cos);
    }

    /// <summary>The zonals' force along the radius, and the factor on the horizontal part of the pole that gives the rest.</summary>
    private (double Radial, double Polar) Force(double ratio, double sinLatitude)
    {
        double before = 1, legendre = sinLatitude, slope = 1, power = ratio, radial = 0, polar = 0;
        for (int n = 2; n < zonals.Length; n++)
        {
            slope = sinLatitude * slope + n * legendre;
            (before, legendre) = (legendre, ((2 * n - 1) * sinLatitude * legendre - (n - 1) * before) / n);
            power *= ratio;
            radial += zonals[n] * power * (n + 1) * legendre;
            polar -= zonals[n] * power * slope;
        }

        return (radial, polar);
    }

    /// <summary>The osculating semi-latus rectum, e·cos ω, e·sin ω and inclination.</summary>
    private readonly record struct State(double P, double X, double Y, double Inclination)
    {
        public State Plus(double factor, State other) =>
            new(P + factor * other.P, X + factor * other.X, Y + factor * other.Y, Inclination + factor * other.Inclination);
    }
}
