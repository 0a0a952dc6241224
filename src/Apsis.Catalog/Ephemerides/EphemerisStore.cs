using Apsis.Analysis.Ephemerides;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;

namespace Apsis.Catalog.Ephemerides;

internal static class EphemerisStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<Track> tracks)
    {
        using var head = BulkStatement.Insert(catalog, """
            INSERT INTO propagations (
                satellite_id, run_id, outcome, method, error_estimate_m, cd_area_over_mass_m2_kg, cr_area_over_mass_m2_kg,
                ballistic_source, solar_source, message)
            """);
        using var state = BulkStatement.Insert(catalog, """
            INSERT INTO propagation_states (
                satellite_id, run_id, elapsed_s, time_utc, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s)
            """);
        foreach (Track track in tracks)
        {
            Spacecraft? craft = track.Ballistic?.Craft;
            head.Text(track.Id).Integer(runId).Text(SqlText.Of(track.Outcome)).Text(track.Method).Real(track.ErrorEstimate)
                .Real(craft?.DragAreaOverMass).Real(craft?.RadiationAreaOverMass).Text(SqlText.Of(track.Ballistic?.Source))
                .Text(track.SolarSource).Text(track.Notes.Count > 0 ? string.Join(' ', track.Notes) : null).Run();
            foreach (TrackPoint point in track.Points)
            {
                (Vector3d x, Vector3d v) = point.State;
                state.Text(track.Id).Integer(runId).Real(Math.Round(point.Time - track.Points[0].Time, 6))
                    .Text(SqlText.Precise(point.Time)).Reals([x.X, x.Y, x.Z, v.X, v.Y, v.Z]).Run();
            }
        }
    }
}
