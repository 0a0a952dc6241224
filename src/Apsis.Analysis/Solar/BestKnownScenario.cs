namespace Apsis.Analysis.Solar;

/// <summary>What was observed, and after it the best forecast that can be made, with the futures around that.</summary>
/// <param name="Hindsight">Whether to use the whole record, whatever the as-of date.</param>
internal sealed record BestKnownScenario(bool Hindsight) : SolarScenario
{
    private const int StaleDays = 7;

    /// <summary>Whether the publishers' forecasts are used. If not, the trend is our own McNish-Lincoln regression alone.</summary>
    public bool FollowsIssued { get; init; } = true;

    public override string Name => Hindsight ? "observed" : FollowsIssued ? "forecast" : "mcnish-lincoln";

    internal override bool UsesHindsight => Hindsight;

    internal override bool IsUncertain => true;

    internal override SolarTimeline Build(SolarData data, DateTime asOf, DateOnly first, DateOnly last) =>
        Outlook(data, asOf).Central(first, last);

    internal override SolarTimeline Member(SolarData data, DateTime asOf, DateOnly first, DateOnly last, int seed, int member) =>
        Outlook(data, asOf).Member(first, last, seed, member);

    internal override IEnumerable<string> Warnings(SolarData data, DateTime asOf)
    {
        SolarOutlook outlook = Outlook(data, asOf);
        ObservedRecord record = outlook.Known.Observed;
        int Age(DateOnly day) => DateOnly.FromDateTime(asOf).DayNumber - day.DayNumber;
        if (record.LastFluxDay is not { } last)
        {
            yield return outlook.Monthly is null
                ? "Running on the built-in solar-cycle climatology: the catalog has no solar data for this date."
                : "The catalog has no observed solar flux for this date; only forecasts are used.";
        }
        else if (Age(last) > StaleDays)
        {
            yield return FormattableString.Invariant(
                $"The observed solar flux is stale: it ends on {last:O}, {Age(last)} days before the as-of date.");
        }
        else if (record.LastApDay is not { } lastAp)
        {
            yield return "The catalog has no observed Ap for this date; a forecast or the climatology stands in.";
        }
        else if (Age(lastAp) > StaleDays)
        {
            yield return FormattableString.Invariant(
                $"The observed Ap is stale: it ends on {lastAp:O}, {Age(lastAp)} days before the as-of date.");
        }

        if (!FollowsIssued && outlook.Regression is null && record.LastFluxDay is not null)
        {
            yield return "A McNish-Lincoln forecast needs 13 whole months of flux in the present solar cycle; the mean cycle stands in.";
        }

        if (outlook.Climatology.UsesHindsight)
        {
            yield return "No solar cycle had been measured in full by this date, so that of 1954 to 1964 stands in, in hindsight.";
        }
    }

    private SolarOutlook Outlook(SolarData data, DateTime asOf) =>
        data.OutlookAt(Hindsight && data.AllKnownAt > asOf ? data.AllKnownAt : asOf, FollowsIssued);
}
