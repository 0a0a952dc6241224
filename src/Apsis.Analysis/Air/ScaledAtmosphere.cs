using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Air;

/// <summary>
/// An atmosphere whose density is that of <paramref name="plain"/> times a factor that depends on height, time and the Sun.
/// </summary>
internal abstract class ScaledAtmosphere(AtmosphereModel plain) : AtmosphereModel
{
    public override string Name => plain.Name;

    internal override bool UsesIndices => plain.UsesIndices;

    internal override bool UsesThreeHourlyAp => plain.UsesThreeHourlyAp;

    internal override (double Lowest, double Highest) RangeKm => plain.RangeKm;

    public override AtmosphereState At(Instant time, Geodetic place, SolarActivity activity) =>
        Scale(plain.At(time, place, activity), time, place, activity);

    public override SolarActivity Indices(Instant time, SpaceWeather weather) => plain.Indices(time, weather);

    internal override DensitySampler CreateSampler() => new Sampler(this, plain.CreateSampler());

    protected abstract HeightProfile Profile(Instant time, in SolarActivity activity);

    private AtmosphereState Scale(in AtmosphereState air, Instant time, Geodetic place, in SolarActivity activity) =>
        air with { Density = air.Density * Profile(time, activity).FactorAt(new((float)(place.Height / 1000)))[0] };

    private sealed class Sampler(ScaledAtmosphere model, DensitySampler plain) : DensitySampler(model)
    {
        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) =>
            model.Scale(plain.At(time, place, activity), time, place, activity);

        public override void DailyMean(
            Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
        {
            plain.DailyMean(time, activity, nodes, densities);
            HeightProfile profile = model.Profile(time, activity);
            for (int block = 0; block < nodes.Length; block++)
            {
                densities[block] *= profile.FactorAt(nodes[block].HeightKm);
            }
        }
    }
}
