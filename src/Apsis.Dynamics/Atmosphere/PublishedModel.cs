using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// One of Apsis's own atmospheres. Its sampler does the work at any height; <see cref="At"/> keeps to the published range.
/// </summary>
internal abstract class PublishedModel(string name, double lowestKm, double highestKm) : AtmosphereModel
{
    /// <summary>In kelvins.</summary>
    public const double HottestCredible = 4500;

    public sealed override string Name => name;

    internal sealed override (double Lowest, double Highest) RangeKm => (lowestKm, highestKm);

    public sealed override AtmosphereState At(Instant time, Geodetic place, SolarActivity activity)
    {
        double km = place.Height / 1000;
        if (km < lowestKm)
        {
            throw DynamicsException.Because($"{name} starts at {lowestKm} km; a height of {km:G9} km is below it.");
        }

        if (km > highestKm)
        {
            throw DynamicsException.Because($"{name} ends at {highestKm} km; a height of {km:G9} km is above it.");
        }

        if (!double.IsFinite(km + place.Longitude) || !(Math.Abs(place.Latitude) <= Math.PI / 2 + 1e-9))
        {
            throw DynamicsException.Because($"{place} is not a place. Latitude and longitude are in radians, and height is in metres.");
        }

        // The MSIS fits run wild far from their data: with a flux far from its mean, or near 110 km over the poles with an Ap above 300.
        AtmosphereState air = CreateSampler().At(time, place, activity);
        return air is { Density: >= 0 and < 3, Temperature: > 50 and < HottestCredible, ExosphericTemperature: null or > 200 }
            ? air
            : throw DynamicsException.Because(
                $"{name} breaks down at {km:G6} km with F10.7 {activity.F107:G6}, mean {activity.F107Mean81:G6}, Ap {activity.Ap:G6}.");
    }

    internal abstract override DensitySampler CreateSampler();
}
