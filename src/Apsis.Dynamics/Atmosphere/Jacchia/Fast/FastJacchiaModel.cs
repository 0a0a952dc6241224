using System.Numerics;
using System.Runtime.CompilerServices;
using Apsis.Dynamics.Atmosphere.Profiles;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Jacchia.Fast;

/// <summary>Places, one to a lane: height in km, latitude, and the true Sun's hour angle.</summary>
internal readonly record struct JacchiaLanes(Vector<float> HeightKm, LaneAngle Latitude, LaneAngle HourAngle);

/// <summary>What drives the air at one time.</summary>
internal readonly record struct JacchiaDrivers(Season Season, double Flux, double MeanFlux, double Kp);

/// <summary>
/// A fast form of one of Jacchia's models: the same variations in single precision, at a vector of places at once, on a
/// <see cref="FittedProfile"/>. Below the fit's heights and outside its temperatures, the full model answers.
/// </summary>
internal abstract class FastJacchiaModel(JacchiaModel full, StaticProfile profile) : JacchiaModel(full.Name + "-fast")
{
    protected const float Ln10 = 2.302585093f;

    private readonly Lazy<FittedProfile> fit = new(() => new(profile));

    public sealed override ReadOnlySpan<double> TypicalLongitudes => full.TypicalLongitudes;

    /// <summary>Whether the vector code beats the full model even with one place in all of its lanes.</summary>
    protected abstract bool IsQuickerForOnePoint { get; }

    public sealed override double KpLag(double latitude, double longitude) => full.KpLag(latitude, longitude);

    public sealed override Season SeasonAt(Instant time) => Season.Approximate(time);

    public sealed override AtmosphereState Air(in JacchiaPoint point, in Season season, double flux, double meanFlux, double kp)
    {
        if (IsQuickerForOnePoint && point.HeightKm >= FittedProfile.LowestKm)
        {
            Curves curves = default;
            Numbers numbers = default;
            var place = new JacchiaLanes(Of(point.HeightKm), LaneAngle.All(point.Latitude), LaneAngle.All(Angle.Signed(point.HourAngle)));
            fit.Value.CurvesAt(place.HeightKm, curves);
            if (TryAdd(place, new(season, flux, meanFlux, kp), [point.Longitude], curves, numbers, out Vector<float> exospheric))
            {
                double hydrogen = point.HeightKm >= profile.HydrogenFloor ? numbers[GasVector.Hydrogen][0] : 0;
                double temperature = Exp(curves[FittedProfile.Temperature].At(FittedProfile.Coldness(exospheric)))[0];
                var gases = GasVector.Of(numbers[0][0], numbers[1][0], numbers[2][0], numbers[3][0], numbers[4][0], hydrogen);
                return GasVector.Air(gases, Diffusion.MolarMasses, 1 / profile.Avogadro, temperature)
                    with
                { ExosphericTemperature = exospheric[0] };
            }
        }

        return full.Air(point, season, flux, meanFlux, kp);
    }

    protected sealed override bool TryDailyMean(
        in DensityNodes nodes, in Season season, in SolarActivity activity, double kp, out Vector<float> density)
    {
        density = default;
        if (!Vector.GreaterThanOrEqualAll(nodes.HeightKm, Of(FittedProfile.LowestKm)))
        {
            return false;
        }

        // At a pole the hour is undefined, and has no effect.
        Vector<float> sinLatitude = Vector.ClampNative(nodes.SinLatitude, Of(-1), Of(1)), towardNoon = Of(1e-12) - nodes.TowardMidnight;
        Vector<float> scale = Of(1) / Vector.SquareRoot(MultiplyAdd(towardNoon, towardNoon, nodes.TowardDawn * nodes.TowardDawn));
        var places = new JacchiaLanes(
            nodes.HeightKm,
            new(Vector.SquareRoot(Of(1) - sinLatitude * sinLatitude), sinLatitude),
            new LaneAngle(scale * towardNoon, -scale * nodes.TowardDawn) + LaneAngle.Small(Of(season.EquationOfTime)));
        Curves curves = default;
        Numbers numbers = default;
        fit.Value.CurvesAt(nodes.HeightKm, curves[..FittedProfile.Gases]);
        ReadOnlySpan<double> longitudes = TypicalLongitudes;
        if (!TryAdd(places, new(season, activity.F107, activity.F107Mean81, kp), longitudes, curves, numbers, out _))
        {
            return false;
        }

        for (int gas = 0; gas < FittedProfile.Gases; gas++)
        {
            density = MultiplyAdd(numbers[gas], Of(Diffusion.MolarMasses[gas]), density);
        }

        density *= (float)(1 / (profile.Avogadro * longitudes.Length));
        return true;
    }

    /// <summary>As <see cref="Season.LowerThermosphere"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static Vector<float> LowerThermosphere(in Season season, Vector<float> above, Vector<float> sinLatitude) =>
        (float)(0.014 * season.Winter) * above * Exp(Vector.MaxNative(-0.0013f * above * above, Of(-30)))
            * sinLatitude * Vector.Abs(sinLatitude);

    /// <summary>
    /// Adds the number densities at each longitude to <paramref name="numbers"/>, and gives the exospheric temperature at the last.
    /// False if that may lie outside the fit.
    /// </summary>
    protected abstract bool TryAdd(
        in JacchiaLanes at, in JacchiaDrivers drivers, ReadOnlySpan<double> longitudes, ReadOnlySpan<GasCurve> curves,
        Span<Vector<float>> numbers, out Vector<float> exospheric);

    [InlineArray(FittedProfile.Temperature + 1)]
    private struct Curves
    {
        private GasCurve curve;
    }

    [InlineArray(FittedProfile.Gases)]
    private struct Numbers
    {
        private Vector<float> number;
    }
}
