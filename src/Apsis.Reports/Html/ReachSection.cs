using Apsis.Analysis.Regions;
using Apsis.Catalog.Lifetime;
using Apsis.Catalog.Reports;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Reports.Charts;
using static Apsis.Reports.Html.Layout;

namespace Apsis.Reports.Html;

/// <summary>The part of a satellite's page that says where a high orbit goes while it stays up.</summary>
internal static class ReachSection
{
    private static readonly TimeSpan History = TimeSpan.FromDays(1000);

    public static Markup Write(ReportReader reader, ForecastRow row)
    {
        if (!(1000 * row.ApogeeKm > ProtectedRegion.Leo.Highest)
            || ReachStore.Read(reader.Catalog, row.RunId, row.SatelliteId) is not { } reach)
        {
            return Markup.Empty;
        }

        string Entry(string? time) => time is null ? "stays clear" : Day(time) == Day(row.EpochUtc) ? "is inside" : Day(time)!;
        Markup tiles = Tiles(
            ($"{Number(reach.LeastPerigeeKm, "0")} km", reach.IsBound ? "Perigee stays above" : "Least perigee"),
            ($"{Number(reach.GreatestApogeeKm, "0")} km", reach.IsBound ? "Apogee stays below" : "Greatest apogee"),
            (Entry(reach.EntersLeoUtc), "Low protected region"),
            (Entry(reach.EntersGeoUtc), "Geostationary protected region"));
        return Section("reach", "Until the horizon", null, Markup.Of($"{tiles}{Figures(Longitude(reader, row))}"));
    }

    private static Chart? Longitude(ReportReader reader, ForecastRow row)
    {
        if (row is not { PerigeeKm: { } perigee, ApogeeKm: { } apogee } || !Geostationary.IsNear(1000 * perigee, 1000 * apogee))
        {
            return null;
        }

        SatelliteEntry entry = SatelliteReader.List(reader.Catalog, new([row.SatelliteId], []), new(SqlText.ToTime(row.AsOf))).Single();
        var averaging = new Averaging(GravityField.BuiltIn, Dynamics.Forces.Perturbations.Default, new(0, 0));
        var known = ObservedOrbits.Read(reader.Catalog, entry, History, averaging);
        if (known is not [var (time, newest), ..] || !Geostationary.IsNear(newest.PerigeeHeight, newest.ApogeeHeight))
        {
            return null;
        }

        var observed = known.Select(point => (point.Time, Geostationary.Longitude(point.Orbit, point.Time)));
        return RegionCharts.Longitudes(
        [
            .. RegionCharts.Longitude("If left alone", Geostationary.Drift(newest, time), colour: 0),
            .. RegionCharts.Longitude("Observed", observed, colour: 1, asDots: true),
        ]);
    }
}
