using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics;

namespace Apsis.Dynamics.Theories.Brouwer;

/// <summary>
/// Brouwer's analytical theory (Brouwer 1959; Kuga, Carrara and Rao 2011, section 4.2) of the zonals J2 to J5, about the pole of date:
/// secular terms to second order, periodic terms to first, and no other force. It holds for circular and equatorial orbits and at the
/// critical inclination. In low orbit it stays within about a hundred metres of numerical integration for a day. Immutable.
/// </summary>
public sealed class BrouwerPropagator
{
    /// <summary>The highest zonal of the theory.</summary>
    internal const int Degree = 5;

    private readonly GravityField field;
    private readonly Averaging averaging;
    private readonly HigherShortPeriod shortPeriod;
    private readonly LongPeriodTerm[] potential;
    private readonly LongPeriodTerm[] generator;

    /// <summary>Prepares the theory for a field.</summary>
    /// <param name="field">The gravity field, of which the zonals up to degree 5 are used.</param>
    public BrouwerPropagator(GravityField field)
    {
        this.field = field.Truncate(Math.Min(Degree, field.Degree), 0);
        averaging = new(this.field);
        shortPeriod = new(this.field);
        potential = LongPeriodTerm.ToJ5(this.field);
        generator = [.. potential.Select(term => term.Integral().Times(InversePerigeeRate))];
    }

    /// <summary>The state in GCRF at each of the times, in the order given, from an osculating orbit.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse, or has no mean elements.</exception>
    public IEnumerable<(Instant Time, StateVector State)> Propagate(OsculatingElements orbit, Instant epoch, IEnumerable<Instant> times)
    {
        BrouwerElements mean = ToMean(orbit, epoch);
        return times.Select(time => (time, StateAt(mean, epoch, time)));
    }

    /// <summary>The state in GCRF at a time, earlier or later, of an orbit that has these mean elements at the epoch.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse.</exception>
    public StateVector StateAt(BrouwerElements mean, Instant epoch, Instant time)
    {
        (double a, double e, double i, double node, double perigee, double anomaly) = mean;
        MeanOrbit orbit = Advance(MeanOrbit.Of(new(a, e, i, node, perigee, anomaly)), epoch, time - epoch);
        Vector3d pole = Precession.MeanPole(time);

        // The higher zonals' terms in e and i are added next, so the energy may change only the semi-major axis.
        return shortPeriod.Add(averaging.ToState(Moved(orbit, generator, pole).ToElements(), time, stretchShare: 1), pole);
    }

    /// <summary>The osculating elements of a mean orbit.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse.</exception>
    public OsculatingElements ToOsculating(BrouwerElements mean, Instant epoch) =>
        OsculatingElements.FromState(StateAt(mean, epoch, epoch), field.Gm);

    /// <summary>The mean elements of an osculating orbit.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse, or has no mean elements.</exception>
    public BrouwerElements ToMean(OsculatingElements osculating, Instant epoch)
    {
        StateVector target = osculating.ToState(field.Gm), guess = target;
        for (int round = 0; round < 100; round++)
        {
            (double a, double e, double i, double node, double perigee, double anomaly) = OsculatingElements.FromState(guess, field.Gm);
            var mean = new BrouwerElements(a, e, i, node, perigee, anomaly);
            (Vector3d position, Vector3d velocity) = StateAt(mean, epoch, epoch);
            if ((target.Position - position).Length < 1e-10 * a && (target.Velocity - velocity).Length < 1e-6)
            {
                return mean;
            }

            guess = new(guess.Position + target.Position - position, guess.Velocity + target.Velocity - velocity);
        }

        throw new DynamicsException("The orbit has no mean elements in Brouwer's theory. Use the numerical method.");
    }

    /// <summary>The orbit after the canonical transformation that some terms generate.</summary>
    private MeanOrbit Moved(in MeanOrbit orbit, IEnumerable<LongPeriodTerm> terms, Vector3d pole)
    {
        var ellipse = new Ellipse(orbit, field.Gm);
        return orbit.Kick(LongPeriodTerm.Rates(terms, ellipse, ellipse.Axes.Apply(pole)), 1);
    }

    /// <summary>The secular motion. The resonant share of the long-period terms is integrated, and acts at mid-span.</summary>
    private MeanOrbit Advance(MeanOrbit orbit, Instant epoch, double seconds)
    {
        Vector3d pole = Precession.MeanPole(epoch + 0.5 * seconds);
        orbit = orbit.Drift(Secular(orbit, pole), pole, 0.5 * seconds);
        if (Resonance(orbit.Frame.Z.Dot(pole)) > 1e-12)
        {
            LongPeriodTerm OverSpan(LongPeriodTerm term) => term.Times((a, e2, c) =>
                Resonance(c) * seconds * Trig.Sinc(term.Multiple * PerigeeRate(a, e2, c) * seconds / Math.Tau));
            orbit = Moved(orbit, potential.Select(OverSpan), pole);
        }

        return orbit.Drift(Secular(orbit, pole), pole, 0.5 * seconds);
    }

    /// <summary>The rates from J2, J2² and J4.</summary>
    private SecularRates Secular(in MeanOrbit orbit, Vector3d pole)
    {
        double a = orbit.A, e = orbit.E, c = orbit.Frame.Z.Dot(pole), c2 = c * c, eta2 = 1 - e * e;
        double j4 = -15.0 / 128 * Math.Sqrt(field.Gm / (a * a * a)) * field.J(4) * Math.Pow(field.Radius / (a * eta2), 4);
        SecularRates j2 = averaging.Oblateness.Secular(a, e, c);
        return new(
            j2.Node + 4 * j4 * c * (5 - 3 * eta2) * (3 - 7 * c2),
            j2.Perigee + j4 * (21 - 9 * eta2 + c2 * (126 * eta2 - 270 + c2 * (385 - 189 * eta2))),
            j2.MeanAnomaly + 3 * j4 * Math.Sqrt(eta2) * e * e * (3 + c2 * (35 * c2 - 30)));
    }

    /// <summary>
    /// The share of the long-period terms that is not treated as periodic. It is 1 at the critical inclination, where Brouwer's
    /// divisor 1 − 5cos²i vanishes, and is gone 4° away. Without J2 the perigee stands still at every inclination.
    /// </summary>
    private double Resonance(double c) => averaging.Oblateness.K2 == 0 ? 1 : Math.Exp(-Math.Pow(10 * (1 - 5 * c * c), 2));

    private double PerigeeRate(double a, double e2, double c) =>
        1.5 * Math.Sqrt(field.Gm / (a * a * a)) * averaging.Oblateness.K2 / Math.Pow(a * (1 - e2), 2) * (5 * c * c - 1);

    private double InversePerigeeRate(double a, double e2, double c) =>
        1 - Resonance(c) is > 0 and double share ? share / PerigeeRate(a, e2, c) : 0;
}
