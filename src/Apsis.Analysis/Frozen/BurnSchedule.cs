using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>A burn with its time, and the kilograms that it uses if the mass and the specific impulse are known.</summary>
internal readonly record struct TimedBurn(Burn Burn, Instant Time, double? Propellant);

/// <summary>Burns at their first opportunities, and the osculating state in GCRF that they start from.</summary>
internal sealed record BurnSchedule(Instant Start, StateVector State, double? Mass, IReadOnlyList<TimedBurn> Burns)
{
    /// <summary>Standard gravity in m/s², which turns a specific impulse into an exhaust speed.</summary>
    private const double StandardGravity = 9.80665;

    /// <summary>
    /// Times burns that were planned for an orbit. Where the satellite is along that orbit comes from its latest elements. Null if it
    /// re-enters before the orbit's time.
    /// </summary>
    public static BurnSchedule? Of(
        IReadOnlyList<Burn> burns, SlowOrbit orbit, Satellite satellite, Spacecraft craft, AveragedPropagator propagator)
    {
        double period = Math.Tau * Math.Sqrt(Math.Pow(orbit.A, 3) / propagator.Averaging.Gm);
        double[] latitudes =
        [
            .. propagator.Propagate(
                    satellite.Latest.ToMean(propagator.Averaging), satellite.Latest.Epoch, craft, [orbit.Time, orbit.Time + period],
                    LongPeriodTheory.LowestPerigee)
                .Select(at => SlowOrbit.Of(at.Elements, at.Time).Eccentricity.Phase + at.Elements.MeanAnomaly),
        ];
        if (latitudes is not [double latitude, double afterPeriod])
        {
            return null;
        }

        double rate = (Math.Tau + Angle.Signed(afterPeriod - latitude)) / period;
        MeanElements elements = orbit.ToGcrf() with { MeanAnomaly = Angle.Positive(latitude - orbit.Eccentricity.Phase) };
        (Instant time, double? mass) = (orbit.Time, satellite.Properties.Mass);
        var timed = new List<TimedBurn>();
        foreach (Burn burn in burns)
        {
            double next = MeanLatitudeArgument(burn.LatitudeArgument, orbit);
            time += Angle.Positive(next - latitude) / rate;
            latitude = next;
            double? propellant = mass * ShareBurnt(burn.DeltaV, satellite.Properties.SpecificImpulse);
            mass -= propellant;
            timed.Add(new(burn, time, propellant));
        }

        return new(orbit.Time, propagator.Averaging.ToState(elements, orbit.Time), satellite.Properties.Mass, timed);
    }

    /// <summary>The rocket equation.</summary>
    private static double? ShareBurnt(double deltaV, double? specificImpulse) =>
        specificImpulse is { } seconds ? 1 - Math.Exp(-Math.Abs(deltaV) / (seconds * StandardGravity)) : null;

    /// <summary>To second order in e, which is 0.003° at the largest eccentricity that burns are planned for.</summary>
    private static double MeanLatitudeArgument(double latitudeArgument, SlowOrbit orbit)
    {
        double e = orbit.Eccentricity.Magnitude, anomaly = latitudeArgument - orbit.Eccentricity.Phase;
        return latitudeArgument - 2 * e * Math.Sin(anomaly) + 0.75 * e * e * Math.Sin(2 * anomaly);
    }
}
