using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Time;
using static System.FormattableString;

namespace Apsis.Analysis.Risk;

/// <summary>All that is known of the debris, for one run. Immutable.</summary>
/// <param name="catalog">Null if the catalog has too few objects.</param>
/// <param name="models">The first that covers an orbit stands, and goes before the catalog.</param>
internal sealed class DebrisEnvironment(CatalogFlux? catalog, IReadOnlyList<DebrisModel> models)
{
    private const string Remedy = "ingest a whole catalogue of element sets, or a MASTER or ORDEM table";

    /// <summary>The risk of a satellite. Its life is asked for only if there is a flux for its orbit.</summary>
    public CollisionRisk Assess(OrbitSize start, SatelliteProperties body, Func<OrbitalLife> findLife)
    {
        FluxTable? large = models.Select(model => FluxTable.For(start, model.Large)).FirstOrDefault(table => table is not null);
        FluxTable? small = models.Select(model => FluxTable.For(start, model.Small)).FirstOrDefault(table => table is not null);
        if (catalog is null && large is null && small is null)
        {
            string cause = models.Count > 0 ? "no table is for this height and inclination, so " : "";
            return new() { Notes = [$"Collision probability is not assessed: {cause}{Remedy}."] };
        }

        OrbitalLife life = findLife();
        (double? area, string? areaNote) = AreaOf(body);
        Exposure? Under(Func<OrbitSize, double>? flux) => flux is null ? null : Exposure.Of(life, flux, area);
        Exposure? catalogued = Under(catalog is null ? null : catalog.Others.On);
        Exposure? working = Under(catalog is null ? null : catalog.Working.On);
        Exposure? toLarge = large is null ? catalogued : Under(large.On), toSmall = Under(small is null ? null : small.On);
        FluxTable[] tables = [.. new[] { large, small }.OfType<FluxTable>()];
        return new()
        {
            Basis = toLarge?.Hits is null ? FluxBasis.NotAssessed
                : large is not null ? FluxBasis.Table
                : catalog!.IsPartial ? FluxBasis.PartialCatalog : FluxBasis.Catalog,
            Area = area,
            Years = life.Years,
            MeanFlux = life.Years > 0 ? toLarge?.Fluence / life.Years : null,
            Large = Chance(toLarge?.Hits),
            LargeInMission = Chance(toLarge?.Hits - toLarge?.HitsAfterMission),
            Small = Chance(toSmall?.Hits),
            SmallAfterMission = Chance(toSmall?.HitsAfterMission),
            Catalogued = Chance(catalogued?.Hits),
            Working = Chance(working?.Hits),
            Notes = [.. SourceNotes(large, small).Concat(tables.SelectMany(table => table.Notes(life))).Append(areaNote)
                .Append(life.ReEnters ? null : Invariant($"It stays up, so collisions are counted for {life.Years:F0} years."))
                .OfType<string>().Distinct()],
            FileIds = [.. tables.SelectMany(table => table.Sources).Select(source => source.FileId), .. catalog?.FileIds ?? []],
        };
    }

    /// <summary>The chance of at least one hit, by Poisson's law. The series keeps the digits of a tiny one.</summary>
    private static double? Chance(double? hits) => hits is { } mean ? mean < 1e-5 ? mean * (1 - mean / 2) : 1 - Math.Exp(-mean) : null;

    private static (double? Area, string? Note) AreaOf(SatelliteProperties body)
    {
        if ((body.Area ?? body.Shape?.MeanArea ?? body.AreaToMass * body.Mass) is { } stated)
        {
            return (stated, null);
        }

        double cd = body.DragCoefficient ?? SatelliteProperties.DefaultDragCoefficient;
        return body.DragAreaOverMass * body.Mass / cd is { } derived
            ? (derived, Invariant($"The area for collisions is from Cd·A/m and the mass, with Cd = {cd}."))
            : (null, "Collision probability is not assessed: give area_m2 or a shape.");
    }

    private static string NamesIn(FluxTable table)
    {
        const int MaxNamed = 3;
        string[] names = [.. table.Sources.Select(source => source.Name)];
        return names.Length > MaxNamed ? Invariant($"{names[0]} and {names.Length - 1} more files") : string.Join(", ", names);
    }

    private IEnumerable<string> SourceNotes(FluxTable? large, FluxTable? small)
    {
        if (large is not null)
        {
            yield return $"The flux above 10 cm is from {NamesIn(large)}.";
        }
        else if (models.Count > 0)
        {
            yield return "No table has the flux above 10 cm for this height and inclination.";
        }

        foreach (string note in large is null ? catalog?.Notes ?? [$"Collisions above 10 cm are not assessed: {Remedy}."] : [])
        {
            yield return note;
        }

        if (small is null)
        {
            yield return "Collisions above 1 cm are not assessed: that needs a MASTER or ORDEM table for this orbit.";
        }
        else if (large is null || !small.Sources.SequenceEqual(large.Sources))
        {
            yield return $"The flux above 1 cm is from {NamesIn(small)}.";
        }
    }

    /// <summary>The objects that pass through a square metre in a life, and those that hit the satellite, if its area is known.</summary>
    private sealed record Exposure(double Fluence, double? Hits, double? HitsAfterMission)
    {
        public static Exposure Of(OrbitalLife life, Func<OrbitSize, double> fluxOn, double? area)
        {
            var sum = new Exposure(0, 0, 0);
            foreach (LifeStage stage in life.Stages)
            {
                double flux = fluxOn(stage.Orbit);
                double? Hits(Instant from) => flux * (stage.Area ?? area) * stage.YearsFrom(from);
                sum = new(
                    sum.Fluence + flux * stage.YearsFrom(life.Start),
                    sum.Hits + Hits(life.Start),
                    sum.HitsAfterMission + Hits(life.MissionEnd));
            }

            return sum;
        }
    }
}
