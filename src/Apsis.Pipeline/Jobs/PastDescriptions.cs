using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;

namespace Apsis.Pipeline.Jobs;

/// <summary>
/// Gives a replay the name and the status that were known at its date, because they decide the prior on drag and on thrust. One serves
/// every thread: it takes the same lock on the snapshot as the batch's own reads.
/// </summary>
internal sealed class PastDescriptions(CatalogDatabase snapshot)
{
    public Func<DateTime, Satellite> Of(SatelliteEntry entry, Satellite satellite) => asOf =>
    {
        lock (snapshot)
        {
            return SatelliteReader.DescribedAt(snapshot, entry, satellite, asOf);
        }
    };
}
