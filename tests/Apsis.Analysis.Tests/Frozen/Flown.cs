using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Tests.Frozen;

/// <summary>Numerical propagation, as the independent check of designs and burns.</summary>
internal static class Flown
{
    public static IReadOnlyList<(Instant Time, StateVector State)> States(
        ForceModel forces, StateVector state, Instant epoch, IEnumerable<double> seconds) =>
        new NumericalPropagator(forces) { Tolerance = 100 }
            .Propagate(state, epoch, new(0, 0), seconds.Select(span => epoch + span), 120e3).States;

    public static Complex MeanVector(ForceModel forces, IReadOnlyList<(Instant Time, StateVector State)> states) =>
        states.Aggregate(Complex.Zero, (sum, state) => sum + Mean(forces, state).Eccentricity) / states.Count;

    public static SlowOrbit Mean(ForceModel forces, (Instant Time, StateVector State) at) =>
        SlowOrbit.Of(new Averaging(forces.Gravity).ToMean(OsculatingElements.FromState(at.State, forces.Gravity.Gm), at.Time), at.Time);
}
