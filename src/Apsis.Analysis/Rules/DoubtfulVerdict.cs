using Apsis.Analysis.Ballistics;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>
/// Keeps a verdict from resting on a doubtful Cd·A/m: it stands only if the least favourable plausible value gives it too.
/// </summary>
internal static class DoubtfulVerdict
{
    /// <summary>The result with a word on the doubt, and without its verdict if that depends on it.</summary>
    public static RuleResult Check(RuleResult result, DragDoubt? doubt, Criterion criterion, DecayCase decay)
    {
        if (doubt is null)
        {
            return result;
        }

        double other = result.Verdict == Verdict.LifetimeCriterionMet ? doubt.Low : doubt.High;
        string range = Invariant($"Cd·A/m from {doubt.Low:G2} to {doubt.High:G2} m²/kg");
        if (result.Verdict != Verdict.TooCloseToCall
            && criterion.Judge(decay with { Craft = decay.Craft with { DragAreaOverMass = other } }).Verdict == result.Verdict)
        {
            return result with { Message = Sentences.Join([result.Message, $"The verdict is the same for any {range}."]) };
        }

        string why = $"It cannot be told, because {doubt.Reason}, and the verdict changes for {range}.";
        const string Remedy = "Supply mass_kg, area_m2 and cd, or cd_area_over_mass_m2_kg, or some weeks of element sets without thrust.";
        return result with
        {
            Verdict = Verdict.CannotTell,
            Probability = null,
            Confidence = null,
            Message = Sentences.Join([why, Remedy, result.Message]),
        };
    }
}
