using Apsis.Analysis.Ephemerides;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;

namespace Apsis.Catalog.Ephemerides;

internal static class EphemerisStore
{
    public static void Store(CatalogDatabase catalog, long runId, IEnumerable<Track> tracks)
    {
        using var head = new BulkStatement(catalog, "INSERT INTO propagations VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        using var state = new BulkStatement(catalog, "INSERT INTO propagation_states VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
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
