using Apsis.Analysis.Lifetime;

namespace Apsis.Pipeline.Requests;

/// <summary>When do these satellites come down? As <c>apsis lifetime</c>.</summary>
public sealed record ForecastRequest : BatchRequest
{
    /// <summary>The horizon, the height of re-entry and the method.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    internal override string Verb => "lifetime";

    private protected override bool HasWhatIfOptions => IsWhatIf(Lifetime);

    internal override CommandWords OwnWords() => CommandWords.Of(Lifetime);

    internal override void Validate()
    {
        base.Validate();
        Require.Lifetime(Lifetime);
    }
}
