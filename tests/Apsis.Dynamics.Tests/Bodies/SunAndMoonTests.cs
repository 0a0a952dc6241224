using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Tests.Bodies;

/// <summary>Against ERFA 2.0's epv00 and moon98, in kilometres, at days of TT from J2000.</summary>
public class SunAndMoonTests
{
    [Theory]
    [InlineData(-14000.25, -141880453, 47202460, 20467964)]
    [InlineData(7305.5, 27459804, -132587544, -57477068)]
    [InlineData(9000.75, -131353230, 68834983, 29839920)]
    [InlineData(21900.0, -13584022, -134504824, -58292571)]
    public void The_Sun_is_within_three_arcseconds(double days, double x, double y, double z)
    {
        (Instant time, Vector3d expected) = (new(days * Instant.SecondsPerDay), 1000 * new Vector3d(x, y, z));
        Near.Within(expected, Sun.Position(time), 3 * Angle.Arcsecond * expected.Length);
        Near.Within(Precession.ToEclipticOfDate(time).Apply(expected), Sun.InEcliptic(time, new(time)), 2e-4 * expected.Length);
    }

    [Theory]
    [InlineData(-14000.25, 111213.8, 356920.0, 116884.8)]
    [InlineData(7305.5, 402594.2, -20.5, -39972.8)]
    [InlineData(9000.75, 344134.4, 104332.3, 52723.3)]
    [InlineData(21900.0, 161699.8, 304087.4, 143257.2)]
    public void The_Moon_is_within_a_kilometre_of_the_same_theory(double days, double x, double y, double z)
    {
        (Instant time, Vector3d expected) = (new(days * Instant.SecondsPerDay), 1000 * new Vector3d(x, y, z));
        Near.Within(expected, Moon.Position(time), 1000);
        Near.Within(Precession.ToEclipticOfDate(time).Apply(expected), Moon.RoughlyInEcliptic(new(time)), 7e-3 * expected.Length);
    }
}
