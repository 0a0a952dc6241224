using Apsis.Analysis.Forecasting;
using Apsis.Dynamics.Orbits;
using MathNet.Numerics.Distributions;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// How wrong the start of a high orbit may be, with the error of the method counted in, as standard deviations. Where the Sun and the
/// Moon bring an orbit down, these decide its window, and drag does not.
/// </summary>
/// <param name="Perigee">Of the perigee's height, in metres.</param>
/// <param name="Axis">Of the semi-major axis, in metres. It decides the phase of a resonance.</param>
/// <param name="Angle">Of the argument of perigee, in radians. It decides how the Sun and the Moon move the perigee.</param>
/// <param name="Radiation">Of the logarithm of Cr·A/m.</param>
internal readonly record struct OrbitError(double Perigee, double Axis, double Angle, double Radiation)
{
    /// <summary>The semi-major axis at which the lengths below are stated: a Molniya orbit's. They grow in proportion.</summary>
    private const double UsualAxis = 26560e3;

    /// <summary>The averaged method against integration, after ten years.</summary>
    private static readonly OrbitError OfMethod = new(Perigee: 500, Axis: 10, Angle: 0.002 * Dynamics.Angle.Degree, Radiation: 0);

    /// <summary>An element set's, from how well a set of an eccentric orbit foretells one a month later, over 19 objects.</summary>
    private static readonly OrbitError OfElementSet = new(Perigee: 5000, Axis: 500, Angle: 0.05 * Dynamics.Angle.Degree, Radiation: 0.4);

    /// <summary>The best of those objects' errors in perigee, after a year. No history is taken to show less.</summary>
    private const double MinPerigeeOfElementSet = 1500;

    /// <summary>The errors of a satellite. Where it has a history of element sets, their own scatter gives that of the perigee.</summary>
    public static OrbitError Of(StartingState start)
    {
        OrbitError usual = start.IsTracked ? OfElementSet : OfMethod;
        double growth = start.MeanOrbit.SemiMajorAxis / UsualAxis;
        double perigee = start.IsTracked && PerigeeScatter.Of(start) is { } scatter
            ? Math.Max(scatter, growth * MinPerigeeOfElementSet)
            : growth * usual.Perigee;
        bool isRadiationGiven = start.Satellite.Properties.RadiationAreaOverMass is not null;
        return new(perigee, growth * usual.Axis, usual.Angle, isRadiationGiven ? 0 : OfElementSet.Radiation);
    }

    /// <summary>One of a sequence of cases that fills the errors' distribution evenly: Kronecker's, on the roots of primes.</summary>
    public DescentCase Draw(DescentCase start, int sample)
    {
        double Deviate(int prime) => Normal.InvCDF(0, 1, (0.5 + (sample + 1) * Math.Sqrt(prime)) % 1);
        return Apply(start, [Deviate(2), Deviate(3), Deviate(5)]);
    }

    /// <summary>A case that is off by so many standard deviations in perigee, in radiation pressure, and in size and angle.</summary>
    public DescentCase Apply(DescentCase start, ReadOnlySpan<double> deviates)
    {
        MeanElements orbit = start.Orbit;
        double axis = orbit.SemiMajorAxis + deviates[2] * Axis;
        double perigee = orbit.SemiMajorAxis * (1 - orbit.Eccentricity) + deviates[0] * Perigee;
        return start with
        {
            Orbit = orbit with
            {
                SemiMajorAxis = axis,
                Eccentricity = Math.Max(0, 1 - perigee / axis),
                PerigeeArgument = orbit.PerigeeArgument + deviates[2] * Angle,
            },
            Craft = start.Craft with { RadiationAreaOverMass = start.Craft.RadiationAreaOverMass * Math.Exp(deviates[1] * Radiation) },
        };
    }
}
