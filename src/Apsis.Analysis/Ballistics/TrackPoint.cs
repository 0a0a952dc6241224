using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.ElementSets;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Ballistics;

/// <summary>An element set with the few quantities that a history is searched by. They cost far less than its mean elements.</summary>
internal readonly struct TrackPoint
{
    public TrackPoint(Tle set)
    {
        double motion = Sgp4.BrouwerMotion(set) / 60;
        Set = set;
        SemiMajorAxis = Math.Cbrt(Earth.Gm / (motion * motion));
    }

    public Tle Set { get; }

    /// <summary>In metres; that of the set's mean elements, unless <see cref="ResonantDrift"/> has corrected it.</summary>
    public double SemiMajorAxis { get; init; }

    public Instant Time => Set.Epoch;

    public double Eccentricity => Set.Eccentricity;

    public double Inclination => Set.Inclination;

    public double PerigeeHeight => SemiMajorAxis * (1 - Eccentricity) - Earth.Radius;

    public double Speed => Math.Sqrt(Earth.Gm / SemiMajorAxis);

    /// <summary>See <see cref="Analysis.DecayScale"/>.</summary>
    public double DecayScale => RealPath.ScaleHeight(PerigeeHeight) + SemiMajorAxis * Eccentricity;

    /// <summary>
    /// A bound on the rate, in radians a second, at which the Sun and the Moon turn the plane or change the eccentricity.
    /// </summary>
    public double LunisolarRate
    {
        get
        {
            // Four times the sum of GM / distance³ of the two bodies, in 1/s².
            const double Tide = 5e-13;
            return Tide / (Set.MeanMotion * Math.Sqrt(1 - Eccentricity * Eccentricity));
        }
    }

    public SecularRates Drift(Averaging averaging) => averaging.Oblateness.Secular(SemiMajorAxis, Eccentricity, Math.Cos(Inclination));

    public double DaysAfter(in TrackPoint earlier) => (Time - earlier.Time) / Instant.SecondsPerDay;
}
