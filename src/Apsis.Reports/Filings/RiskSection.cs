using Apsis.Analysis.Risk;
using Apsis.Analysis.Rules;
using Apsis.Catalog.Storage;
using Apsis.Reports.Html;
using static Apsis.Reports.Filings.Parts;

namespace Apsis.Reports.Filings;

/// <summary>A satellite's risks, against the limits of the authorities whose rules apply to it.</summary>
internal static class RiskSection
{
    private const string NotAssessed = "not assessed";

    public static IEnumerable<Markup> Of(Risks risks, IEnumerable<RuleResult> results)
    {
        (CollisionRisk collision, CasualtyRisk casualty) = risks;
        RiskCriterion[] limits =
        [
            .. results.SelectMany(result => new[] { result.Rule.Collision, result.Rule.Casualty }).OfType<RiskCriterion>()
                .DistinctBy(limit => (limit.Subject, limit.Clause)).OrderBy(limit => limit.Subject, StringComparer.Ordinal),
        ];
        if (limits.Length > 0)
        {
            yield return Table("risks", ["Risk", "Limit", "Result", "Criterion"], limits.Select(limit => new object?[]
            {
                Markup.Of($"{Capital(limit.Subject)}<small>{limit.Clause}</small>"),
                Scientific(limit.Limit),
                Scientific(limit.Figure(risks)) ?? "–",
                Badge(SqlText.Of(limit.Judge(risks)).Replace('_', ' ')),
            }));
        }

        yield return Facts(
            ("Collision, over 10 cm", Scientific(collision.Large) ?? NotAssessed),
            ("Collision, over 1 cm", Scientific(collision.Small) ?? NotAssessed),
            ("Working satellites", Scientific(collision.Working) is { } working ? $"{working} more, if none gave way" : null),
            ("Mean flux over 10 cm", Scientific(collision.MeanFlux) is { } flux ? $"{flux} per m² and year" : null),
            ("Exposure", Number(collision.Years, "F1", " years of the central decay")),
            ("Expected casualties", Scientific(casualty.Expected) ?? NotAssessed),
            ("People under the orbit", Number(casualty.PopulationDensity, "F1", " per km²")));
        yield return Paragraph(string.Join(' ', Notes(risks).Except(Gaps(risks))) is [_, ..] notes ? notes : null);
    }

    /// <summary>The sentences on what was not assessed, and why.</summary>
    public static IEnumerable<string> Gaps(Risks risks) => Notes(risks).Where(note => note.Contains(NotAssessed, StringComparison.Ordinal));

    private static IEnumerable<string> Notes(Risks risks) => [.. risks.Collision.Notes, .. risks.Casualty.Notes];
}
