using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere.Standard;

/// <summary>An atmosphere that is the same at every place and time.</summary>
internal abstract class HeightOnlyModel(string name, double lowestKm, double highestKm) : PublishedModel(name, lowestKm, highestKm)
{
    internal sealed override bool UsesIndices => false;

    internal sealed override DensitySampler CreateSampler() => new Sampler(this);

    protected abstract AtmosphereState AtHeight(double km);

    private sealed class Sampler(HeightOnlyModel air) : DensitySampler(air)
    {
        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) => air.AtHeight(place.Height / 1000);

        protected override double DailyMeanAt(Instant time, in SolarActivity activity, in DensityNodes nodes, int lane) =>
            air.AtHeight(nodes.HeightKm[lane]).Density;
    }
}
