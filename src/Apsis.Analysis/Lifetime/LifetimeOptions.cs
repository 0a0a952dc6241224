namespace Apsis.Analysis.Lifetime;

/// <summary>How the central case of a lifetime is propagated.</summary>
public enum PropagationMethod
{
    /// <summary>By the method of averages.</summary>
    Averaged,

    /// <summary>By numerical integration, which takes thousands of times as long.</summary>
    Numerical,
}

/// <summary>How far to look, what counts as re-entry, and how to get there.</summary>
public sealed record LifetimeOptions
{
    /// <summary>Years from the orbit's epoch; 100 unless set.</summary>
    public double HorizonYears { get; init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); } = 100;

    /// <summary>The geodetic height in metres that counts as re-entry; 120 km unless set.</summary>
    public double ReentryHeight { get; init; } = 120e3;

    /// <summary>The method; averaged unless set.</summary>
    public PropagationMethod Method { get; init; }

    /// <summary>The number of random cases to propagate in full, or zero for the quick window.</summary>
    public int Samples { get; init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); }
}
