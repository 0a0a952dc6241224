using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Steps one orbit until it comes down or reaches a horizon, and hands over to integration wherever it cannot be averaged.
/// One thread owns an instance.
/// </summary>
internal sealed class ReentrySearch(
    ForceModel forces, Averaging averaging, Spacecraft craft, Instant horizon, double reentryHeight, Action<Waypoint>? watch)
{
    /// <summary>A lifetime of more revolutions than this gains under 0.1% from following its last ones in detail.</summary>
    private const double DetailedRevolutions = 1000;

    /// <summary>The scale heights lost in a revolution at which averaging gives way to the final descent.</summary>
    private const double SteepestFall = 0.15;

    /// <summary>A high orbit that is still up after so many integrated revolutions is offered to the averaged method again.</summary>
    private const int RevolutionsInLeg = 10;

    /// <summary>Metres by which the tesserals and the short-period terms of the Sun and the Moon can lower one perigee.</summary>
    private const double PerigeeScatter = 1000;

    /// <summary>With the short-period terms of this craft's radiation pressure.</summary>
    private Averaging Conversion => field ??= new(forces.Gravity, forces.Perturbations, craft);

    public Passage Run(MeanOrbit orbit, Instant epoch, double stepScale)
    {
        Stepper stepper = Start(orbit, epoch, stepScale);
        double clearance = RealPath.Clearance(stepper.Orbit, stepper.Time, averaging, reentryHeight);
        bool mayDescend = true;
        Instant? firstLeg = null;
        watch?.Invoke(stepper.Waypoint);
        while (true)
        {
            if (IsBeyondAveraging(stepper.Orbit))
            {
                return NearMoon(stepper);
            }

            double period = stepper.Period;
            bool isYoung = stepper.Time - epoch < DetailedRevolutions * period;
            bool isPlunging = clearance <= 0 || stepper.FallRate * period > SteepestFall;
            if (stepper.IsHigh && (isYoung || stepper.IsNearMoon) && (isPlunging || clearance < GrazingMargin(stepper)))
            {
                firstLeg ??= stepper.Time;
                if (Integrate(stepper, out _) is not { } leg)
                {
                    return new(stepper.Time);
                }

                if (!FlyLeg(leg))
                {
                    return new(leg.Reentry) { LastRevolutions = leg.Reentry is null ? null : firstLeg };
                }

                (Instant time, StateVector state) = leg.Latest;
                stepper = Start(MeanOrbit.Of(Conversion.ToMean(OsculatingElements.FromState(state, averaging.Gm), time)), time, stepScale);
                clearance = RealPath.Clearance(stepper.Orbit, stepper.Time, averaging, reentryHeight);
                watch?.Invoke(stepper.Waypoint);
                continue;
            }

            if (mayDescend && isPlunging && isYoung)
            {
                Instant end = stepper.Time + (clearance <= 0 ? 2 : 60) * period;
                var descent = new FinalDescent(forces, craft, averaging.Oblateness.K2, stepper.Time);
                StateVector state = averaging.ToState(stepper.Orbit.ToElements(), stepper.Time);
                Instant? found = descent.Reach(state, reentryHeight, end < horizon ? end : horizon);
                if (found is not null || end >= horizon)
                {
                    return new(found) { LastRevolutions = found is null ? null : firstLeg };
                }

                mayDescend = false;
            }

            if (clearance <= 0 || stepper.Time >= horizon)
            {
                return new(clearance <= 0 ? stepper.Time : null);
            }

            // In a step of several revolutions the lowest point crosses in between, and the satellite gets there half a revolution later.
            (Instant before, double clearanceBefore) = (stepper.Time, clearance);
            firstLeg = null;
            stepper.Step(horizon);
            watch?.Invoke(stepper.Waypoint);
            clearance = RealPath.Clearance(stepper.Orbit, stepper.Time, averaging, reentryHeight);
            if (clearance <= 0 && stepper.Time - before > period)
            {
                return new(before + (stepper.Time - before) * clearanceBefore / (clearanceBefore - clearance) + 0.5 * period);
            }
        }
    }

    private bool IsBeyondAveraging(in MeanOrbit orbit) =>
        HighOrbit.IsHigh(orbit.A) && orbit.A * (1 + orbit.E) > HighOrbit.MaxAveragedApogee && forces.Has(Perturbations.Moon);

    private Stepper Start(in MeanOrbit orbit, Instant time, double stepScale) =>
        new(forces, craft, averaging, stepScale, orbit, time) { ForDecayOnly = true };

    /// <summary>How far the Sun and the Moon can lower the perigee before the satellite has passed it again, with some to spare.</summary>
    private double GrazingMargin(Stepper stepper)
    {
        const double SunAndSpare = 2;
        double byMoon = LunarWave.PerigeeAmplitude(stepper.Orbit, stepper.Period) * 2 * Moon.MeanMotion * stepper.Period;
        return PerigeeScatter + (forces.Has(Perturbations.Moon | Perturbations.Sun) ? SunAndSpare * byMoon : 0);
    }

    /// <summary>The integration from where a stepper stands; null if the satellite is down already.</summary>
    private HandOver? Integrate(Stepper stepper, out StateVector state)
    {
        MeanElements orbit = LunarWave.Restore(stepper.Waypoint, forces).ToElements();
        state = Conversion.ToState(orbit, stepper.Time);
        bool isDown = Geodetic.HeightOf(state.Position, Precession.MeanPole(stepper.Time)) <= reentryHeight;
        return isDown ? null : new(forces, craft, state, stepper.Time, horizon, reentryHeight);
    }

    private bool FlyLeg(HandOver leg) => Enumerable.Range(0, RevolutionsInLeg).All(_ => leg.FlyRevolution(watch));

    private Passage NearMoon(Stepper stepper)
    {
        if (Integrate(stepper, out StateVector state) is not { } rest)
        {
            return new(stepper.Time);
        }

        while (rest.FlyRevolution(watch))
        {
        }

        return new(rest.Reentry) { NearMoon = (stepper.Time, state), Escape = rest.Escape };
    }
}
