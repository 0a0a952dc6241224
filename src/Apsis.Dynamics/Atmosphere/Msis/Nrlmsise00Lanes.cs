using System.Numerics;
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
    private static readonly LaneGas[] Gases = LaneGas.Tabulate(All, MeanLowerThermosphere());

    private readonly LaneVariations variations = new();
    private (int DayOfYear, double Flux, double MeanFlux, double Ap, ApHistory? History) prepared;

    public void Prepare(int dayOfYear, in SolarActivity activity)
    {
        if (activity.F107 != prepared.Flux || dayOfYear != prepared.DayOfYear || activity.F107Mean81 != prepared.MeanFlux
            || activity.Ap != prepared.Ap || !ReferenceEquals(activity.History, prepared.History))
        {
            variations.Prepare(dayOfYear, activity);
            prepared = (dayOfYear, activity.F107, activity.F107Mean81, activity.Ap, activity.History);
        }
    }

    /// <summary>In kg/m³. Lanes below the join height get the density at the join.</summary>
    public Vector<float> Density(in DensityNodes nodes)
    {
        ReadOnlySpan<Vector<float>> g = variations.At(nodes);
        Vector<float> one = Vector<float>.One, height = Vector.MaxNative(nodes.HeightKm, Of(JoinHeight));
        Vector<float> cosTwice = one - 2 * nodes.SinLatitude * nodes.SinLatitude;
        Vector<float> surface = MultiplyAdd(cosTwice, Of(-0.0026373 * 980.616), Of(980.616));
        Vector<float> radius = surface / MultiplyAdd(cosTwice, Of(2.27e-9 / 2e-5), Of(3.085462e-6 / 2e-5));
        Vector<float> baseRadius = radius + Of(BatesProfile.BaseHeight), peakRadius = radius + Of(HotPeak);
        Vector<float> pull = surface * radius * radius * (float)(1 / MsisUnits.GasConstant);
        Vector<float> hydrostatic = pull / (baseRadius * baseRadius);
        Vector<float> rise = (height - Of(BatesProfile.BaseHeight)) * baseRadius / (radius + height);

        Vector<float> exospheric = (one + g[ExosphericLane]) * (float)MeanExospheric, atBase = (one + g[BaseLane]) * (float)MeanBase;
        Vector<float> range = exospheric - atBase, gradient = (one + g[GradientLane]) * (float)MeanGradient;
        Vector<float> cooling = -Log(MultiplyAdd(Exp(-rise * gradient / range), -range / atBase, exospheric / atBase));
        Vector<float> column = hydrostatic / exospheric * (rise - cooling * (range / gradient));

        Vector<float> belowPeak = Exp((Of(HotPeak) - height) * (float)(1 / HotWidth)) - one;
        Vector<float> hotColumn = MultiplyAdd(hydrostatic, rise, pull / (peakRadius * peakRadius) * (float)HotWidth * belowPeak);
        Vector<float> density = (float)(HotMolarMass * MsisUnits.AtomicMass)
            * Exp(Of(LogHotBaseDensity) + g[GasVector.AnomalousOxygen] - (float)(HotMolarMass / HotTemperature) * hotColumn);
        float fluxExcess = (float)(prepared.MeanFlux - 150);
        for (int index = 0; index < Gases.Length; index++)
        {
            LaneGas gas = Gases[index];
            Vector<float> log = g[index] + new Vector<float>(gas.LogBaseDensity);
            log = MultiplyAdd(column, new(-gas.MolarMass), MultiplyAdd(cooling, new(gas.Expansion), log));
            log += Vector.GreaterThanAll(height, new(gas.Ceiling))
                ? new(gas.DepartureAloft(fluxExcess))
                : gas.Corrections(height, cooling, column, g[GasVector.MolecularNitrogen] - g[index], fluxExcess);
            density = MultiplyAdd(new(gas.ParticleMass), Exp(log), density);
        }

        return density;
    }

    private static SplineLayer MeanLowerThermosphere() => Nrlmsise00Layers.LowerThermosphere(
        new(new(Math.Sqrt(1.0 / 3)), MeanExospheric, MeanBase, MeanGradient), Nrlmsise00Layers.Unvaried);
}
