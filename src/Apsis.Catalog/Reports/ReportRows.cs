namespace Apsis.Catalog.Reports;

/// <summary>What the catalog lists of a satellite.</summary>
internal sealed record SatelliteRow
{
    public string? Name { get; init; }

    public string? Designator { get; init; }

    public string? ObjectType { get; init; }

    public string? LaunchDate { get; init; }

    public string? DecayDate { get; init; }
}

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

    public string? ObjectType { get; init; }

    public bool IsOwn { get; init; }

    public string Label => Name ?? SatelliteId;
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

    public double? EBand { get; init; }

    public double? TotalDvMS { get; init; }

    public double? YearlyDvMS { get; init; }

    public double? YearlyDvP05MS { get; init; }

    public double? YearlyDvP95MS { get; init; }

    /// <summary>Whether nobody marked it as frozen, and it was watched only for being near a frozen point.</summary>
    public bool? Brief { get; init; }

    public string Label => Name ?? SatelliteId;

    /// <summary>Whether it is meant to keep a control box.</summary>
    public bool HasBox => Brief != true;

    public bool IsOutside => BoxExitUtc is not null && BoxExitUtc[..19] == EpochUtc?[..19];

    /// <summary>Δv is along the track, and negative against the motion.</summary>
    public IReadOnlyList<(string Time, double DeltaV, double? PropellantKg)> Burns =>
    [
        .. from burn in new (string? Time, double? DeltaV, double? Mass)[]
           {
               (Burn1Utc, Burn1DvMS, Burn1PropellantKg), (Burn2Utc, Burn2DvMS, Burn2PropellantKg),
           }
           where burn is { Time: not null, DeltaV: not null }
           select (burn.Time!, burn.DeltaV!.Value, burn.Mass),
    ];

    public string? Burn1Utc { get; init; }

    public string? Burn2Utc { get; init; }

    public double? Burn1DvMS { get; init; }

    public double? Burn2DvMS { get; init; }

    public double? Burn1PropellantKg { get; init; }

    public double? Burn2PropellantKg { get; init; }

    public string? Message { get; init; }

    public bool IsOwn { get; init; }
}

/// <summary>A satellite's standing under one disposal rule.</summary>
internal sealed record VerdictRow
{
    public string SatelliteId { get; init; } = "";

    public string? Name { get; init; }

    public string Rule { get; init; } = "";

    public string? StartUtc { get; init; }

    public double? LimitYears { get; init; }

    public double? LifetimeYears { get; init; }

    public double? Probability { get; init; }

    public string Verdict { get; init; } = "";

    public bool IsMet => !IsMissed && Verdict.EndsWith(" met", StringComparison.Ordinal);

    public bool IsMissed => Verdict.EndsWith("not met", StringComparison.Ordinal);

    public string? Message { get; init; }
}
