using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>
/// One of Apsis's own atmospheres. Its sampler does the work at any height; <see cref="At"/> keeps to the published range.
/// </summary>
internal abstract class PublishedModel(string name, double lowestKm, double highestKm) : AtmosphereModel
{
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

        return double.IsFinite(km + place.Longitude) && Math.Abs(place.Latitude) <= Math.PI / 2 + 1e-9
            ? CreateSampler().At(time, place, activity)
            : throw DynamicsException.Because($"{place} is not a place. Latitude and longitude are in radians, and height is in metres.");
    }

    internal abstract override DensitySampler CreateSampler();
}
