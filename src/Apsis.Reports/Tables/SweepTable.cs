using Apsis.Analysis.Rules;
using Apsis.Catalog;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Time;
using static Apsis.Reports.Tables.Rounding;

namespace Apsis.Reports.Tables;

/// <summary>The rows of a sweep: one for each case.</summary>
internal static class SweepTable
{
    public static Rows Of(TradeStudy study) => new(
        [
            .. study.Names, "lifetime_days", "lifetime_p05_days", "lifetime_p95_days", "reentry_utc", "basis",
            .. study.Rules.Select(rule => $"{Column(rule)}_verdict"), .. study.Rules.Select(rule => $"{Column(rule)}_years"),
            "plan_perigee_km", "plan_delta_v_m_s", "plan_propellant_kg", "message",
        ],
        study.Cases.Select(one => Row(study, one.Values, one.Point)));

    /// <summary>The same for a terminal: years, short verdicts, and beneath them what every case assumed and why any failed.</summary>
    public static void Write(TextWriter output, TradeStudy study)
    {
        bool burns = study.Cases.Any(one => one.Point.Burn is not null);
        TextTable.Write(output, new(
            [.. study.Names, "years", "5%", "95%", .. study.Rules.Select(rule => rule.Name), .. burns ? ["m/s", "kg"] : (string[])[]],
            study.Cases.Select(one => (IReadOnlyList<object?>)
            [
                .. one.Values.Select(value => (object)(decimal)value),
                .. new[] { one.Point.Lifetime?.Median, one.Point.Lifetime?.P05, one.Point.Lifetime?.P95 }
                    .Select(seconds => Rounded(In(Instant.SecondsPerYear, seconds), "F2")),
                .. ResultsOf(study, one.Point).Select(result => Short(result.Verdict)),
                .. burns ? [Rounded(one.Point.Burn?.DeltaV, "F1"), Rounded(one.Point.Burn?.Propellant, "G3")] : (object?[])[],
            ])));

        string[][] sentences = [.. study.Cases.Select(one => ComplianceTable.SentencesOf(one.Point.Message))];
        IEnumerable<string> failures = study.Cases.Where(one => one.Point.Lifetime is null).Select(one => one.Point.Message ?? "");
        string[] notes =
        [
            FormattableString.Invariant($"Years count from the orbit's epoch; a blank is beyond {study.HorizonYears} years."),
            .. sentences[0].Where(sentence => sentences.All(others => others.Contains(sentence))).Union(failures),
        ];
        output.Write($"\n{string.Join('\n', notes.Select(TextTable.Printable))}\n");
    }

    public static string Words(Verdict verdict) => SqlText.Of(verdict).Replace('_', ' ');

    public static string Short(Verdict verdict) => Words(verdict).Split("criterion ")[^1];

    private static IReadOnlyList<object?> Row(TradeStudy study, double[] values, TradePoint point) =>
    [
        .. values.Cast<object>(),
        In(Instant.SecondsPerDay, point.Lifetime?.Median),
        In(Instant.SecondsPerDay, point.Lifetime?.P05),
        In(Instant.SecondsPerDay, point.Lifetime?.P95),
        SqlText.Seconds(point.Epoch + In(1, point.Lifetime?.Median)),
        point.IsBestEstimate switch { true => "best_estimate", false => "convention", null => null },
        .. ResultsOf(study, point).Select(result => Words(result.Verdict)),
        .. ResultsOf(study, point).Select(result => (object?)result.LifetimeYears),
        point.Burn?.PerigeeHeight / 1000,
        point.Burn?.DeltaV,
        point.Burn?.Propellant,
        point.Message,
    ];

    private static IEnumerable<RuleResult> ResultsOf(TradeStudy study, TradePoint point) =>
        point.Rules.Where(result => study.Rules.Contains(result.Rule));

    private static double? In(double unit, double? seconds) => seconds < double.PositiveInfinity ? seconds / unit : null;

    private static string Column(DisposalRule rule) => rule.Name.Replace('-', '_');
}
