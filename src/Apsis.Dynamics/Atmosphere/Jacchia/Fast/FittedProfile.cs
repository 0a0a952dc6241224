using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Apsis.Dynamics.Atmosphere.Profiles;
using MathNet.Numerics;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Jacchia.Fast;

/// <summary>
/// The logarithm of one gas's number density, or of the temperature, at the lanes' heights: a polynomial in the coldness.
/// </summary>
[InlineArray(FittedProfile.Terms)]
internal struct GasCurve
{
    private Vector<float> coefficient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> At(Vector<float> coldness) => MultiplyAdd(
        coldness * coldness * coldness,
        MultiplyAdd(coldness, MultiplyAdd(coldness, this[5], this[4]), this[3]),
        MultiplyAdd(coldness, MultiplyAdd(coldness, this[2], this[1]), this[0]));
}

/// <summary>
/// A family of static profiles as polynomials: in each band of height, the logarithm of each gas against geopotential and against
/// 1/√T∞. It is nearly linear in the one and quadratic in the other. The polynomials go through the family's own values at
/// Chebyshev's extreme points, so the bands meet without a step. Immutable.
/// </summary>
internal sealed class FittedProfile
{
    /// <summary>The coefficients in each of the two variables.</summary>
    public const int Terms = 6;

    /// <summary>The curves are those of the gases, in the order of <see cref="GasVector"/>, and then that of the temperature.</summary>
    public const int Gases = GasVector.Hydrogen + 1, Temperature = Gases;

    /// <summary>The exospheric temperatures in kelvins between which the fit holds.</summary>
    public const double Coldest = 450, Hottest = 3300;

    private static readonly float[] EdgesKm = [125, 140, 175, 250, 420, 1000, 2500, 8000, 40_000, 2e6f];

    private static readonly float ColdnessScale = (float)(2 / (1 / Math.Sqrt(Coldest) - 1 / Math.Sqrt(Hottest)));
    private static readonly float ColdnessOffset = (float)(1 - ColdnessScale / Math.Sqrt(Coldest));

    /// <summary>For each band: by curve, then by power of the coldness, then by power of the height's variable.</summary>
    private readonly float[][] bands;

    public FittedProfile(StaticProfile profile) =>
        bands = [.. Enumerable.Range(0, EdgesKm.Length - 1).Select(band => FitBand(profile, band))];

    /// <summary>Below this height in km the profiles have kinks, and are not fitted.</summary>
    public static float LowestKm => EdgesKm[0];

    /// <summary>The variable of a <see cref="GasCurve"/>, from −1 at the hottest exospheric temperature to 1 at the coldest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Coldness(Vector<float> exospheric) =>
        Of(ColdnessScale) / Vector.SquareRoot(exospheric) + Of(ColdnessOffset);

    /// <summary>Fills as many curves as there is room for, at heights in km from <see cref="LowestKm"/> up.</summary>
    public void CurvesAt(Vector<float> heightKm, Span<GasCurve> curves)
    {
        heightKm = Vector.MinNative(heightKm, Of(EdgesKm[^1]));
        Vector<float> potential = Vector<float>.One / (heightKm + Of(Diffusion.Radius));
        for (int band = 0; band < bands.Length; band++)
        {
            Vector<int> inBand =
                Vector.GreaterThanOrEqual(heightKm, Of(EdgesKm[band])) & Vector.LessThanOrEqual(heightKm, Of(EdgesKm[band + 1]));
            if (inBand == Vector<int>.Zero)
            {
                continue;
            }

            // The potential's share of the way through the band, written without a difference of nearly equal numbers.
            float low = EdgesKm[band], high = EdgesKm[band + 1];
            Vector<float> x = MultiplyAdd((heightKm - Of(low)) * potential, Of(2 * (high + Diffusion.Radius) / (high - low)), Of(-1));
            ReadOnlySpan<float> rest = bands[band];
            foreach (ref GasCurve curve in curves)
            {
                for (int power = 0; power < Terms; power++, rest = rest[Terms..])
                {
                    curve[power] = Vector.ConditionalSelect(inBand, PolynomialAt(rest[..Terms], x), curve[power]);
                }
            }
        }
    }

    /// <summary>The coefficients of the polynomial that agrees with a function at Chebyshev's extreme points from −1 to 1.</summary>
    public static double[] Interpolate(Func<double, double> function)
    {
        double[] nodes = Generate.Map(Generate.LinearRange(0, Terms - 1), node => double.CosPi(node / (Terms - 1)));
        double[] differences = Generate.Map(nodes, function), coefficients = new double[Terms];

        // Newton's divided differences, and then his form multiplied out.
        for (int order = 1; order < Terms; order++)
        {
            for (int node = Terms - 1; node >= order; node--)
            {
                differences[node] = (differences[node] - differences[node - 1]) / (nodes[node] - nodes[node - order]);
            }
        }

        for (int node = Terms - 1; node >= 0; node--)
        {
            for (int power = Terms - 1; power >= 0; power--)
            {
                coefficients[power] = (power > 0 ? coefficients[power - 1] : differences[node]) - nodes[node] * coefficients[power];
            }
        }

        return coefficients;
    }

    /// <summary>A polynomial of <see cref="Terms"/> coefficients, lowest power first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> PolynomialAt(ReadOnlySpan<float> c, Vector<float> x) => MultiplyAdd(
        x * x * x,
        MultiplyAdd(x, MultiplyAdd(x, new(c[5]), new(c[4])), new(c[3])),
        MultiplyAdd(x, MultiplyAdd(x, new(c[2]), new(c[1])), new(c[0])));

    private static float[] FitBand(StaticProfile profile, int band)
    {
        double LogAt(int curve, double x, double coldness)
        {
            double potential = double.Lerp(1 / (Diffusion.Radius + EdgesKm[band]), 1 / (Diffusion.Radius + EdgesKm[band + 1]), (x + 1) / 2);
            double rootOfExospheric = ColdnessScale / (coldness - ColdnessOffset);
            Vector512<double> level =
                profile.At(StaticProfile.Locate(1 / potential - Diffusion.Radius), rootOfExospheric * rootOfExospheric);
            return curve == Temperature ? Diffusion.LogTemperature(level) : level[curve];
        }

        List<float> coefficients = [];
        for (int curve = 0; curve <= Temperature; curve++)
        {
            Dictionary<double, double[]> byHeight = [];
            double[] InColdness(double x) => byHeight.TryGetValue(x, out double[]? known)
                ? known
                : byHeight[x] = Interpolate(coldness => LogAt(curve, x, coldness));
            for (int power = 0; power < Terms; power++)
            {
                coefficients.AddRange(Interpolate(x => InColdness(x)[power]).Select(value => (float)value));
            }
        }

        return [.. coefficients];
    }
}
