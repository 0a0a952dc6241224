using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Rules;

/// <summary>The impulses that take an orbit to a disposal orbit.</summary>
/// <param name="PerigeeHeight">The mean perigee height after them, in metres.</param>
/// <param name="DeltaV">Their sum, in m/s.</param>
/// <param name="Propellant">In kilograms, if the mass and the specific impulse are stated.</param>
internal readonly record struct DisposalBurn(double PerigeeHeight, double DeltaV, double? Propellant)
{
    private const double StandardGravity = 9.80665;

    /// <summary>
    /// From one orbit to another whose apogee is no lower: a burn at perigee for the apogee, then one at apogee for the perigee. The stated
    /// mass is the one that decays, so the propellant comes on top of it.
    /// </summary>
    public static DisposalBurn Between(in MeanElements from, in MeanElements to, SatelliteProperties stated)
    {
        double raising = Speed(from.PerigeeHeight, to.ApogeeHeight) - Speed(from.PerigeeHeight, from.ApogeeHeight);
        double atApogee = Speed(to.ApogeeHeight, to.PerigeeHeight) - Speed(to.ApogeeHeight, from.PerigeeHeight);
        double deltaV = Math.Abs(raising) + Math.Abs(atApogee);
        double? propellant =
            stated.SpecificImpulse is { } seconds ? stated.Mass * double.ExpM1(deltaV / (seconds * StandardGravity)) : null;
        return new(to.PerigeeHeight, deltaV, propellant);
    }

    /// <summary>The orbit with the same apogee and its perigee lowered to a height, unless it is lower already.</summary>
    public static MeanElements Lowered(in MeanElements orbit, double perigeeHeight) =>
        perigeeHeight < orbit.PerigeeHeight ? AtApogee(orbit, perigeeHeight, orbit.ApogeeHeight) : orbit;

    /// <summary>The orbit with its perigee at a height, and its apogee too if that was lower.</summary>
    public static MeanElements Raised(in MeanElements orbit, double perigeeHeight) =>
        AtApogee(orbit, perigeeHeight, Math.Max(perigeeHeight, orbit.ApogeeHeight));

    /// <summary>The orbit after a burn against the motion at apogee. A perigee under the ground is left at the ground.</summary>
    public static MeanElements Slowed(in MeanElements orbit, double deltaV)
    {
        double apogee = Earth.Radius + orbit.ApogeeHeight;
        double speed = Math.Max(0, Speed(orbit.ApogeeHeight, orbit.PerigeeHeight) - deltaV);
        double semiMajorAxis = 1 / (2 / apogee - speed * speed / Earth.Gm);
        return Lowered(orbit, Math.Max(0, 2 * semiMajorAxis - apogee - Earth.Radius));
    }

    private static MeanElements AtApogee(in MeanElements orbit, double perigeeHeight, double apogeeHeight)
    {
        double axis = Earth.Radius + (perigeeHeight + apogeeHeight) / 2;
        return orbit with { SemiMajorAxis = axis, Eccentricity = (apogeeHeight - perigeeHeight) / (2 * axis), MeanAnomaly = Math.PI };
    }

    /// <summary>The speed at one apsis of an orbit, from its height and that of the other.</summary>
    private static double Speed(double height, double otherHeight)
    {
        double here = Earth.Radius + height, there = Earth.Radius + otherHeight;
        return Math.Sqrt(2 * Earth.Gm * there / (here * (here + there)));
    }
}
