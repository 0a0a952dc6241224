using System.Numerics;
using System.Runtime.CompilerServices;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>A <see cref="Species"/> as the fast path wants it: in single precision, with its turbopause level fixed.</summary>
internal sealed class LaneGas
{
    /// <summary>A correction to a logarithm that is smaller than exp(−this) in every lane is not worth its exponentials.</summary>
    private const float Negligible = 14;

    private readonly float mixedOffset;
    private readonly float sharpness;
    private readonly float logMixingRatio;
    private readonly Step? mixing;
    private readonly Step[] departures;
    private readonly float sizeAloft;
    private readonly float sizeAloftPerFlux;

    private LaneGas(Species gas, double offset, double logMixedNitrogen)
    {
        MolarMass = (float)gas.MolarMass;
        Expansion = (float)(1 + gas.ThermalDiffusion);
        LogBaseDensity = (float)gas.LogBaseDensity;
        ParticleMass = (float)(gas.MolarMass * MsisUnits.AtomicMass);
        MixingCeiling = (float)gas.Ceiling;
        mixedOffset = (float)offset;
        sharpness = (float)(Species.JoinSharpness / (Species.MixedMolarMass - gas.MolarMass));
        logMixingRatio = (float)(Math.Log(gas.Mixing?.Ratio ?? 1) + logMixedNitrogen - gas.LogBaseDensity - offset);
        mixing = gas.Mixing is null ? null : new(new(1, gas.Mixing.Fade), MixingCeiling);
        departures = Array.ConvertAll(gas.Departures, departure => new Step(departure, MixingCeiling));
        Ceiling = MixingCeiling;

        // A departure that goes on at all heights rises to its full size, which it is within 1e-4 of nine scales above its middle.
        foreach (Departure lasting in Array.FindAll(gas.Departures, departure => departure.AtAllHeights))
        {
            (sizeAloft, sizeAloftPerFlux) = ((float)lasting.Size, (float)(lasting.Size * lasting.PerFlux));
            Ceiling = Math.Max(Ceiling, (float)(lasting.Fade.Height - 9 * lasting.Fade.Scale));
        }
    }

    public float MolarMass { get; }

    /// <summary>In kilograms.</summary>
    public float ParticleMass { get; }

    /// <summary>One plus the thermal diffusion factor.</summary>
    public float Expansion { get; }

    public float LogBaseDensity { get; }

    /// <summary>The height in km above which <see cref="Corrections"/> is <see cref="DepartureAloft"/>.</summary>
    public float Ceiling { get; }

    private float MixingCeiling { get; }

    /// <summary>The gases with their turbopause levels in one profile.</summary>
    public static LaneGas[] Tabulate(Species[] gases, SplineLayer lower)
    {
        double Offset(Species gas)
        {
            ColumnPoint level = lower.At(gas.Turbopause);
            return level.LogThinning(gas.MolarMass, gas.ThermalDiffusion) - level.LogThinning(Species.MixedMolarMass, 0);
        }

        Species nitrogen = gases[GasVector.MolecularNitrogen];
        return Array.ConvertAll(gases, gas => new LaneGas(gas, Offset(gas), nitrogen.LogBaseDensity + Offset(nitrogen)));
    }

    public float DepartureAloft(float meanFluxExcess) => sizeAloft + sizeAloftPerFlux * meanFluxExcess;

    /// <summary>What mixing and chemistry add to the number density's logarithm. The gap is N₂'s G less the gas's own.</summary>
    public Vector<float> Corrections(
        Vector<float> height, Vector<float> cooling, Vector<float> column, Vector<float> gapToNitrogen, float meanFluxExcess)
    {
        Vector<float> change = default, mixes = Vector.LessThanOrEqual(height, new(MixingCeiling)).As<int, float>();
        Vector<float> excess = sharpness
            * (new Vector<float>(mixedOffset) + (1 - Expansion) * cooling + (MolarMass - (float)Species.MixedMolarMass) * column);
        if (Vector.GreaterThanAny(excess, new(-Negligible)))
        {
            change = (Log(Vector<float>.One + Exp(excess)) * (1 / sharpness)) & mixes;
        }

        if (mixing is not null)
        {
            change += (new Vector<float>(logMixingRatio) + gapToNitrogen) * mixing.At(height, 0);
        }

        foreach (Step departure in departures)
        {
            change += departure.At(height, meanFluxExcess);
        }

        return change;
    }

    /// <summary>A <see cref="Departure"/> in every lane.</summary>
    private sealed class Step(Departure departure, float gasCeiling)
    {
        private readonly float size = (float)departure.Size;
        private readonly float sizePerFlux = (float)(departure.Size * departure.PerFlux);
        private readonly float middle = (float)departure.Fade.Height;
        private readonly float rate = (float)(1 / departure.Fade.Scale);
        private readonly float secondRate = (float)(1 / (departure.Fade.SecondScale ?? departure.Fade.Scale));

        /// <summary>Above this the model drops it, or it has faded away.</summary>
        private readonly float ceiling = departure.AtAllHeights
            ? float.PositiveInfinity
            : Math.Min(gasCeiling, FadedAway(departure));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector<float> At(Vector<float> height, float meanFluxExcess)
        {
            Vector<int> applies = Vector.LessThanOrEqual(height, new(ceiling));
            if (applies == Vector<int>.Zero)
            {
                return default;
            }

            Vector<float> above = height - new Vector<float>(middle), growth = Exp(above * rate);
            if (secondRate != rate)
            {
                growth = 0.5f * (growth + Exp(above * secondRate));
            }

            return (new Vector<float>(size + sizePerFlux * meanFluxExcess) / (Vector<float>.One + growth)) & applies.As<int, float>();
        }

        private static float FadedAway(Departure departure) =>
            (float)(departure.Fade.Height + departure.Fade.Scale * (Negligible + Math.Log(Math.Abs(departure.Size))));
    }
}
