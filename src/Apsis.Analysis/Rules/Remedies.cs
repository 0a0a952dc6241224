using Apsis.Analysis.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Rules;

/// <summary>
/// The least change that makes a satellite meet a criterion that it misses. The change is made when the rule's clock starts, or at the
/// orbit's epoch if that is later.
/// </summary>
internal sealed class Remedies(Criterion criterion, DecaySimulator simulator)
{
    /// <summary>Cd·A/m in m²/kg of a bare sheet of foil. No satellite with a sail has more.</summary>
    public const double MaxDrag = 20;

    private const double PerigeeTolerance = 500;
    private const double DragTolerance = 0.005;

    private readonly DecayCase[] decays = [.. criterion.Judged.Select(simulator.FromClock)];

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
            (decay, perigee) => decay with { Orbit = WithPerigee(decay.Orbit, perigee) });
        return height is { } found ? new(found, SpeedAtApogee(orbit) - SpeedAtApogee(WithPerigee(orbit, found))) : null;

        double SpeedAtApogee(in MeanElements of) => Math.Sqrt(gm * (1 - of.Eccentricity) / (of.SemiMajorAxis * (1 + of.Eccentricity)));
    }

    /// <summary>The least drag, or null if <see cref="MaxDrag"/> is not enough. The area for sunlight grows with it.</summary>
    public RequiredDrag? Drag(SatelliteProperties stated)
    {
        const double MinToScale = 1e-5;
        Spacecraft craft = decays[0].Craft;
        double now = Math.Max(craft.DragAreaOverMass, MinToScale);
        DecayCase Enlarged(DecayCase decay, double drag) => decay with
        {
            Craft = craft with { DragAreaOverMass = drag, RadiationAreaOverMass = craft.RadiationAreaOverMass * drag / now },
        };

        double? logarithm = now < MaxDrag
            ? Search(Math.Log(now), Math.Log(MaxDrag), DragTolerance, (decay, log) => Enlarged(decay, Math.Exp(log)))
            : null;
        if (logarithm is null)
        {
            return null;
        }

        double needed = Math.Exp(logarithm.Value), cd = stated.DragCoefficient ?? SatelliteProperties.DefaultDragCoefficient;
        return new(needed, stated.Area * needed / now ?? stated.Mass * needed / cd);
    }

    /// <summary>
    /// Bisects between a value that misses and the utmost one. A decay that is down in time with one value is taken to be so with any
    /// stronger, which spares most propagations. The utmost is tried only if all else fails, as it is the hardest to propagate.
    /// </summary>
    private double? Search(double missing, double utmost, double tolerance, Func<DecayCase, double, DecayCase> change)
    {
        // Flights that are down at the missing end count for good, and those that are up at the meeting end are dropped.
        (List<DecayCase> open, int needed, double? meeting) = ([.. decays], criterion.Needed, null);
        while (Math.Abs((meeting ?? utmost) - missing) > tolerance)
        {
            double trial = (missing + (meeting ?? utmost)) / 2;
            (List<DecayCase> down, List<DecayCase> up) = Sort(open, needed, trial);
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
        (List<DecayCase> Down, List<DecayCase> Up) Sort(List<DecayCase> undecided, int wanted, double value)
        {
            (List<DecayCase> down, List<DecayCase> up) = ([], []);
            foreach (DecayCase decay in undecided.TakeWhile(_ => down.Count < wanted && up.Count <= undecided.Count - wanted))
            {
                (criterion.IsDownInTime(change(decay, value)) ? down : up).Add(decay);
            }

            return (down, up);
        }
    }
}
