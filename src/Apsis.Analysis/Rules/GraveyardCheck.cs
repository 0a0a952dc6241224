using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Regions;
using Apsis.Dynamics.Orbits;
using static System.FormattableString;

namespace Apsis.Analysis.Rules;

/// <summary>Holds the orbit that a satellite is left in against the rules for graveyards. One thread owns an instance.</summary>
internal sealed class GraveyardCheck(Disposal disposal)
{
    /// <summary>An orbit of less eccentricity counts as near-circular.</summary>
    private const double NearCircular = 0.1;

    /// <summary>The metres that a raise adds to what the last one lacked.</summary>
    private const double RaiseStep = 500;

    /// <summary>An orbit that dips further than this, in metres, is unstable, and no raise cures it.</summary>
    private const double MaxShortfall = 1500e3;

    private const int MaxRaises = 6;

    /// <summary>The heights of the navigation satellites, which NASA keeps free of near-circular storage orbits.</summary>
    private static readonly ProtectedRegion SemiSynchronous = new(20182e3 - 300e3, 20182e3 + 300e3);

    public RuleResult Under(DisposalRule rule, bool withRemedies)
    {
        GraveyardTerms terms = rule.Graveyard!;
        if (disposal.Final is not { } final || !Applies(terms, final))
        {
            string about = terms.AllowsStorageBelow ? "are left above 2000 km" : "are left in or near the geostationary region";
            return new(rule, Verdict.NotApplicable) { Message = $"It is for orbits that {about}." };
        }

        string[] faults = [.. Faults(terms, final)];
        bool isNearRing = IsNearRing(final.Orbit), seeksRaise = withRemedies && faults.Length > 0 && isNearRing;
        DisposalBurn? raise = seeksRaise ? LeastRaise(terms, final) : null;
        double? formula = terms.HasFormula ? terms.MinPerigee(final.Craft.RadiationAreaOverMass) : null;
        string?[] remarks =
        [
            .. faults,
            faults.Length == 0 ? Invariant($"For 100 years it stays above {disposal.Survey(final).LeastPerigee / 1000:F0} km.") : null,
            seeksRaise && raise is null ? "No circular orbit up to 1,500 km higher keeps clear for 100 years." : null,
            terms.HasFormula
                ? Invariant($"The formula is taken with Cr·A/m = {final.Craft.RadiationAreaOverMass:G3} m²/kg; it asks for the dry mass.")
                : null,
            rule == DisposalRule.IadcGeo && faults.Length > 0 && Entry(final) is null
                ? "It keeps clear for 100 years, which ISO 26872 may accept in place of the formula (unconfirmed)."
                : null,
        ];
        return new(rule, faults.Length == 0 ? Verdict.GraveyardCriterionMet : Verdict.GraveyardCriterionNotMet)
        {
            Start = final.Epoch,
            Statistic = "one propagation of 100 years",
            Burn = raise,
            LeastRaise = (raise?.PerigeeHeight ?? formula) - ProtectedRegion.GeostationaryHeight,
            Message = Sentences.Join([.. remarks, .. disposal.Start.Notes]),
        };
    }

    private static bool IsNearRing(in MeanElements orbit) => Geostationary.IsNear(orbit.PerigeeHeight, orbit.PerigeeHeight);

    private bool Applies(GraveyardTerms terms, DescentCase final) => final.Orbit.PerigeeHeight > ProtectedRegion.Leo.Highest
        && (terms.AllowsStorageBelow || IsNearRing(final.Orbit) || IsNearRing(disposal.Decay.Orbit)
            || disposal.Survey(final).FirstEntry(ProtectedRegion.Geo) is not null);

    private IEnumerable<string> Faults(GraveyardTerms terms, DescentCase final)
    {
        MeanElements orbit = final.Orbit;
        double needed = terms.MinPerigee(final.Craft.RadiationAreaOverMass);
        if (terms.HasFormula && orbit.PerigeeHeight < needed - 1)
        {
            yield return Invariant(
                $"Its mean perigee is {AboveRing(orbit.PerigeeHeight):F1} km above GEO, and {AboveRing(needed):F1} km is asked.");
        }

        if (orbit.Eccentricity > terms.MaxEccentricity)
        {
            yield return Invariant($"Its eccentricity is {orbit.Eccentricity:G3}, and at most {terms.MaxEccentricity} is asked.");
        }

        if ((Entry(final) ?? (terms.HasFormula ? null : HeightFault(terms, final))) is { } fault)
        {
            yield return fault;
        }
    }

    private string? Entry(DescentCase final)
    {
        OrbitReach reach = disposal.Survey(final).Reach;
        string region = reach.EntersGeo is null ? "low" : "geostationary";
        return (reach.EntersGeo ?? reach.EntersLeo) is not { } time ? null
            : time == final.Epoch ? $"It is left in the {region} protected region."
            : Invariant($"It enters the {region} protected region about {time.ToUtc():yyyy-MM}.");
    }

    /// <summary>What is wrong with the heights of an orbit that enters no protected region.</summary>
    private string? HeightFault(GraveyardTerms terms, DescentCase final)
    {
        RegionSurvey survey = disposal.Survey(final);
        bool isRound = final.Orbit.Eccentricity < NearCircular;
        bool staysAbove = survey.LeastPerigee > ProtectedRegion.Geo.Highest;
        bool staysBelow = survey.GreatestApogee < ProtectedRegion.Geo.Lowest;
        bool amongNavigation = survey.LeastPerigee < SemiSynchronous.Highest && survey.GreatestApogee > SemiSynchronous.Lowest;
        bool passes = staysAbove || (terms.AllowsStorageBelow ? staysBelow && !(isRound && amongNavigation) : !isRound);
        return passes
            ? null
            : Invariant($"Within 100 years it ranges from {survey.LeastPerigee / 1000:F0} to {survey.GreatestApogee / 1000:F0} km.");
    }

    /// <summary>The burns to the lowest orbit above the ring that meets the terms, in place of the plan's.</summary>
    private DisposalBurn? LeastRaise(GraveyardTerms terms, DescentCase final)
    {
        MeanElements from = disposal.Decay.Burn is { } burn
            ? disposal.Simulator.OrbitAt(disposal.Decay, Draw.Central, burn.Time) ?? final.Orbit
            : final.Orbit;
        double least = terms.MinPerigee(final.Craft.RadiationAreaOverMass), height = least;
        for (int raise = 0; raise < MaxRaises && height < least + MaxShortfall; raise++)
        {
            // An apogee that is higher still sets the perigee that keeps the eccentricity within bounds.
            double roundEnough = from.ApogeeHeight - 2 * terms.MaxEccentricity * ProtectedRegion.GeostationaryHeight;
            height = Math.Max(height, roundEnough);
            DescentCase raised = final with { Orbit = DisposalBurn.Raised(from, height) };
            if (!Faults(terms, raised).Any())
            {
                return DisposalBurn.Between(from, raised.Orbit, disposal.Stated);
            }

            height += Math.Max(0, ProtectedRegion.Geo.Highest - disposal.Survey(raised).LeastPerigee) + RaiseStep;
        }

        return null;
    }

    private static double AboveRing(double height) => (height - ProtectedRegion.GeostationaryHeight) / 1000;
}
