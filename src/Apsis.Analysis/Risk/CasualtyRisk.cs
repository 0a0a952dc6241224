using Apsis.Analysis.Regions;
using Apsis.Analysis.Satellites;
using static System.FormattableString;

namespace Apsis.Analysis.Risk;

/// <summary>The risk to people on the ground from an uncontrolled re-entry. Null is not assessed.</summary>
internal sealed record CasualtyRisk
{
    /// <summary>The limit of NASA and ESA on the expected casualties of one re-entry.</summary>
    public const double Limit = 1e-4;

    private const double SquareMetresPerKm2 = 1e6;

    /// <summary>A table may miss so much of the orbit's time, as one without the polar caps does, before it is refused.</summary>
    private const double MaxUncovered = 0.35;

    /// <summary>The casualty area in m².</summary>
    public double? Area { get; init; }

    /// <summary>People per km² under the orbit.</summary>
    public double? PopulationDensity { get; init; }

    /// <summary>The expected number of casualties.</summary>
    public double? Expected => Area == 0 ? 0 : Area * PopulationDensity / SquareMetresPerKm2;

    /// <summary>What it rests on, or why it was not assessed, as sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<long> FileIds { get; init; } = [];

    /// <summary>The risk of a satellite. Its life is asked for only if the risk can be assessed.</summary>
    public static CasualtyRisk Of(SatelliteProperties body, (PopulationTable Table, RiskSource Source)? people, Func<OrbitalLife> findLife)
    {
        const string Lead = "Casualty risk is not assessed: ", Stated = "The casualty area is as stated: break-up is not modelled.";
        if (body.CasualtyArea is not { } area)
        {
            string also = people is null ? ", and ingest a population table" : "";
            return new() { Notes = [$"{Lead}break-up is not modelled, so give casualty_area_m2 or fragments{also}."] };
        }

        if (people is not var (table, source))
        {
            return new() { Area = area, Notes = [area == 0 ? Stated : $"{Lead}ingest a population table."] };
        }

        OrbitalLife life = findLife();
        if (!life.ReEnters && life.Stages.All(stage => stage.Orbit.PerigeeHeight > ProtectedRegion.Leo.Highest))
        {
            return new() { Area = area, Notes = [$"{Lead}it stays above low orbit, and does not re-enter."] };
        }

        (double density, double covered) = table.Under(life.Stages[^1].Orbit.Inclination);
        if (covered < 1 - MaxUncovered)
        {
            return new() { Area = area, Notes = [area == 0 ? Stated : $"{Lead}{source.Name} does not cover this inclination."] };
        }

        string?[] notes =
        [
            Stated,
            Invariant($"The population is that of {source.Name}{(table.Year is null ? "" : " in ")}{table.Year}, without later growth."),
            covered < 0.999 ? Invariant($"The latitudes that it lacks, under {1 - covered:0.#%} of the orbit, count as empty.") : null,
            life.ReEnters ? null : "It stays up beyond the horizon, so the casualty risk is that of a later re-entry.",
        ];
        return new() { Area = area, PopulationDensity = density, Notes = [.. notes.OfType<string>()], FileIds = [source.FileId] };
    }
}
