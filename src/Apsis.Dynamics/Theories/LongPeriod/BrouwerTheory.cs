using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.Brouwer;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// The equations for e and ω of Raimundo et al. 2004, section 2.4.1: J2's steady turn of the perigee, and Lagrange's equations for the
/// terms in sin ω of J3 (Cutting's theory) or of J3 and J5 (Brouwer's). The inclination is held, as there.
/// </summary>
internal class BrouwerTheory(ForceModel forces, LongPeriodTerm[] terms) : LongPeriodTheory(forces)
{
    /// <summary>The angle that the perigee may turn in a step, which then errs by 3e-9 of the distance from the frozen point.</summary>
    private const double LargestTurn = 0.05;

    /// <summary>The metres that drag may take off in a step.</summary>
    private const double LargestFall = 1000;

    public BrouwerTheory(ForceModel forces)
        : this(forces, [LongPeriodTerm.OfJ3(forces.Gravity), LongPeriodTerm.OfJ5(forces.Gravity)])
    {
    }

    public override bool HasDrag => false;

    public override Complex Rate(in SlowOrbit orbit)
    {
        (Ellipse ellipse, Vector3d pole) = orbit.InNodalFrame(Field.Gm);
        return WithJ2(orbit, LongPeriodTerm.Rates(terms, ellipse, pole));
    }

    public override IEnumerable<SlowOrbit> Evolve(SlowOrbit orbit, Spacecraft craft, IEnumerable<Instant> times)
    {
        if (Math.Sin(orbit.Inclination) < 1e-3)
        {
            throw new DynamicsException(
                "This theory counts the perigee from the node, and an equatorial orbit has none. Use the averaged one.");
        }

        ExponentialDrag? drag = DragFrom(orbit, craft);
        (double A, Complex Eccentricity) Rates(SlowOrbit at)
        {
            (double a, Complex eccentricity) = drag?.Rates(at) ?? default;
            return (a, eccentricity + Rate(at));
        }

        foreach (Instant time in times)
        {
            while (orbit.Time != time)
            {
                if (!(orbit.PerigeeHeight > LowestPerigee))
                {
                    yield break;
                }

                orbit = Step(orbit, time, Rates);
            }

            yield return orbit;
        }
    }

    /// <summary>The drag on the orbit, if the theory has any.</summary>
    protected virtual ExponentialDrag? DragFrom(in SlowOrbit orbit, Spacecraft craft) => null;

    /// <summary>One classical Runge–Kutta step toward a time, and not past it.</summary>
    private SlowOrbit Step(SlowOrbit orbit, Instant limit, Func<SlowOrbit, (double A, Complex Eccentricity)> rates)
    {
        (double perigeeRate, double nodeRate) = Turning(orbit);
        var k1 = rates(orbit);
        double remaining = limit - orbit.Time, longest = 1 / Math.Max(Math.Abs(perigeeRate) / LargestTurn, Math.Abs(k1.A) / LargestFall);
        double step = Math.Clamp(remaining, -longest, longest);
        SlowOrbit After(double seconds, (double A, Complex Eccentricity) slope) =>
            orbit with { A = orbit.A + seconds * slope.A, Eccentricity = orbit.Eccentricity + seconds * slope.Eccentricity };

        var k2 = rates(After(step / 2, k1));
        var k3 = rates(After(step / 2, k2));
        var k4 = rates(After(step, k3));
        SlowOrbit end = After(
            step / 6, (k1.A + 2 * (k2.A + k3.A) + k4.A, k1.Eccentricity + 2 * (k2.Eccentricity + k3.Eccentricity) + k4.Eccentricity));
        return end with { Time = step == remaining ? limit : orbit.Time + step, Node = orbit.Node + nodeRate * step };
    }
}
