using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Rules;

/// <summary>
/// The least change that makes a satellite meet a criterion that it misses. The change is made when the rule's clock starts, or at the
/// orbit's epoch if that is later.
/// </summary>
internal sealed class Remedies(Criterion criterion, FlightSimulator simulator)
{
    /// <summary>Cd·A/m in m²/kg of a bare sheet of foil. No satellite with a sail has more.</summary>
    public const double MostDrag = 20;

    private const double PerigeeTolerance = 500;
    private const double DragTolerance = 0.005;

    private readonly Flight[] flights = [.. criterion.Judged.Select(simulator.FromClock)];

    /// <summary>The orbit with the same apogee and its perigee lowered to a height, unless it is lower already.</summary>
    public static MeanElements WithPerigee(in MeanElements orbit, double height)
    {
        double perigee = Earth.Radius + Math.Min(height, orbit.PerigeeHeight), apogee = Earth.Radius + orbit.ApogeeHeight;
        return orbit with { SemiMajorAxis = (perigee + apogee) / 2, Eccentricity = (apogee - perigee) / (apogee + perigee) };
    }

    /// <summary>The highest disposal perigee, or null if even one at the height of re-entry is too late.</summary>
    public DisposalBurn? Burn(double gm)
    {
        MeanElements orbit = simulator.FromClock(criterion.Central).Orbit;
        double? height = Search(
            orbit.PerigeeHeight,
            simulator.ReentryHeight,
            PerigeeTolerance,
            (flight, perigee) => flight with { Orbit = WithPerigee(flight.Orbit, perigee) });
        return height is { } found ? new(found, SpeedAtApogee(orbit) - SpeedAtApogee(WithPerigee(orbit, found))) : null;

        double SpeedAtApogee(in MeanElements of) => Math.Sqrt(gm * (1 - of.Eccentricity) / (of.SemiMajorAxis * (1 + of.Eccentricity)));
    }

    /// <summary>The least drag, or null if <see cref="MostDrag"/> is not enough. The area for sunlight grows with it.</summary>
    public LeastDrag? Drag(SatelliteProperties stated)
    {
        const double LeastToScale = 1e-5;
        Spacecraft craft = flights[0].Craft;
        double now = Math.Max(craft.DragAreaOverMass, LeastToScale);
        Flight Enlarged(Flight flight, double drag) => flight with
        {
            Craft = craft with { DragAreaOverMass = drag, RadiationAreaOverMass = craft.RadiationAreaOverMass * drag / now },
        };

        double? logarithm = now < MostDrag
            ? Search(Math.Log(now), Math.Log(MostDrag), DragTolerance, (flight, log) => Enlarged(flight, Math.Exp(log)))
            : null;
        if (logarithm is null)
        {
            return null;
        }

        double needed = Math.Exp(logarithm.Value), cd = stated.DragCoefficient ?? SatelliteProperties.UsualDragCoefficient;
        return new(needed, stated.Area * needed / now ?? stated.Mass * needed / cd);
    }

    /// <summary>
    /// Bisects between a value that misses and the utmost one. A flight that is down in time with one value is taken to be so with any
    /// stronger, which spares most propagations. The utmost is tried only if all else fails, as it is the hardest to propagate.
    /// </summary>
    private double? Search(double missing, double utmost, double tolerance, Func<Flight, double, Flight> change)
    {
        // Flights that are down at the missing end count for good, and those that are up at the meeting end are dropped.
        (List<Flight> open, int needed, double? meeting) = ([.. flights], criterion.Needed, null);
        while (Math.Abs((meeting ?? utmost) - missing) > tolerance)
        {
            double trial = (missing + (meeting ?? utmost)) / 2;
            (List<Flight> down, List<Flight> up) = Sort(open, needed, trial);
            if (down.Count >= needed)
            {
                meeting = trial;
                open.RemoveAll(up.Contains);
            }
            else
            {
                (missing, needed) = (trial, needed - down.Count);
                open.RemoveAll(down.Contains);
            }
        }

        return meeting ?? (Sort(open, needed, utmost).Down.Count >= needed ? utmost : null);

        // Stops as soon as the outcome is certain.
        (List<Flight> Down, List<Flight> Up) Sort(List<Flight> undecided, int wanted, double value)
        {
            (List<Flight> down, List<Flight> up) = ([], []);
            foreach (Flight flight in undecided.TakeWhile(_ => down.Count < wanted && up.Count <= undecided.Count - wanted))
            {
                (criterion.IsDownInTime(change(flight, value)) ? down : up).Add(flight);
            }

            return (down, up);
        }
    }
}
