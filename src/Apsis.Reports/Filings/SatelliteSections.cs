using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Rules;
using Apsis.Dynamics.Time;
using Apsis.Reports.Html;
using Apsis.Reports.Tables;
using static Apsis.Reports.Filings.Parts;

namespace Apsis.Reports.Filings;

/// <summary>The sections of a document on one satellite.</summary>
/// <param name="filing">The satellite.</param>
/// <param name="runNotes">What every result of the run rests on.</param>
internal sealed class SatelliteSections(Filing filing, IReadOnlyList<string> runNotes)
{
    private const string Disclaimer = "Apsis checks only the criteria below, and most of its rules come from secondary sources. "
        + "No verdict here means that a mission is compliant: check the text that binds you.";

    /// <summary>What the standards ask for, and no number here speaks to.</summary>
    private static readonly string[] NeverAssessed =
    [
        "Break-up on re-entry: which parts survive is not modelled.",
        "The probability that the disposal succeeds, and the reliability of the systems that it needs.",
        "Passivation, explosions, and debris that is released in normal operations.",
        "Damage by meteoroids and by debris under 1 cm, and the avoidance of collisions.",
    ];

    private readonly RuleResult[] applicable = [.. filing.Main.Rules.Where(result => result.Verdict != Verdict.NotApplicable)];

    private Disposal Disposal => filing.Disposal;

    /// <summary>The sentences that are about the satellite and not about one rule.</summary>
    private string[] Assumptions => field ??=
    [
        .. ((string[])[.. Disposal.Start.Notes, .. applicable.SelectMany(result => Disposal.Mission.Notes(result.Rule))]).Distinct(),
    ];

    public Markup All() => Markup.Join(
    [
        Section("Summary", Paragraph(Headline()), Verdicts(), Paragraph(BasisSentence()), Callout(Disclaimer)),
        Section("Inputs", InputFacts.Of(Disposal)),
        Section("Decay", Markup.Of(FilingCharts.Decay(filing)), Lifetimes()),
        Section("Rules", [.. applicable.Select(Rule), NotApplicable()]),
        Section("Sensitivity", [.. FilingCharts.Sensitivities(filing).Select(Markup.Of), Paragraph(SensitivityNote()), Suns()]),
        Section("Collision and casualty risk", RiskSection.Of(filing.Risks, applicable)),
        Section("Assumptions", List([.. Assumptions, .. StandingAssumptions(), .. runNotes])),
        Section("Not assessed", List([.. RiskSection.Gaps(filing.Risks), .. NeverAssessed])),
    ]);

    private static string BasisName(bool isBestEstimate) => isBestEstimate ? "best estimate" : "plain convention";

    private string Headline()
    {
        Window life = filing.Main.Lifetime;
        int met = applicable.Count(result => result.Verdict is Verdict.LifetimeCriterionMet or Verdict.GraveyardCriterionMet);
        string fate = double.IsFinite(life.Median)
            ? $"The median re-entry is on {Day(Disposal.Start.Epoch + life.Median)}, {Span(life.Median)} after the orbit's epoch. "
                + $"Nine cases in ten last from {Span(life.P05)} to {Span(life.P95)}."
            : $"It stays in orbit for {Span(null)}.";
        return string.Join(' ', [.. Disposal.Notes(), fate, FormattableString.Invariant($"Criteria met: {met} of {applicable.Length}.")]);
    }

    private Markup Verdicts()
    {
        object?[] OtherVerdict(RuleResult result) =>
            filing.Other?.Rules.Single(other => other.Rule == result.Rule) is { } other
                ? [$"{SweepTable.Short(other.Verdict)}, {Result(other)}"]
                : [];
        string[] otherHeading = filing.Other is { } basis ? [$"By the {BasisName(basis.IsBestEstimate)}"] : [];
        return Table(
            "verdicts",
            ["Rule", "Limit", "Result", "Criterion", .. otherHeading],
            applicable.Select(result => (object?[])
            [
                Markup.Of($"<b>{result.Rule.Name}</b><small>{result.Rule.Clause}</small>"),
                Number(result.LimitYears, "0.##", " years") ?? "graveyard",
                Result(result),
                Badge(SweepTable.Short(result.Verdict)),
                .. OtherVerdict(result),
            ]));
    }

    private string Result(RuleResult result) => result.LimitYears is null ? "see below"
        : result.LifetimeYears == 0 ? "already down"
        : Span(result.LifetimeYears * Instant.SecondsPerYear);

    private string? BasisSentence() => applicable.All(result => result.LimitYears is null) ? null
        : filing.Main.IsBestEstimate
            ? "The verdicts use the best estimate: an atmosphere corrected for its known bias and for its cooling, "
                + "unless a rule prescribes the Sun. The plain convention of the agencies' tools takes the atmosphere as it was published."
            : "The verdicts use the plain convention, as the agencies' tools do: the atmosphere as it was published."
                + (filing.Other is null ? "" : " The best estimate corrects it for its known bias and for its cooling.");

    private Markup Lifetimes() => double.IsInfinity(filing.Main.Lifetime.P05) ? Markup.Empty : Table(
        "figures",
        ["From the epoch", "5%", "Median", "95%", "Median re-entry"],
        new[] { filing.Main, filing.Other }.OfType<FilingBasis>().Select(basis => new object?[]
        {
            Capital(BasisName(basis.IsBestEstimate)), Span(basis.Lifetime.P05), Span(basis.Lifetime.Median), Span(basis.Lifetime.P95),
            double.IsFinite(basis.Lifetime.Median) ? Day(Disposal.Start.Epoch + basis.Lifetime.Median) : "",
        }));

    private Markup Rule(RuleResult result)
    {
        string? basis = result.IsBestEstimate is { } best ? $"; {BasisName(best)}" : null;
        string[] shared = [.. Assumptions.Concat(Disposal.Notes()).SelectMany(ComplianceTable.SentencesOf)];
        string remarks = string.Join(' ', ComplianceTable.SentencesOf(result.Message).Except(shared)
            .Where(sentence => !sentence.StartsWith("By the plain convention", StringComparison.Ordinal)));
        Markup facts = Facts(
            ("Asks for", result.Rule.Demand),
            ("Result", result.LimitYears is null ? null : $"{Result(result)} from {Day(result.Start)} ({result.Statistic}{basis})"),
            ("Down in time", Number(100 * result.Probability, "F0", "% of the cases")),
            ("Solar activity", result.SolarSource),
            ("To meet it", ComplianceTable.Remedy(result) is [_, ..] remedy ? Capital(remedy) + RemedyDates(result) : null),
            ("Notes", remarks is "" ? null : remarks));
        return Markup.Of($"""
            <div class="rule">
            <h3><span>{result.Rule.Name}: {result.Rule.Clause}</span> {Badge(SweepTable.Words(result.Verdict))}</h3>
            {facts}</div>

            """);
    }

    /// <summary>A remedy takes the place of the plan's own change. Without one, it is made when the rule's clock starts.</summary>
    private string RemedyDates(RuleResult result)
    {
        Instant clock = Disposal.NotBeforeRelease(result.Start!.Value);
        string? burn = Day(Disposal.Decay.Burn?.Time ?? clock), sail = Day(Disposal.Decay.Deployment?.Time ?? clock);
        return burn == sail || result.Drag is null ? $", from {burn}" : $"; the burn on {burn}, or the area from {sail}";
    }

    private Markup NotApplicable() => Markup.Join(filing.Main.Rules.Except(applicable).GroupBy(result => result.Message).Select(same =>
        Paragraph($"Not applicable: {string.Join("; ", same.Select(result => $"{result.Rule} ({result.Rule.Clause})"))}. {same.Key}")));

    private string? SensitivityNote() => filing.Sensitivity.ToHeight.Count == 0 ? null
        : "One input changes at a time, and a burn keeps its target. The dashed lines are the dates by which the rules want it down. "
            + "A rule with a statistic of its own can differ from where the median crosses its line.";

    private Markup Suns() => filing.Sensitivity.ToSun.Count == 0 ? Markup.Empty : Table(
        "figures",
        ["Constant Sun of ECSS-E-ST-10-04C", "F10.7 (sfu)", "Ap", "Lifetime from the epoch"],
        filing.Sensitivity.ToSun.Select(level =>
            new object?[] { Capital(level.Sun.Name.Split(':')[^1]), level.Sun.Flux, level.Sun.Ap, Span(level.Lifetime) }));

    private IEnumerable<string> StandingAssumptions()
    {
        if (Disposal.Stated.Manoeuvrable is { } holds)
        {
            yield return holds ? "It holds its orbit, and can avoid collisions, until its mission ends." : "It decays during its mission.";
        }

        if (Disposal.Stated is { Shape.Heading: null } or { Shape: null, Area: not null })
        {
            yield return "The cross-section is a mean over all attitudes that it takes.";
        }

        if (Disposal.Decay.Burn is not null)
        {
            yield return "Burns are impulsive and succeed. The stated mass is that after them, and the propellant has no margin.";
        }

        if (applicable.Any(result => result.Probability is not null))
        {
            double spread = ModelError.Of(Disposal.Start.Ballistic, Math.Min(filing.Main.Lifetime.Median, 25 * Instant.SecondsPerYear));
            yield return $"The error of the drag is log-normal, with a standard deviation of {Number(spread, "F2")} in its logarithm.";
        }
    }

    private string Span(double? seconds) => Parts.Span(seconds, filing.HorizonYears);
}
