using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Runs;

namespace Apsis.Pipeline.Requests;

/// <summary>The night's work. As <c>apsis nightly</c>. Its paths are loaded, and select nothing: every satellite in orbit runs.</summary>
public sealed record NightlyRequest : BatchRequest
{
    /// <summary>Whether to download nothing, and work with the paths and the catalog.</summary>
    public bool Offline { get; init; }

    /// <summary>A JSON list of sources in place of the built-in one.</summary>
    public string? SourcesFile { get; init; }

    /// <inheritdoc cref="UpdateRequest.WaitForNetworkMinutes"/>
    public double WaitForNetworkMinutes { get; init; }

    /// <summary>
    /// Keeps the curves, samples and arcs of runs for this long, and removes older ones but for each satellite's newest. Unless set, a
    /// night removes those of the night before, and leaves every other run alone.
    /// </summary>
    public double? KeepDetailDays { get; init; }

    /// <summary>Whether every satellite raises every kind of alert. Unless set, only the user's own do, and real re-entries.</summary>
    public bool AlertAll { get; init; }

    /// <summary>The horizon, the height of re-entry and the method.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    internal UpdateRequest Update =>
        new() { SourcesFile = SourcesFile, WaitForNetworkMinutes = WaitForNetworkMinutes, Satellites = NamedIds ?? [] };

    internal override string Verb => "nightly";

    internal override RunSeries? Series => RunSeries.Nightly;

    private protected override bool HasWhatIfOptions => false;

    internal override CommandWords OwnWords() => CommandWords.Of(Lifetime);

    internal override void Validate()
    {
        Require.That(Shard is null && TypedOrbit is null, "nightly takes neither a shard nor a typed orbit.");
        base.Validate();
        Update.Validate();
        Require.Lifetime(Lifetime);
        Require.That(!Offline || SourcesFile is null, "--offline downloads nothing, so it does not go with --sources.");
        Require.Within(KeepDetailDays, "--keep-detail-days", 0, 100_000);
    }
}
