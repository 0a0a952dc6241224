namespace Apsis.Analysis.Lifetime;

internal enum PropagationMethod
{
    Averaged,
    Numerical,
}

/// <summary>Which forecasts get the correction of NRLMSISE-00's density.</summary>
internal enum DensityCorrection
{
    /// <summary>Those from element sets.</summary>
    Auto,

    On,
    Off,
}

/// <summary>How far to look, what counts as re-entry, and how to get there.</summary>
/// <param name="HorizonYears">Years from the orbit's epoch.</param>
/// <param name="ReentryHeight">Geodetic height in metres.</param>
internal sealed record LifetimeOptions(double HorizonYears = 100, double ReentryHeight = 120e3)
{
    public PropagationMethod Method { get; init; }

    public DensityCorrection Correction { get; init; }

    /// <summary>The number of cases to propagate in full, or zero for the quick window.</summary>
    public int Samples { get; init; }
}
