using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>The gases of an MSIS model, evaluated side by side as a <see cref="GasVector"/> (Hedin 1987, A12 to A21). Immutable.</summary>
internal sealed class GasMixture
{
    private const int Reference = GasVector.MolecularNitrogen;

    private readonly Species[] gases;
    private readonly Vector512<double> logBaseDensity;
    private readonly Vector512<double> thermalDiffusion;
    private readonly Vector512<double> ceiling;
    private readonly Vector512<double> sharpness;
    private readonly Vector512<double> bluntness;
    private readonly Vector512<double> logMixingRatio;
    private readonly Vector512<double> turbopause;
    private readonly Fades mixingFades;
    private readonly Departures[] departures;

    public GasMixture(Species[] gases)
    {
        this.gases = gases;
        MolarMasses = Across(gas => gas.MolarMass);
        logBaseDensity = Across(gas => gas.LogBaseDensity);
        thermalDiffusion = Across(gas => gas.ThermalDiffusion);
        ceiling = Across(gas => gas.Ceiling);
        turbopause = Across(gas => gas.Turbopause).WithElement(GasVector.AnomalousOxygen, gases[0].Turbopause);
        sharpness = Vector512.Create(Species.JoinSharpness) / (Vector512.Create(Species.MixedMolarMass) - MolarMasses);
        bluntness = Vector512<double>.One / sharpness;
        logMixingRatio = Across(gas => Math.Log(gas.Mixing?.Ratio ?? 1));
        mixingFades = new(this, gas => gas.Mixing?.Fade);
        departures = [new(this, 0), new(this, 1)];
        foreach (Species gas in gases)
        {
            MixingCeiling = Math.Max(MixingCeiling, gas.Ceiling);
        }
    }

    public Vector512<double> MolarMasses { get; }

    /// <summary>The height in km above which every gas is in diffusive equilibrium.</summary>
    public double MixingCeiling { get; }

    /// <summary>The height of each gas's turbopause, with that of N₂ at <paramref name="tilt"/> times its usual one.</summary>
    public Vector512<double> Turbopauses(double tilt) => turbopause.WithElement(Reference, tilt * turbopause[Reference]);

    /// <summary>
    /// The logarithm of each mixed profile's density at 120 km over the diffusive one's, if the two meet at these levels.
    /// </summary>
    public Vector512<double> MixedOffsets(in Levels turbopauses) =>
        thermalDiffusion * turbopauses.Cooling - (MolarMasses - Vector512.Create(Species.MixedMolarMass)) * turbopauses.Column;

    /// <summary>
    /// The logarithms of the number densities at a level, given each gas's G. The offsets matter only below the ceiling.
    /// </summary>
    public Vector512<double> LogNumbers(
        double height, in ColumnPoint level, Vector512<double> g, Vector512<double> mixedOffsets, double meanFlux)
    {
        Vector512<double> at = Vector512.Create(height), logBase = logBaseDensity + g;
        Vector512<double> logs = logBase + (Vector512<double>.One + thermalDiffusion) * level.Cooling - MolarMasses * level.Column;
        if (height <= MixingCeiling)
        {
            Vector512<double> mixedBase = logBase + mixedOffsets;
            Vector512<double> blend = Blend(mixedBase + Vector512.Create(level.LogThinning(Species.MixedMolarMass, 0)) - logs);
            Vector512<double> toRatio = (logMixingRatio + Vector512.Create(mixedBase[Reference]) - mixedBase) * mixingFades.At(at);
            logs += (blend + toRatio) & Vector512.LessThanOrEqual(at, ceiling);
        }

        foreach (Departures departure in departures)
        {
            logs += departure.At(at, meanFlux);
        }

        return logs;
    }

    /// <summary>
    /// What the mixed profile adds to the diffusive one's logarithm (A12a). The model cuts the blend off far from the turbopause.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector512<double> Blend(Vector512<double> mixedExcess)
    {
        Vector512<double> x = sharpness * mixedExcess, limit = Vector512.Create(10.0);
        Vector512<double> soft = Vector512.Log(Vector512<double>.One + GasVector.Exp(x)) * bluntness;
        return Vector512.ConditionalSelect(Vector512.GreaterThan(x, limit), mixedExcess, soft) & Vector512.GreaterThanOrEqual(x, -limit);
    }

    /// <summary>One number for each gas, and zero in the spare lane.</summary>
    private Vector512<double> Across(Func<Species, double> value)
    {
        var lanes = new double[Vector512<double>.Count];
        for (int gas = 0; gas < gases.Length; gas++)
        {
            lanes[gas] = value(gases[gas]);
        }

        return Vector512.Create(lanes);
    }

    /// <summary>A <see cref="Fade"/> for each gas; zero for a gas that has none.</summary>
    private sealed class Fades(GasMixture mixture, Func<Species, Fade?> fadeOf)
    {
        private readonly Vector512<double> present = mixture.Across(gas => fadeOf(gas) is null ? 0 : 1);
        private readonly Vector512<double> middle = mixture.Across(gas => fadeOf(gas)?.Height ?? 0);
        private readonly Vector512<double> rate = mixture.Across(gas => 1 / fadeOf(gas)?.Scale ?? 0);
        private readonly Vector512<double> secondRate = mixture.Across(gas => 1 / (fadeOf(gas)?.SecondScale ?? fadeOf(gas)?.Scale) ?? 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<double> At(Vector512<double> height)
        {
            Vector512<double> above = height - middle, growth = GasVector.Exp(above * rate);
            if (secondRate != rate)
            {
                growth = 0.5 * (growth + GasVector.Exp(above * secondRate));
            }

            return present / (Vector512<double>.One + growth);
        }
    }

    /// <summary>The first <see cref="Departure"/> of each gas, or the second.</summary>
    private sealed class Departures(GasMixture mixture, int rank)
    {
        private readonly Fades fades = new(mixture, gas => Of(gas, rank)?.Fade);
        private readonly Vector512<double> size = mixture.Across(gas => Of(gas, rank)?.Size ?? 0);
        private readonly Vector512<double> perFlux = mixture.Across(gas => Of(gas, rank)?.PerFlux ?? 0);
        private readonly Vector512<double> ceiling = mixture.Across(
            gas => Of(gas, rank) is not { } departure ? 0 : departure.AtAllHeights ? double.PositiveInfinity : gas.Ceiling);

        public Vector512<double> At(Vector512<double> height, double meanFlux) => Vector512.GreaterThanAll(height, ceiling)
            ? default
            : (size * (Vector512<double>.One + perFlux * (meanFlux - 150)) * fades.At(height))
                & Vector512.LessThanOrEqual(height, ceiling);

        private static Departure? Of(Species gas, int rank) => rank < gas.Departures.Length ? gas.Departures[rank] : null;
    }
}
