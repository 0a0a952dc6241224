using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;
using MathNet.Numerics;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// The closed form of INPE's control centre (Raimundo et al. 2004, eq. 3.1.3), for near-circular orbits. Its ξ is the real part of the
/// eccentricity vector and its η is minus the imaginary part. The vector turns at ω₁ about ξ₂/ω₁, and drag adds a steady drift along
/// the first line of apsides.
/// </summary>
internal sealed class NonSingularTheory(ForceModel forces, bool withJ5) : LongPeriodTheory(forces)
{
    public override Complex Rate(in SlowOrbit orbit) => Forcing(orbit) + new Complex(0, Turning(orbit).Perigee) * orbit.Eccentricity;

    public override IEnumerable<SlowOrbit> Evolve(SlowOrbit orbit, Spacecraft craft, IEnumerable<Instant> times)
    {
        OrbitRates drag = DragRates(orbit, craft);
        (double perigeeRate, double nodeRate) = Turning(orbit);
        Complex rate = Rate(orbit), drift = Complex.FromPolarCoordinates(1, orbit.Eccentricity.Phase) * drag.Ex;
        SlowOrbit At(Instant time)
        {
            // The chord of the circle, which stays finite at the critical inclination, where its centre does not.
            double t = time - orbit.Time, turn = perigeeRate * t;
            Complex chord = rate * t * Trig.Sinc(turn / Math.Tau) * Complex.FromPolarCoordinates(1, turn / 2);
            return new(time, orbit.A + drag.A * t, orbit.Eccentricity + chord + drift * t, orbit.Inclination, orbit.Node + nodeRate * t);
        }

        return times.Select(At).TakeWhile(reached => reached.PerigeeHeight > LowestPerigee);
    }

    /// <summary>ξ₂: the rate at which the odd zonals draw a circle out along the line of nodes.</summary>
    private double Forcing(in SlowOrbit orbit)
    {
        (double s, double c) = Math.SinCos(orbit.Inclination);
        double a = orbit.A, c2 = c * c, ratio = Field.Radius / (a * (1 - Math.Pow(orbit.Eccentricity.Magnitude, 2)));
        double j5 = withJ5 ? 15.0 / 32 * Field.J(5) * ratio * ratio * (1 - 14 * c2 + 21 * c2 * c2) : 0;
        return Math.Sqrt(Field.Gm / (a * a * a)) * Math.Pow(ratio, 3) * s * (j5 - 3.0 / 8 * Field.J(3) * (5 * c2 - 1));
    }
}
