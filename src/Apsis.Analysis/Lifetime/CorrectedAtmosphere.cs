using System.Numerics;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// NRLMSISE-00 with its density scaled by what the decay of tracked objects says of its bias. Only changes of the factor matter to a
/// fitted coefficient, so it is 1 at a steady flux of 150, over a year. The terms were fitted to rates of decay. Those for the seasons
/// differ from one cycle to the next, and are taken at half strength; docs/methods/lifetime.md has the data.
/// </summary>
/// <param name="weather">The activity that it will be asked about, from <see cref="LagDays"/> before the first date.</param>
internal sealed class CorrectedAtmosphere(SpaceWeather weather) : AtmosphereModel
{
    /// <summary>The 81-day mean centred this long before a day is the mean of the days up to it.</summary>
    public const int LagDays = 40;

    private const double ReferenceFlux = 150;

    /// <summary>
    /// The model is too dense at both ends of the cycle: a parabola in the logarithm of the mean flux, level beyond the data. It is
    /// fitted to the weak Sun, where the cycles since 2000 agree.
    /// </summary>
    private const double Curvature = -0.24, MinFlux = 68, MaxFlux = 220;

    /// <summary>It answers too weakly to the Sun's rotation.</summary>
    private const double Rotation = 0.17;

    /// <summary>
    /// The ultraviolet of an active region outlasts its radio flux, so the air follows the past mean more than the centred one.
    /// </summary>
    private const double Lag = 0.42;

    /// <summary>Its yearly and half-yearly waves are too shallow.</summary>
    private const double YearCos = 0.012, YearSin = 0.008, HalfYearCos = -0.018, HalfYearSin = 0.012;

    /// <summary>Every term grows with height from the base of the thermosphere, as its answer to any heating does.</summary>
    private const float BaseKm = 120, ReferenceKm = 400, FullKm = 500;

    public override string Name => Plain.Name;

    /// <summary>The model that the correction belongs to.</summary>
    public static AtmosphereModel Plain => Atmospheres.Nrlmsise00;

    public override AtmosphereState At(Instant time, Geodetic place, SolarActivity activity) =>
        Correct(Plain.At(time, place, activity), time, place, activity);

    internal override DensitySampler CreateSampler() => new Sampler(this);

    private static Vector<float> Factor(Vector<float> heightKm, double bias)
    {
        Vector<float> growth =
            (Vector.ClampNative(heightKm, new(BaseKm), new(FullKm)) - new Vector<float>(BaseKm)) * (1 / (ReferenceKm - BaseKm));
        return Lanes.Exp((float)bias * growth);
    }

    private AtmosphereState Correct(in AtmosphereState air, Instant time, Geodetic place, in SolarActivity activity) =>
        air with { Density = air.Density * Factor(new((float)(place.Height / 1000)), Bias(time, activity))[0] };

    /// <summary>The logarithm of the factor at the reference height.</summary>
    private double Bias(Instant time, in SolarActivity activity)
    {
        double mean = activity.F107Mean81, past = weather.At(time - LagDays * Instant.SecondsPerDay).F107Mean81;
        double level = Math.Log(Math.Clamp(mean, MinFlux, MaxFlux) / ReferenceFlux);
        (double sin, double cos) = Math.SinCos(Math.Tau * time.SecondsSinceJ2000 / Instant.SecondsPerYear);
        return Curvature * level * level + Rotation * Math.Log(activity.F107 / mean) + Lag * Math.Log(past / mean)
            + YearCos * cos + YearSin * sin + HalfYearCos * (cos * cos - sin * sin) + HalfYearSin * 2 * sin * cos;
    }

    private sealed class Sampler(CorrectedAtmosphere model) : DensitySampler(model)
    {
        private readonly DensitySampler plain = Plain.CreateSampler();

        public override AtmosphereState At(Instant time, Geodetic place, in SolarActivity activity) =>
            model.Correct(plain.At(time, place, activity), time, place, activity);

        public override void DailyMean(
            Instant time, in SolarActivity activity, ReadOnlySpan<DensityNodes> nodes, Span<Vector<float>> densities)
        {
            plain.DailyMean(time, activity, nodes, densities);
            double bias = model.Bias(time, activity);
            for (int block = 0; block < nodes.Length; block++)
            {
                densities[block] *= Factor(nodes[block].HeightKm, bias);
            }
        }
    }
}
