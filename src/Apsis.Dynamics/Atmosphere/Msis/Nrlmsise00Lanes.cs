using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Gases;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// NRLMSISE-00's density above its join height at a vector of points at once, in single precision: the fast path. It leaves out the
/// terms in longitude and universal time, whose daily mean is zero, and takes the turbopause levels from the mean atmosphere.
/// It is within 2e-4 of the plain path above 300 km, 2e-3 above 200 km, and 3% at the join. One thread owns an instance.
/// </summary>
internal sealed class Nrlmsise00Lanes
{
    private const int QuantityCount = 11;

    private static readonly PlaceFactor[] Places =
        [.. Quantities.Variations.SelectMany(v => v.Quiet.Terms.Concat(v.Daily.Terms)).Select(term => term.Place).Where(place => place.IsLocal).Distinct()];

    private static readonly Expansion<float> Quiet = new([.. Quantities.Variations.Select(v => v.Quiet)], Places);
    private static readonly Expansion<float> Daily = new([.. Quantities.Variations.Select(v => v.Daily)], Places);

    // On the unit sphere, P(n, m)·cos(m·t) is a polynomial in sin(latitude) times a polynomial in the two other coordinates.
    private static readonly (int Legendre, int Wave)[] Addresses =
        [.. Places.Select(place => (place.Order * 7 + place.Degree, 2 * place.Order + (place.Sine ? 1 : 0)))];

    private static readonly double[] MixedOffsets = MeanMixedOffsets();

    private readonly Vector<float>[] matrix = new Vector<float>[Places.Length * Quiet.Blocks];
    private readonly Vector<float>[] ones = [.. Enumerable.Repeat(Vector<float>.One, Quiet.Blocks)];
    private readonly float[] responses = new float[Quiet.Width];
    private readonly float[] day = new float[DayFactor.Count];
    private readonly Vector<float>[] legendre = new Vector<float>[4 * 7];
    private readonly Vector<float>[] g = new Vector<float>[QuantityCount];
    private (int DayOfYear, SolarActivity Activity) prepared;

    public void Prepare(int dayOfYear, in SolarActivity activity)
    {
        if (prepared == (dayOfYear, activity))
        {
            return;
        }

        if (prepared.DayOfYear == 0 || prepared.Activity.Ap != activity.Ap)
        {
            MsisParameters usual = Quantities.Variations[0].Response;
            float usualResponse = (float)usual.Disturbance(activity.Ap);
            for (int quantity = 0; quantity < QuantityCount; quantity++)
            {
                MsisParameters own = Quantities.Variations[quantity].Response;
                responses[quantity] = own.SaturatesLike(usual) ? usualResponse : (float)own.Disturbance(activity.Ap);
            }
        }

        Expansion<float>.DayFactors(dayOfYear, activity, day);
        Array.Clear(matrix);
        Quiet.ForDay(day, ones, matrix);
        Daily.ForDay(day, MemoryMarshal.Cast<float, Vector<float>>(responses), matrix);
        prepared = (dayOfYear, activity);
    }

    /// <summary>In kg/m³. Lanes below the join height get the density at the join.</summary>
    public Vector<float> Density(in DensityNodes nodes)
    {
        Vary(nodes);
        Vector<float> one = Vector<float>.One, height = Vector.MaxNative(nodes.HeightKm, Of(JoinHeight));
        Vector<float> cosTwice = one - 2 * nodes.SinLatitude * nodes.SinLatitude;
        Vector<float> surface = MultiplyAdd(cosTwice, Of(-0.0026373 * 980.616), Of(980.616));
        Vector<float> radius = surface / MultiplyAdd(cosTwice, Of(2.27e-9 / 2e-5), Of(3.085462e-6 / 2e-5));
        Vector<float> baseRadius = radius + Of(BatesProfile.BaseHeight), peakRadius = radius + Of(HotPeak);
        Vector<float> pull = surface * radius * radius * (float)(1 / MsisUnits.GasConstant), hydrostatic = pull / (baseRadius * baseRadius);
        Vector<float> rise = (height - Of(BatesProfile.BaseHeight)) * baseRadius / (radius + height);

        Vector<float> exospheric = (one + g[0]) * (float)MeanExospheric, atBase = (one + g[1]) * (float)MeanBase;
        Vector<float> depth = (exospheric - atBase) / ((one + g[2]) * (float)MeanGradient);
        Vector<float> cooling = Log(atBase / (exospheric - (exospheric - atBase) * Exp(-rise / depth)));
        Vector<float> column = hydrostatic / exospheric * (rise - cooling * depth);

        Vector<float> cutOff = pull / (peakRadius * peakRadius) * (float)HotWidth * (Exp((Of(HotPeak) - height) * (float)(1 / HotWidth)) - one);
        Vector<float> mass = (float)HotMolarMass
            * Exp(Of(LogHotBaseDensity) + g[QuantityCount - 1] - (float)(HotMolarMass / HotTemperature) * MultiplyAdd(hydrostatic, rise, cutOff));
        for (int index = 0; index < All.Length; index++)
        {
            Species gas = All[index];
            Vector<float> thinning = (float)(1 + gas.ThermalDiffusion) * cooling - (float)gas.MolarMass * column;
            Vector<float> log = Of(gas.LogBaseDensity) + g[FirstGas + index] + thinning;
            Vector<int> mixes = Vector.LessThanOrEqual(height, Of(gas.Ceiling));
            if (mixes != Vector<int>.Zero)
            {
                Vector<float> mixedExcess = Of(MixedOffsets[index]) + cooling - (float)Species.MixedMolarMass * column - thinning;
                log += Vector.ConditionalSelect(mixes, Mixing(index, height, mixedExcess), Vector<float>.Zero);
            }

            foreach (Departure departure in gas.Departures)
            {
                if (departure.AtAllHeights || mixes != Vector<int>.Zero)
                {
                    Vector<float> change = (float)departure.SizeAt(prepared.Activity.F107Mean81) * Faded(departure.Fade, height);
                    log += departure.AtAllHeights ? change : Vector.ConditionalSelect(mixes, change, Vector<float>.Zero);
                }
            }

            mass = MultiplyAdd(Of(gas.MolarMass), Exp(log), mass);
        }

        return mass * (float)MsisUnits.AtomicMass;
    }

    private static double[] MeanMixedOffsets()
    {
        var mean = new BatesProfile(new(Math.Sqrt(1.0 / 3)), MeanExospheric, MeanBase, MeanGradient);
        SplineLayer lower = Nrlmsise00Layers.LowerThermosphere(mean, Nrlmsise00Layers.Unvaried);
        return [.. All.Select(gas => gas.MixedOffset(lower.At(gas.Turbopause)))];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Faded(Fade fade, Vector<float> height)
    {
        Vector<float> above = height - Of(fade.Height), growth = Exp(above * (float)(1 / fade.Scale));
        if (fade.SecondScale is { } second)
        {
            growth = 0.5f * (growth + Exp(above * (float)(1 / second)));
        }

        return Vector<float>.One / (Vector<float>.One + growth);
    }

    /// <summary>What mixing adds to a gas's logarithm, given that of its mixed profile over its diffusive one.</summary>
    private Vector<float> Mixing(int index, Vector<float> height, Vector<float> mixedExcess)
    {
        Species gas = All[index];
        double sharpness = Species.JoinSharpness / (Species.MixedMolarMass - gas.MolarMass);
        Vector<float> change = Log(Vector<float>.One + Exp(mixedExcess * (float)sharpness)) * (float)(1 / sharpness);
        if (gas.Mixing is var (ratio, fade))
        {
            double mean = Math.Log(ratio) + All[Reference].LogBaseDensity + MixedOffsets[Reference] - gas.LogBaseDensity - MixedOffsets[index];
            change += (Of(mean) + g[FirstGas + Reference] - g[FirstGas + index]) * Faded(fade, height);
        }

        return change;
    }

    /// <summary>Sets <see cref="g"/> to the day's matrix times the nodes' place factors.</summary>
    private void Vary(in DensityNodes nodes)
    {
        Vector<float> x = nodes.TowardMidnight, y = nodes.TowardDawn, z = nodes.SinLatitude;
        for (int m = 0, sectorial = 1; m <= 3; sectorial *= 2 * m + 1, m++)
        {
            Vector<float> before = Vector<float>.Zero, current = Of(sectorial);
            for (int n = m; n < 7; n++)
            {
                legendre[m * 7 + n] = current;
                float inverse = 1f / (n + 1 - m);
                (before, current) = (current, MultiplyAdd(z * ((2 * n + 1) * inverse), current, before * (-(n + m) * inverse)));
            }
        }

        Vector<float> x2 = x * x - y * y, y2 = 2 * x * y;
        ReadOnlySpan<Vector<float>> waves = [Vector<float>.One, Vector<float>.Zero, x, y, x2, y2, x2 * x - y2 * y, y2 * x + x2 * y];
        ReadOnlySpan<float> rows = MemoryMarshal.Cast<Vector<float>, float>(matrix);
        Vector<float> g0 = default, g1 = default, g2 = default, g3 = default, g4 = default, g5 = default;
        Vector<float> g6 = default, g7 = default, g8 = default, g9 = default, g10 = default;
        for (int place = 0, width = Quiet.Width; place < Addresses.Length; place++)
        {
            Vector<float> factor = legendre[Addresses[place].Legendre] * waves[Addresses[place].Wave];
            ReadOnlySpan<float> row = rows.Slice(place * width, QuantityCount);
            (g0, g1, g2) = (MultiplyAdd(factor, new(row[0]), g0), MultiplyAdd(factor, new(row[1]), g1), MultiplyAdd(factor, new(row[2]), g2));
            (g3, g4, g5) = (MultiplyAdd(factor, new(row[3]), g3), MultiplyAdd(factor, new(row[4]), g4), MultiplyAdd(factor, new(row[5]), g5));
            (g6, g7, g8) = (MultiplyAdd(factor, new(row[6]), g6), MultiplyAdd(factor, new(row[7]), g7), MultiplyAdd(factor, new(row[8]), g8));
            (g9, g10) = (MultiplyAdd(factor, new(row[9]), g9), MultiplyAdd(factor, new(row[10]), g10));
        }

        (g[0], g[1], g[2], g[3], g[4], g[5], g[6], g[7], g[8], g[9], g[10]) = (g0, g1, g2, g3, g4, g5, g6, g7, g8, g9, g10);
    }
}
