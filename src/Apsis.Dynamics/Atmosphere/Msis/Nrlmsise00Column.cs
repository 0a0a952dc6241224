using System.Runtime.Intrinsics;
using static Apsis.Dynamics.Atmosphere.Msis.Nrlmsise00Gases;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>NRLMSISE-00 at one point, in double precision: the plain path. One thread owns an instance.</summary>
internal sealed class Nrlmsise00Column
{
    /// <summary>Above this height in km the model no longer varies the lower thermosphere.</summary>
    private const double KnotCeiling = 300;

    /// <summary>Between this height in km and the top of the mesosphere, the composition goes over to that of mixed air.</summary>
    private const double FullyMixedHeight = 62.5;

    private const int Reference = GasVector.MolecularNitrogen;

    private static readonly VariationSet<double> Upper = new(
        [.. Quantities, .. Nrlmsise00Layers.Knots(toTheGround: false)], localOnly: false);
    private static readonly Lazy<VariationSet<double>> Lower = new(() => new(Nrlmsise00Layers.Knots(toTheGround: true), localOnly: false));
    private static readonly GasMixture Gases = new(All);
    private static readonly Vector512<double> MolarMasses = Gases.MolarMasses.WithElement(GasVector.AnomalousOxygen, HotMolarMass);

    private readonly VariationEvaluator upper = new(Upper);
    private VariationEvaluator? lower;
    private (int DayOfYear, double Value) tilt;

    /// <summary>The air at a point. With <paramref name="localOnly"/>, without the terms in longitude and universal time.</summary>
    public AtmosphereState At(in MsisPoint point, in SolarActivity activity, bool localOnly = false)
    {
        var functions = new PlaceFunctions(point, localOnly);
        ReadOnlySpan<double> g = upper.At(point, functions, activity);

        // The model stops varying the exospheric temperature below the join, and the gradient at the top of the mesosphere.
        double height = Math.Max(point.HeightKm, Nrlmsise00Layers.MesosphereTop);
        var bates = new BatesProfile(
            new(functions.SinLatitude),
            MeanExospheric * (height > JoinHeight ? 1 + g[ExosphericLane] : 1),
            MeanBase * (1 + g[BaseLane]),
            MeanGradient * (height > Nrlmsise00Layers.MesosphereTop ? 1 + g[GradientLane] : 1));

        ColumnPoint level = height >= JoinHeight ? bates.At(height) : default;
        Vector512<double> offsets = default;
        if (height <= Gases.MixingCeiling)
        {
            SplineLayer layer = Nrlmsise00Layers.LowerThermosphere(
                bates, height < KnotCeiling ? g[FirstKnotLane..] : Nrlmsise00Layers.Unvaried);
            tilt = tilt.DayOfYear == point.DayOfYear ? tilt : (point.DayOfYear, TurbopauseTilt(point.DayOfYear));
            offsets = Gases.MixedOffsets(layer.At(Gases.Turbopauses(1 + functions.SinLatitude * tilt.Value)));
            level = height >= JoinHeight ? level : layer.At(height);
        }

        Vector512<double> numbers = GasVector.Exp(Gases.LogNumbers(height, level, Vector512.Create(g), offsets, activity.F107Mean81)
            .WithElement(GasVector.AnomalousOxygen, LogAnomalousOxygen(bates.Gravity, height, g[GasVector.AnomalousOxygen])));
        if (point.HeightKm < height)
        {
            double logMixedNitrogen = All[Reference].LogBaseDensity + g[Reference] + offsets[Reference]
                + level.LogThinning(Species.MixedMolarMass, 0);
            level = Nrlmsise00Layers.InMixedAir(
                bates.Gravity, point.HeightKm, (lower ??= new(Lower.Value)).At(point, functions, activity));
            numbers = MixDown(point.HeightKm, level, Math.Exp(logMixedNitrogen), numbers);
        }

        return GasVector.Air(numbers, MolarMasses, MsisUnits.AtomicMass, level.Temperature)
            with
        { ExosphericTemperature = bates.Exospheric };
    }

    private static double LogAnomalousOxygen(LocalGravity gravity, double height, double g)
    {
        const double MassOverTemperature = HotMolarMass / HotTemperature;
        double column = gravity.Hydrostatic(BatesProfile.BaseHeight) * gravity.Geopotential(height, BatesProfile.BaseHeight);
        double cutOff = gravity.Hydrostatic(HotPeak) * HotWidth * (Math.Exp(Math.Max((HotPeak - height) / HotWidth, -100)) - 1);
        return LogHotBaseDensity + g - MassOverTemperature * (column + cutOff);
    }

    /// <summary>Carries the densities at the top of the mesosphere down into mixed air, where there are no free atoms.</summary>
    private static Vector512<double> MixDown(double height, ColumnPoint level, double mixedNitrogenAtTop, Vector512<double> atTop)
    {
        double unmixed = Math.Max(0, (height - FullyMixedHeight) / (Nrlmsise00Layers.MesosphereTop - FullyMixedHeight));
        double nitrogen = Math.Exp(level.LogThinning(Species.MixedMolarMass, 0))
            * double.Lerp(mixedNitrogenAtTop, atTop[Reference], unmixed);
        return nitrogen * GasVector.Of(
            helium: Ratio(GasVector.Helium), molecularNitrogen: 1,
            molecularOxygen: Ratio(GasVector.MolecularOxygen), argon: Ratio(GasVector.Argon));

        double Ratio(int gas) => double.Lerp(All[gas].Mixing!.Ratio, atTop[gas] / atTop[Reference], unmixed);
    }
}
