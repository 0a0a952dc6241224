using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Gases;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>NRLMSISE-00 at one point, in double precision: the plain path. One thread owns an instance.</summary>
internal sealed class Nrlmsise00Column
{
    /// <summary>Above this height in km the model no longer varies the lower thermosphere.</summary>
    private const double KnotCeiling = 300;

    /// <summary>Between this height in km and the top of the mesosphere, the composition goes over to that of mixed air.</summary>
    private const double FullyMixedHeight = 62.5;

    private readonly VariationSet.Evaluator thermosphere = new(Quantities);
    private VariationSet.Evaluator? knots;

    /// <summary>The air at a point. With <paramref name="localOnly"/>, without the terms in longitude and universal time.</summary>
    public AtmosphereState At(in MsisPoint point, in SolarActivity activity, bool localOnly = false)
    {
        var functions = new PlaceFunctions(point, localOnly);
        ReadOnlySpan<double> g = thermosphere.At(point, functions, activity);
        ReadOnlySpan<double> gKnots = point.HeightKm < KnotCeiling
            ? (knots ??= new(Nrlmsise00Layers.Knots)).At(point, functions, activity)
            : Nrlmsise00Layers.Unvaried;

        // The model stops varying the exospheric temperature below the join, and the gradient at the top of the mesosphere.
        double height = Math.Max(point.HeightKm, Nrlmsise00Layers.MesosphereTop);
        var bates = new BatesProfile(
            new(functions.SinLatitude),
            MeanExospheric * (height > JoinHeight ? 1 + g[0] : 1),
            MeanBase * (1 + g[1]),
            MeanGradient * (height > Nrlmsise00Layers.MesosphereTop ? 1 + g[2] : 1));

        Span<double> numbers = stackalloc double[All.Length + 1];
        double tilt = 1 + functions.SinLatitude * TurbopauseTilt(point.DayOfYear);
        (Level level, double logMixedNitrogen) = Gases(bates, height, tilt, activity.F107Mean81, g[FirstGas..], gKnots, numbers);
        numbers[^1] = AnomalousOxygen(bates.Gravity, height, g[FirstGas + All.Length]);
        if (point.HeightKm < height)
        {
            level = Nrlmsise00Layers.InMixedAir(bates.Gravity, point.HeightKm, gKnots);
            MixDown(point.HeightKm, level, Math.Exp(logMixedNitrogen), numbers);
        }

        double mass = HotMolarMass * numbers[^1];
        for (int gas = 0; gas < All.Length; gas++)
        {
            mass += All[gas].MolarMass * numbers[gas];
        }

        var composition = new Composition(numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5], numbers[6], numbers[7]);
        return new(mass * MsisUnits.AtomicMass, level.Temperature, mass / composition.Total)
        {
            ExosphericTemperature = bates.Exospheric,
            Composition = composition,
        };
    }

    /// <summary>Fills in the number densities. Returns the level, and the logarithm of N₂'s mixed profile there.</summary>
    private static (Level Level, double LogMixedNitrogen) Gases(
        in BatesProfile bates, double height, double tilt, double meanFlux, ReadOnlySpan<double> g, ReadOnlySpan<double> gKnots, Span<double> numbers)
    {
        bool anyMixing = height <= All[^1].Ceiling;
        SplineLayer lower = anyMixing ? Nrlmsise00Layers.LowerThermosphere(bates, gKnots) : default;
        Level level = height >= JoinHeight ? bates.At(height) : lower.At(height);
        double mixedThinning = level.LogThinning(Species.MixedMolarMass, 0);
        Species nitrogen = All[Reference];
        double nitrogenMixedBase = anyMixing ? nitrogen.LogBaseDensity + g[Reference] + nitrogen.MixedOffset(lower.At(nitrogen.Turbopause * tilt)) : 0;
        for (int index = 0; index < All.Length; index++)
        {
            Species gas = All[index];
            double logBase = gas.LogBaseDensity + g[index], log = logBase + level.LogThinning(gas.MolarMass, gas.ThermalDiffusion);

            // For helium alone, the model counts the ceiling itself as above.
            bool mixes = gas.MolarMass == 4 ? height < gas.Ceiling : height <= gas.Ceiling;
            if (mixes)
            {
                double mixedBase = index == Reference ? nitrogenMixedBase : logBase + gas.MixedOffset(lower.At(gas.Turbopause));
                log = gas.Blend(log, mixedBase + mixedThinning);
                log += gas.Mixing is var (ratio, fade) ? (Math.Log(ratio) + nitrogenMixedBase - mixedBase) * fade.At(height) : 0;
            }

            foreach (Departure departure in gas.Departures)
            {
                log += mixes || departure.AtAllHeights ? departure.SizeAt(meanFlux) * departure.Fade.At(height) : 0;
            }

            numbers[index] = Math.Exp(log);
        }

        return (level, nitrogenMixedBase + mixedThinning);
    }

    private static double AnomalousOxygen(LocalGravity gravity, double height, double g)
    {
        const double MassOverTemperature = HotMolarMass / HotTemperature;
        double column = gravity.Hydrostatic(BatesProfile.BaseHeight) * gravity.Geopotential(height, BatesProfile.BaseHeight);
        double cutOff = gravity.Hydrostatic(HotPeak) * HotWidth * (Math.Exp((HotPeak - height) / HotWidth) - 1);
        return Math.Exp(LogHotBaseDensity + g - MassOverTemperature * (column + cutOff));
    }

    /// <summary>Carries the densities at the top of the mesosphere down into mixed air, where there are no free atoms.</summary>
    private static void MixDown(double height, Level level, double mixedNitrogenAtTop, Span<double> numbers)
    {
        double unmixed = Math.Max(0, (height - FullyMixedHeight) / (Nrlmsise00Layers.MesosphereTop - FullyMixedHeight));
        double nitrogenAtTop = numbers[Reference];
        double nitrogen = Math.Exp(level.LogThinning(Species.MixedMolarMass, 0)) * double.Lerp(mixedNitrogenAtTop, nitrogenAtTop, unmixed);
        for (int index = 0; index < All.Length; index++)
        {
            bool isAtom = All[index].Parameters == Nrlmsise00Thermosphere.Hydrogen || All[index].Parameters == Nrlmsise00Thermosphere.Nitrogen;
            numbers[index] = index == Reference ? nitrogen
                : All[index].Mixing is var (ratio, _) && !isAtom ? nitrogen * double.Lerp(ratio, numbers[index] / nitrogenAtTop, unmixed)
                : 0;
        }

        numbers[^1] = 0;
    }
}
