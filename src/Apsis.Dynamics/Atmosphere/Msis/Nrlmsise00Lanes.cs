using System.Numerics;
using System.Runtime.CompilerServices;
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
    private const int Width = VariationSet<float>.Width;

    /// <summary>Local terms go to this degree.</summary>
    private const int HighestDegree = 6;

    private static readonly VariationSet<float> Set = new(Quantities, localOnly: true);
    private static readonly int[] Legendres = Array.ConvertAll(Set.Places, PlaceFactor.Legendre);
    private static readonly int[] Sinusoids = Array.ConvertAll(Set.Places, PlaceFactor.Sinusoid);
    private static readonly LaneGas[] Gases = LaneGas.Tabulate(All, MeanLowerThermosphere());

    private readonly float[] matrix = new float[Set.Places.Length * Width];
    private readonly float[] day = new float[DayFactor.Count];
    private readonly Vector<float>[] legendre = new Vector<float>[PlaceFactor.Legendres + PlaceFactor.Orders];
    private readonly Vector<float>[] waves = new Vector<float>[2 * (int)Wave.Longitude];
    private readonly Vector<float>[] g = new Vector<float>[QuantityCount];
    private (int DayOfYear, double Flux, double MeanFlux, double Ap, bool HasHistory) prepared;

    /// <summary>The memory of a three-hourly history is taken at a latitude of 45°, which is right to 1% of its effect.</summary>
    public void Prepare(int dayOfYear, in SolarActivity activity)
    {
        if (activity.History is null && prepared == (dayOfYear, activity.F107, activity.F107Mean81, activity.Ap, false))
        {
            return;
        }

        VariationSet<float>.DayFactors(dayOfYear, activity, day);
        Set.SetQuiet(matrix, day);
        if (activity.History is { } history)
        {
            AddHistory(history);
        }
        else
        {
            Set.AddDaily(matrix, day, activity.Ap);
        }

        prepared = (dayOfYear, activity.F107, activity.F107Mean81, activity.Ap, activity.History is not null);
    }

    /// <summary>In kg/m³. Lanes below the join height get the density at the join.</summary>
    public Vector<float> Density(in DensityNodes nodes)
    {
        Vector<float> one = Vector<float>.One, height = Vector.MaxNative(nodes.HeightKm, Of(JoinHeight));
        Vary(nodes);
        Vector<float> cosTwice = one - 2 * nodes.SinLatitude * nodes.SinLatitude;
        Vector<float> surface = MultiplyAdd(cosTwice, Of(-0.0026373 * 980.616), Of(980.616));
        Vector<float> radius = surface / MultiplyAdd(cosTwice, Of(2.27e-9 / 2e-5), Of(3.085462e-6 / 2e-5));
        Vector<float> baseRadius = radius + Of(BatesProfile.BaseHeight), peakRadius = radius + Of(HotPeak);
        Vector<float> pull = surface * radius * radius * (float)(1 / MsisUnits.GasConstant), hydrostatic = pull / (baseRadius * baseRadius);
        Vector<float> rise = (height - Of(BatesProfile.BaseHeight)) * baseRadius / (radius + height);

        Vector<float> exospheric = (one + g[ExosphericLane]) * (float)MeanExospheric, atBase = (one + g[BaseLane]) * (float)MeanBase;
        Vector<float> range = exospheric - atBase, gradient = (one + g[GradientLane]) * (float)MeanGradient;
        Vector<float> cooling = -Log(MultiplyAdd(Exp(-rise * gradient / range), -range / atBase, exospheric / atBase));
        Vector<float> column = hydrostatic / exospheric * (rise - cooling * (range / gradient));

        Vector<float> cutOff = pull / (peakRadius * peakRadius) * (float)HotWidth * (Exp((Of(HotPeak) - height) * (float)(1 / HotWidth)) - one);
        Vector<float> density = (float)(HotMolarMass * MsisUnits.AtomicMass) * Exp(
            Of(LogHotBaseDensity) + g[GasVector.AnomalousOxygen] - (float)(HotMolarMass / HotTemperature) * MultiplyAdd(hydrostatic, rise, cutOff));
        float fluxExcess = (float)(prepared.MeanFlux - 150);
        for (int index = 0; index < Gases.Length; index++)
        {
            LaneGas gas = Gases[index];
            Vector<float> log = MultiplyAdd(column, new(-gas.MolarMass), MultiplyAdd(cooling, new(gas.Expansion), g[index] + new Vector<float>(gas.LogBaseDensity)));
            log += Vector.GreaterThanAll(height, new(gas.Ceiling))
                ? new(gas.DepartureAloft(fluxExcess))
                : gas.Corrections(height, cooling, column, g[GasVector.MolecularNitrogen] - g[index], fluxExcess);
            density = MultiplyAdd(new(gas.ParticleMass), Exp(log), density);
        }

        return density;
    }

    private static SplineLayer MeanLowerThermosphere() => Nrlmsise00Layers.LowerThermosphere(
        new(new(Math.Sqrt(1.0 / 3)), MeanExospheric, MeanBase, MeanGradient), Nrlmsise00Layers.Unvaried);

    /// <summary>One step of the recurrence in degree. With constant arguments, its factors are folded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Next(int degree, int order, Vector<float> z, Vector<float> current, Vector<float> before) =>
        MultiplyAdd(z * ((2f * degree - 1) / (degree - order)), current, before * ((1f - degree - order) / (degree - order)));

    private void AddHistory(ApHistory history)
    {
        Span<float> responses = stackalloc float[Width];
        for (int quantity = 0; quantity < QuantityCount; quantity++)
        {
            StormResponse response = Set.Responses[quantity];
            responses[quantity] = (float)response.Remember(response.ThreeHourly.At(history), StormResponse.MiddleLatitude);
        }

        Set.AddThreeHourly(matrix, day, responses);
    }

    /// <summary>Sets the Legendre functions of one order, each without its power of cos(latitude).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetLegendre(int order, float sectorial, Vector<float> z)
    {
        Span<Vector<float>> p = legendre.AsSpan(PlaceFactor.OfLegendre(order, order), HighestDegree + 1);
        Vector<float> p0 = new(sectorial), p1 = z * ((2 * order + 1) * sectorial);
        Vector<float> p2 = Next(order + 2, order, z, p1, p0), p3 = Next(order + 3, order, z, p2, p1);
        (p[0], p[1], p[2], p[3]) = (p0, p1, p2, p3);
        if (order < 2)
        {
            p[4] = Next(order + 4, order, z, p3, p2);
            p[5] = Next(order + 5, order, z, p[4], p3);
            p[6] = Next(order + 6, order, z, p[5], p[4]);
        }
    }

    /// <summary>Sets <see cref="g"/> to the day's matrix times the nodes' place factors.</summary>
    private void Vary(in DensityNodes nodes)
    {
        // On the unit sphere, P(n, m)·cos(m·t) is a polynomial in sin(latitude) times a polynomial in the two other coordinates.
        Vector<float> x = nodes.TowardMidnight, y = nodes.TowardDawn, z = nodes.SinLatitude, x2 = x * x - y * y, y2 = 2 * x * y;
        SetLegendre(0, 1, z);
        SetLegendre(1, 1, z);
        SetLegendre(2, 3, z);
        SetLegendre(3, 15, z);
        Span<Vector<float>> wave = waves, functions = legendre;
        (wave[0], wave[2], wave[3], wave[4], wave[5], wave[6], wave[7]) = (Vector<float>.One, x, y, x2, y2, x2 * x - y2 * y, y2 * x + x2 * y);

        ReadOnlySpan<float> rows = matrix;
        Vector<float> g0 = default, g1 = default, g2 = default, g3 = default, g4 = default, g5 = default;
        Vector<float> g6 = default, g7 = default, g8 = default, g9 = default, g10 = default;
        for (int place = 0; place < Legendres.Length; place++)
        {
            Vector<float> factor = functions[Legendres[place]] * wave[Sinusoids[place]];
            ReadOnlySpan<float> row = rows.Slice(place * Width, QuantityCount);
            (g0, g1, g2) = (MultiplyAdd(factor, new(row[0]), g0), MultiplyAdd(factor, new(row[1]), g1), MultiplyAdd(factor, new(row[2]), g2));
            (g3, g4, g5) = (MultiplyAdd(factor, new(row[3]), g3), MultiplyAdd(factor, new(row[4]), g4), MultiplyAdd(factor, new(row[5]), g5));
            (g6, g7, g8) = (MultiplyAdd(factor, new(row[6]), g6), MultiplyAdd(factor, new(row[7]), g7), MultiplyAdd(factor, new(row[8]), g8));
            (g9, g10) = (MultiplyAdd(factor, new(row[9]), g9), MultiplyAdd(factor, new(row[10]), g10));
        }

        (g[0], g[1], g[2], g[3], g[4], g[5], g[6], g[7], g[8], g[9], g[10]) = (g0, g1, g2, g3, g4, g5, g6, g7, g8, g9, g10);
    }
}
