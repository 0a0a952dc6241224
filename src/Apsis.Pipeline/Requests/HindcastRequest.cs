using Apsis.Analysis.Lifetime;

namespace Apsis.Pipeline.Requests;

/// <summary>How good would the forecasts of past re-entries have been? As <c>apsis hindcast</c>.</summary>
public sealed record HindcastRequest : BatchRequest
{
    /// <summary>How many days before each re-entry to forecast it; 30, 90, 180 and 365 unless set.</summary>
    public IReadOnlyList<int> LeadDays { get; init => field = [.. value.Distinct().Order()]; } = [30, 90, 180, 365];

    /// <summary>The horizon, the height of re-entry and the method.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    internal override string Verb => "hindcast";

    private protected override bool HasWhatIfOptions => true;

    internal string LeadList => string.Join(',', LeadDays);

    internal override CommandWords OwnWords() => CommandWords.Of(Lifetime).Option("--lead-days", LeadList, new HindcastRequest().LeadList);

    internal override void Validate()
    {
        base.Validate();
        Require.Lifetime(Lifetime);
        Require.That(LeadDays is [> 0, ..], "--lead-days needs at least one lead, of a day or more.");
    }
}
