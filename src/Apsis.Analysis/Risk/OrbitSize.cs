using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Risk;

/// <summary>A place on an orbit: its height above the equatorial radius, and the speeds across and along the vertical.</summary>
internal readonly record struct OrbitPlace(double Height, double HorizontalSpeed, double VerticalSpeed);

/// <summary>What a flux depends on: an orbit's mean heights in metres and its inclination in radians, without its angles.</summary>
internal readonly record struct OrbitSize(double PerigeeHeight, double ApogeeHeight, double Inclination)
{
    /// <summary>Metres between perigee and apogee for each place at which an average is sampled.</summary>
    private const double SampleSpacing = 10e3;

    private const int MinSamples = 3, MaxSamples = 128;

    public double MeanHeight => (PerigeeHeight + ApogeeHeight) / 2;

    /// <summary>From perigee to apogee.</summary>
    public double Range => ApogeeHeight - PerigeeHeight;

    public double SemiMajorAxis => Earth.Radius + MeanHeight;

    public double Eccentricity => Range / (2 * SemiMajorAxis);

    /// <summary>The angular momentum of a unit of mass.</summary>
    private double Momentum => Math.Sqrt(Earth.Gm * SemiMajorAxis * (1 - Eccentricity * Eccentricity));

    public static OrbitSize Of(in MeanElements orbit) => new(orbit.PerigeeHeight, orbit.ApogeeHeight, orbit.Inclination);

    /// <summary>The share of its time that it spends below a height, by Kepler's equation.</summary>
    public double ShareBelow(double height)
    {
        if (height <= PerigeeHeight || height >= ApogeeHeight)
        {
            return height <= PerigeeHeight ? 0 : 1;
        }

        double cos = (MeanHeight - height) / (Range / 2);
        return (Math.Acos(cos) - Eccentricity * Math.Sqrt(1 - cos * cos)) / Math.PI;
    }

    /// <summary>The place at a height, or at the nearest height that the orbit reaches.</summary>
    public OrbitPlace At(double height)
    {
        height = Math.Clamp(height, PerigeeHeight, ApogeeHeight);
        double radius = Earth.Radius + height, horizontal = Momentum / radius;
        double speedSquared = Earth.Gm * (2 / radius - 1 / SemiMajorAxis);
        return new(height, horizontal, Math.Sqrt(Math.Max(0, speedSquared - horizontal * horizontal)));
    }

    /// <summary>The mean of a quantity over time. Even steps of the true anomaly resolve the short passage through low orbit.</summary>
    public double Average(Func<OrbitPlace, double> quantity)
    {
        int count = (int)Math.Clamp(Range / SampleSpacing, MinSamples, MaxSamples);
        double parameter = SemiMajorAxis * (1 - Eccentricity * Eccentricity), sum = 0, weights = 0;
        for (int index = 0; index < count; index++)
        {
            double radius = parameter / (1 + Eccentricity * double.CosPi((index + 0.5) / count));
            sum += radius * radius * quantity(At(radius - Earth.Radius));
            weights += radius * radius;
        }

        return sum / weights;
    }
}
