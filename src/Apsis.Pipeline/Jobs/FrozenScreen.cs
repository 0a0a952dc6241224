using Apsis.Analysis.Frozen;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;

namespace Apsis.Pipeline.Jobs;

/// <summary>Picks the satellites that the night watches: those marked as frozen, and the unmarked near a frozen point.</summary>
internal static class FrozenScreen
{
    public static IReadOnlyList<SatelliteEntry> Pick(
        CatalogDatabase catalog, GravityField field, IReadOnlyList<SatelliteEntry> satellites, CancellationToken stop)
    {
        (LongPeriodTheory theory, Averaging averaging) = (LongPeriodTheory.Create(LongPeriodTheory.DefaultName, field), new(field));
        bool IsNear(Satellite satellite)
        {
            try
            {
                return FrozenCriterion.IsNear(SlowOrbit.Of(satellite.Latest.ToMean(averaging), satellite.Latest.Epoch), theory);
            }
            catch (DynamicsException)
            {
                // An orbit that cannot be read is near nothing. The lifetime run reports it.
                return false;
            }
        }

        return
        [
            .. from entry in satellites.TakeWhile(_ => !stop.IsCancellationRequested)
               let satellite = SatelliteReader.Load(catalog, entry, TimeSpan.Zero).Satellite
               where satellite.Properties.Frozen ?? IsNear(satellite)
               select entry,
        ];
    }
}
