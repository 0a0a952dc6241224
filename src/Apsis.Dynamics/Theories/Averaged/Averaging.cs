using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Converts between osculating and mean elements. J2's short-period terms are applied to first order, in polar-nodal variables, which
/// holds at any eccentricity and inclination; the semi-major axis then comes from the conservation of energy, with every zonal and J2².
/// In low orbit it is good to a metre or two in a zonal field, and the position to some tens of metres. Immutable.
/// </summary>
/// <param name="field">The gravity field, of which the zonals are used.</param>
public sealed class Averaging(GravityField field)
{
    private readonly HighShortPeriod? highTerms;

    /// <summary>A conversion that also applies the short-period terms that a high orbit has from the tesserals and these forces.</summary>
    internal Averaging(GravityField field, Perturbations forces, Spacecraft craft)
        : this(field) => highTerms = new(field, forces, craft.RadiationAreaOverMass);

    internal double Gm => @field.Gm;

    internal Oblateness Oblateness { get; } = new(field);

    internal ZonalAverage Zonals { get; } = new(field);

    /// <summary>The mean elements of an osculating orbit.</summary>
    /// <exception cref="DynamicsException">
    /// The orbit is not an ellipse, or dives so deep into the Earth that it has no mean elements.
    /// </exception>
    public MeanElements ToMean(OsculatingElements osculating, Instant epoch)
    {
        StateVector target = osculating.ToState(field.Gm), guess = target;
        for (int round = 0; round < 50; round++)
        {
            (double a, double e, double i, double node, double perigee, double anomaly) = OsculatingElements.FromState(guess, field.Gm);
            var mean = new MeanElements(a, e, i, node, perigee, anomaly);
            StateVector reached = ToZonalState(mean, epoch);
            Vector3d miss = target.Position - reached.Position, speedMiss = target.Velocity - reached.Velocity;
            if (miss.Length < 1e-11 * a && speedMiss.Length < 1e-7)
            {
                return highTerms?.Remove(mean, epoch) ?? mean;
            }

            guess = new(guess.Position + miss, guess.Velocity + speedMiss);
        }

        double perigeeKm = osculating.SemiMajorAxis * (1 - osculating.Eccentricity) / 1000;
        throw DynamicsException.Because($"The orbit has no mean elements: its perigee is {perigeeKm:F0} km from the Earth's centre.");
    }

    /// <summary>The osculating elements of a mean orbit.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse.</exception>
    public OsculatingElements ToOsculating(MeanElements mean, Instant epoch) =>
        OsculatingElements.FromState(ToState(mean, epoch), field.Gm);

    /// <summary>The position and velocity of a mean orbit.</summary>
    internal StateVector ToState(in MeanElements mean, Instant epoch) => ToZonalState(highTerms?.Add(mean, epoch) ?? mean, epoch);

    /// <summary>
    /// The state in the zonal field. What the first-order terms lack in energy is made up in two ways. Stretching the position and
    /// slowing the velocity by half as much changes the semi-major axis and nothing else, which suits a circle. An eccentric orbit's
    /// lack arises at perigee and belongs to the apogee, so there it is made up by speed alone.
    /// </summary>
    internal StateVector ToZonalState(in MeanElements mean, Instant epoch) =>
        ToState(mean, epoch, stretchShare: (1 - mean.Eccentricity) * (1 - mean.Eccentricity));

    /// <summary>The state, with a chosen share of the energy made up by stretching.</summary>
    internal StateVector ToState(in MeanElements mean, Instant epoch, double stretchShare)
    {
        Vector3d pole = Precession.MeanPole(epoch);
        var ellipse = new Ellipse(MeanOrbit.Of(mean), field.Gm);
        StateVector state = WithShortPeriod(ellipse, mean.MeanAnomaly, pole);

        Vector3d ownPole = ellipse.Axes.Apply(pole);
        double energy = -0.5 * field.Gm / ellipse.A - Oblateness.Potential(ellipse, ownPole) - Zonals.Average(ellipse, ownPole).Potential;
        double kepler = 0.5 * state.Velocity.LengthSquared - field.Gm / state.Position.Length;
        double disturbing = ZonalPotential(state.Position, pole);
        double excess = kepler - disturbing - energy;
        double stretch = 1 + stretchShare * excess / (kepler - 3 * disturbing);
        double slowing = 1 - (1 - stretchShare) * excess / state.Velocity.LengthSquared;
        return new(stretch * state.Position, slowing / Math.Sqrt(stretch) * state.Velocity);
    }

    /// <summary>Brouwer's first-order short-period terms, in the polar-nodal form of Izsak 1963 and Lara 2015.</summary>
    private StateVector WithShortPeriod(in Ellipse ellipse, double meanAnomaly, Vector3d pole)
    {
        Vector3d origin = Precession.Origin(pole);
        var equator = new Rotation(origin, pole.Cross(origin), pole);
        StateVector mean = Kepler.State(ellipse.A, ellipse.E, ellipse.Axes, meanAnomaly, field.Gm);
        (double inclination, double node, double u) = Kepler.Angles(equator.Apply(ellipse.Axes.Z), equator.Apply(mean.Position));
        double r = mean.Position.Length, radialSpeed = mean.Position.Dot(mean.Velocity) / r;
        double p = ellipse.P, h = ellipse.Momentum, eta = ellipse.Eta;
        double kappa = p / r - 1, sigma = p * radialSpeed / h;
        double centre = Kepler.EquationOfCentre(kappa, sigma);
        double epsilon = -0.5 * Oblateness.K2 / (p * p);
        (double s, double c) = Math.SinCos(inclination);
        (double sin2u, double cos2u) = Math.SinCos(2 * u);
        double s2 = s * s, zonal = 2 - 3 * s2, closeness2 = (1 + kappa) * (1 + kappa);
        double twist = -epsilon * ((3 + 4 * kappa) * cos2u + 2 * sigma * sin2u);

        r += epsilon * p * (zonal * (kappa / (1 + eta) + 2 * eta / (1 + kappa) + 1) - s2 * cos2u);
        radialSpeed += epsilon * h / p * (2 * closeness2 * s2 * sin2u - zonal * sigma * (eta + closeness2 / (1 + eta)));
        u += epsilon * (-3 * (4 - 5 * s2) * centre + (3 - 3.5 * s2 + 2 * zonal * kappa) * sin2u
            - 2 * sigma * (5 - 6 * s2 + 0.5 * zonal * (2 + kappa) / (1 + eta) + (1 - 2 * s2) * cos2u));
        node += epsilon * c * (6 * centre - (3 + 4 * kappa) * sin2u + 2 * sigma * (3 + cos2u));
        Rotation axes = Kepler.Axes(inclination + s * c * twist, node, u);
        return new(equator.ApplyInverse(r * axes.X), equator.ApplyInverse(radialSpeed * axes.X + h * (1 + s2 * twist) / r * axes.Y));
    }

    private double ZonalPotential(Vector3d position, Vector3d pole)
    {
        double r = position.Length, s = position.Dot(pole) / r, before = 1, legendre = s, power = field.Radius / r, sum = 0;
        for (int n = 2; n <= field.Degree; n++)
        {
            (before, legendre) = (legendre, ((2 * n - 1) * s * legendre - (n - 1) * before) / n);
            power *= field.Radius / r;
            sum -= field.J(n) * power * legendre;
        }

        return field.Gm / r * sum;
    }
}
