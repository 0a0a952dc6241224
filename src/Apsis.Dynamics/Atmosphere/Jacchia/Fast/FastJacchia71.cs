using System.Numerics;
using MathNet.Numerics;
using static Apsis.Dynamics.Angle;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Jacchia.Fast;

/// <summary>The equations of <see cref="Jacchia71"/>, term by term, on vectors.</summary>
internal sealed class FastJacchia71(JacchiaModel full, StaticProfile profile) : FastJacchiaModel(full, profile)
{
    private static readonly LaneAngle Lag = LaneAngle.All(-37 * Degree), SkewPhase = LaneAngle.All(43 * Degree);

    protected override bool IsQuickerForOnePoint => false;

    protected override bool TryAdd(
        in JacchiaLanes at, in JacchiaDrivers drivers, ReadOnlySpan<double> longitudes, ReadOnlySpan<GasCurve> curves,
        Span<Vector<float>> numbers, out Vector<float> exospheric)
    {
        (Season season, double flux, double meanFlux, double kp) = drivers;
        double storm = MathF.Exp((float)kp), nightMinimum = 379 + 3.24 * meanFlux + 1.3 * (flux - meanFlux);
        double lowHeating = 14 * kp + 0.02 * storm, highHeating = 28 * kp + 0.03 * storm;
        Vector<float> height = at.HeightKm, one = Vector<float>.One;
        Vector<float> high = one / (one + Exp(Vector.MaxNative(0.08f * (Of(350) - height), Of(-30))));
        exospheric = MultiplyAdd(Bulge(at, season.Declination), Of(0.3 * nightMinimum), Of(nightMinimum + lowHeating))
            + (float)(highHeating - lowHeating) * high;
        if (nightMinimum < FittedProfile.Coldest || 1.3 * nightMinimum + highHeating > FittedProfile.Hottest)
        {
            return false;
        }

        Vector<float> geomagnetic = (float)(0.012 * kp + 1.2e-5 * storm) * (one - high);
        Vector<float> semiannual = (float)season.Semiannual * MultiplyAdd(Exp(2.331f * Log(height)), Of(5.876e-7), Of(0.06328))
            * Exp(Vector.MaxNative(-2.868e-3f * height, Of(-60)));
        Vector<float> common = Ln10 * (geomagnetic + semiannual + LowerThermosphere(season, height - Of(90), at.Latitude.Sin));
        Vector<float> towardWinterSquared = Of(0.5) - 0.5f * Math.Sign(season.Summer) * at.Latitude.Sin;
        Vector<float> helium = (float)(Ln10 * 0.65 * Math.Abs(season.Summer))
            * (towardWinterSquared * Vector.SquareRoot(towardWinterSquared) - Of(Constants.Sqrt2 / 4));

        Vector<float> coldness = FittedProfile.Coldness(exospheric);
        for (int gas = 0; gas < FittedProfile.Gases; gas++)
        {
            numbers[gas] += longitudes.Length * Exp(curves[gas].At(coldness) + (gas == GasVector.Helium ? common + helium : common));
        }

        return true;
    }

    private static Vector<float> Bulge(in JacchiaLanes at, double declination)
    {
        // The sine of half an angle is the cosine of half its supplement.
        LaneAngle sun = LaneAngle.Small(Of(declination)), sum = at.Latitude + sun;
        Vector<float> night = new LaneAngle(-sum.Cos, sum.Sin).HalfCosineTo(Of(2.2)), day = (at.Latitude + -sun).HalfCosineTo(Of(2.2));
        LaneAngle phase = at.HourAngle + Lag + LaneAngle.Small((float)(6 * Degree) * (at.HourAngle + SkewPhase).Sin);
        Vector<float> daylightSquared = Vector.MaxNative(MultiplyAdd(phase.Cos, Of(0.5), Of(0.5)), Vector<float>.Zero);
        return MultiplyAdd(day - night, daylightSquared * Vector.SquareRoot(daylightSquared), night);
    }
}
