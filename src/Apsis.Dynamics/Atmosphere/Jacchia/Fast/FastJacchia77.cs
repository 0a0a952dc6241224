using System.Numerics;
using System.Runtime.CompilerServices;
using Apsis.Dynamics.Atmosphere.Profiles;
using static Apsis.Dynamics.Angle;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Jacchia.Fast;

/// <summary>The equations of <see cref="Jacchia77"/>, term by term, on vectors.</summary>
internal sealed class FastJacchia77(JacchiaModel full, StaticProfile profile) : FastJacchiaModel(full, profile)
{
    /// <summary>The quiet exospheric temperature stays between these shares of its global mean.</summary>
    private const double MinShare = 0.78, MaxShare = 1.22;

    private static readonly LaneAngle TruePhase = LaneAngle.All(-60 * Degree), RipplePhase = LaneAngle.All(-75 * Degree);

    /// <summary>The exponent of the daily wave, fitted against twice the cosine of the latitude, less one.</summary>
    private static readonly float[] Exponent = Array.ConvertAll(
        FittedProfile.Interpolate(x => 2 + Math.Pow(Math.Cos(Math.Pow(Math.Acos((x + 1) / 2), 2) / (Math.PI / 2)), 2)),
        value => (float)value);

    protected override bool IsQuickerForOnePoint => true;

    /// <summary>What a metre's lift of the homopause adds to log₁₀ of each gas.</summary>
    private static ReadOnlySpan<float> ByLift => [-6.3e-5f, -4.85e-5f, 0, 1.03e-5f, 3.07e-5f, 0];

    /// <summary>And what midsummer at a pole adds.</summary>
    private static ReadOnlySpan<float> BySummer => [-0.79f, -0.16f, 0, 0, 0, 0];

    protected override bool TryAdd(
        in JacchiaLanes at, in JacchiaDrivers drivers, ReadOnlySpan<double> longitudes, ReadOnlySpan<GasCurve> curves,
        Span<Vector<float>> numbers, out Vector<float> exospheric)
    {
        (Season season, double flux, double meanFlux, double kp) = drivers;
        float mean = 5.48f * MathF.Pow((float)meanFlux, 0.8f) + 101.8f * MathF.Pow((float)flux, 0.4f);
        float amplitude = (float)(57.5 * kp * (1 + 0.027 * MathF.Exp(0.4f * (float)kp)));
        exospheric = default;
        if (!(MinShare * mean >= FittedProfile.Coldest && MaxShare * mean + amplitude <= FittedProfile.Hottest))
        {
            return false;
        }

        Vector<float> height = at.HeightKm, one = Vector<float>.One, summer = (float)season.Summer * at.Latitude.Sin;
        var daily = new DailyWave(at, mean, summer);
        Vector<float> quiet = daily.At(TruePhase), quietColdness = FittedProfile.Coldness(quiet), molarMass = MolarMass(curves, mean);
        Vector<float> semiannual = (float)season.Semiannual * MultiplyAdd(4e-6f * height, height, Of(0.05))
            * Exp(Vector.MaxNative(-0.0025f * height, Of(-60)));
        Vector<float> common = semiannual + LowerThermosphere(season, height - Of(91), at.Latitude.Sin);

        // What each gas has at its own phase, beyond what it would have at the true temperature.
        Span<Vector<float>> excess = [default, default, default, default, default, default];
        for (int gas = 0; gas < GasVector.Hydrogen; gas++)
        {
            Vector<float> phase = MultiplyAdd(molarMass, Of(27 * Degree / Diffusion.MolarMasses[gas]), Of(-62 * Degree));
            excess[gas] = curves[gas].At(FittedProfile.Coldness(daily.At(LaneAngle.Small(phase)))) - curves[gas].At(quietColdness);
        }

        foreach (double longitude in longitudes)
        {
            Vector<float> magnetic =
                0.9792f * at.Latitude.Sin + 0.2028f * MathF.Cos((float)(longitude - Jacchia77.PoleLongitude)) * at.Latitude.Cos;
            Vector<float> polar = magnetic * magnetic, heating = amplitude * polar * polar, scaled = 0.01f * heating;
            Vector<float> lift = 5000 * Log(scaled + Vector.SquareRoot(MultiplyAdd(scaled, scaled, one)));
            Vector<float> all = MultiplyAdd(5.2e-4f * amplitude * (one - polar), one - polar, common);
            exospheric = quiet + heating;
            Vector<float> coldness = FittedProfile.Coldness(exospheric);
            for (int gas = 0; gas < FittedProfile.Gases; gas++)
            {
                numbers[gas] += Exp(curves[gas].At(coldness) + excess[gas] + Ln10 * (ByLift[gas] * lift + BySummer[gas] * summer + all));
            }
        }

        return true;
    }

    /// <summary>That of the static profile at the global mean temperature.</summary>
    private static Vector<float> MolarMass(ReadOnlySpan<GasCurve> curves, float exospheric)
    {
        Vector<float> coldness = FittedProfile.Coldness(Of(exospheric)), particles = default, mass = default;
        for (int gas = 0; gas < FittedProfile.Gases; gas++)
        {
            Vector<float> number = Exp(curves[gas].At(coldness));
            (particles, mass) = (particles + number, MultiplyAdd(number, Of(Diffusion.MolarMasses[gas]), mass));
        }

        return mass / particles;
    }

    /// <summary>The exospheric temperature, for a wave of any phase.</summary>
    private readonly struct DailyWave(in JacchiaLanes at, float mean, Vector<float> summer)
    {
        private readonly LaneAngle hourAngle = at.HourAngle;
        private readonly Vector<float> level = mean * MultiplyAdd(summer, Of(0.15), Of(1)), swing = 0.24f * mean * at.Latitude.Cos;
        private readonly Vector<float> power = FittedProfile.PolynomialAt(Exponent, MultiplyAdd(at.Latitude.Cos, Of(2), Of(-1)));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> At(LaneAngle phase)
        {
            LaneAngle angle = hourAngle + phase, ripple = angle + angle + (angle + RipplePhase);
            return MultiplyAdd(swing, MultiplyAdd(ripple.Cos, Of(0.08), angle.HalfCosineTo(power) - Of(0.5)), level);
        }
    }
}
