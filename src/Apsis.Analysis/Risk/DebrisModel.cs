namespace Apsis.Analysis.Risk;

/// <summary>The flux above each of some sizes in metres, in order of size, on one orbit.</summary>
internal sealed record SizeSpectrum(OrbitSize Orbit, IReadOnlyList<(double Size, double Flux)> Values, RiskSource Source)
{
    /// <summary>A size within this share of a stated one is that one.</summary>
    private const double Rounding = 1e-3;

    /// <summary>The flux above a size, as a power law between the stated ones; null outside them.</summary>
    public FluxPoint? Above(double size)
    {
        foreach ((int index, (double upper, double upperFlux)) in Values.Index())
        {
            if (Math.Abs(upper - size) <= Rounding * size)
            {
                return new(Orbit, upperFlux, Source);
            }

            if (upper > size && index > 0 && Values[index - 1] is var (lower, lowerFlux) && lower < size)
            {
                double part = Math.Log(size / lower) / Math.Log(upper / lower);
                return new(Orbit, Math.Pow(lowerFlux, 1 - part) * Math.Pow(upperFlux, part), Source);
            }
        }

        return null;
    }
}

/// <summary>Results that may be joined into one table: the runs of one program, or the rows of one list. Immutable.</summary>
/// <param name="spectra">Of two for the same orbit, the first stands.</param>
internal sealed class DebrisModel(IReadOnlyList<SizeSpectrum> spectra)
{
    /// <summary>The sizes that the rules ask about, in metres.</summary>
    public const double LargeSize = 0.1, SmallSize = 0.01;

    public IReadOnlyList<FluxPoint> Large { get; } = [.. spectra.Select(spectrum => spectrum.Above(LargeSize)).OfType<FluxPoint>()];

    public IReadOnlyList<FluxPoint> Small { get; } = [.. spectra.Select(spectrum => spectrum.Above(SmallSize)).OfType<FluxPoint>()];
}
