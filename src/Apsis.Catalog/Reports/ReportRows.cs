namespace Apsis.Catalog.Reports;

/// <summary>A satellite's lifetime forecast. Times are the catalog's text.</summary>
internal sealed record ForecastRow
{
    public long RunId { get; init; }

    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string AsOf { get; init; } = "";

    public string? EpochUtc { get; init; }

    public string Outcome { get; init; } = "";

    public double? LifetimeDays { get; init; }

    public string? ReentryUtc { get; init; }

    public string? ReentryP05Utc { get; init; }

    public string? ReentryP95Utc { get; init; }

    public double? PerigeeKm { get; init; }

    public double? ApogeeKm { get; init; }

    public double? CdAreaOverMassM2Kg { get; init; }

    public double? CdAreaOverMassSigmaM2Kg { get; init; }

    public string? BallisticSource { get; init; }

    public bool? Manoeuvring { get; init; }

    /// <summary><c>lowering</c>, <c>climbing</c> or <c>holding</c>; null where no thrust is seen.</summary>
    public string? Thrust { get; init; }

    /// <summary>Whether thrust will keep it up, so that its date is only what would happen if the thrust stopped.</summary>
    public bool IsHeldUp => Manoeuvring == true && Thrust != "lowering";

    public string? SolarSource { get; init; }

    public string? Message { get; init; }

    /// <summary>The day on which it is known to have come down.</summary>
    public string? DecayDate { get; init; }

    /// <summary>Whether the user has typed an orbit or properties for it.</summary>
    public bool IsOwn { get; init; }
}

/// <summary>A date of re-entry beside the one that the run before gave.</summary>
internal sealed record ChangeRow
{
    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string? PreviousReentryUtc { get; init; }

    public string? ReentryUtc { get; init; }

    public double? ShiftDays { get; init; }
}

/// <summary>A satellite's place beside its frozen point.</summary>
internal sealed record WatchRow
{
    public long RunId { get; init; }

    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string Outcome { get; init; } = "";

    public string? EpochUtc { get; init; }

    public double? MeanE { get; init; }

    public double? MeanArgpDeg { get; init; }

    public double? FrozenE { get; init; }

    public double? FrozenArgpDeg { get; init; }

    public double? ArgpBandDeg { get; init; }

    public string? BoxExitUtc { get; init; }

    public double? TotalDvMS { get; init; }

    public string? Message { get; init; }

    public bool IsOwn { get; init; }
}

/// <summary>A satellite's standing under one disposal rule.</summary>
internal sealed record VerdictRow
{
    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string Rule { get; init; } = "";

    public double? LimitYears { get; init; }

    public double? LifetimeYears { get; init; }

    public double? Probability { get; init; }

    public string Verdict { get; init; } = "";

    public bool IsMet => Verdict is "lifetime criterion met" or "graveyard criterion met";

    public bool IsMissed => Verdict is "lifetime criterion not met" or "graveyard criterion not met";

    public string? Message { get; init; }
}
