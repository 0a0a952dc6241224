using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Storage;

namespace Apsis.Pipeline.Requests;

/// <summary>How good would the forecasts of past re-entries have been? As <c>apsis hindcast</c>.</summary>
public sealed record HindcastRequest : BatchRequest
{
    /// <summary>The solar futures of every date are held at once.</summary>
    private const int MaxDates = 60;

    /// <summary>How many days before each re-entry to forecast it; 30, 90, 180 and 365 unless set.</summary>
    public IReadOnlyList<int> LeadDays { get; init => field = [.. value.Distinct().Order()]; } = [30, 90, 180, 365];

    /// <summary>
    /// In place of the leads: the days as of which to forecast every object then in orbit, whether it has fallen since or not.
    /// </summary>
    public IReadOnlyList<DateOnly> Dates { get; init => field = [.. value.Distinct().Order()]; } = [];

    /// <summary>The horizon, the height of re-entry and the method.</summary>
    public LifetimeOptions Lifetime { get; init; } = new();

    internal override string Verb => "hindcast";

    private protected override bool HasWhatIfOptions => true;

    internal string LeadList => string.Join(',', LeadDays);

    internal string? DateList => Dates.Count == 0 ? null : string.Join(',', Dates.Select(date => SqlText.Of(date)));

    internal DateTime[] Times => [.. Dates.Select(date => date.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc))];

    internal override CommandWords OwnWords() =>
        CommandWords.Of(Lifetime).Option("--lead-days", LeadList, new HindcastRequest().LeadList).Option("--dates", DateList);

    internal override void Validate()
    {
        base.Validate();
        Require.Lifetime(Lifetime);
        Require.That(LeadDays is [> 0, ..], "--lead-days needs at least one lead, of a day or more.");
        Require.That(
            Dates.Count <= MaxDates, FormattableString.Invariant($"--dates takes at most {MaxDates} dates. Split them between runs."));
        Require.That(Dates.Count == 0 || LeadList == new HindcastRequest().LeadList, "Give --lead-days or --dates, not both.");
    }
}
