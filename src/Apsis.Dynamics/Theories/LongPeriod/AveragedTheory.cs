using System.Numerics;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>The method of averages, with every zonal of the field. Its evolution has J2² and all the other forces too.</summary>
internal sealed class AveragedTheory(ForceModel forces) : LongPeriodTheory(forces)
{
    /// <summary>It takes a step to every time that is asked for, so the spacing of those sets the accuracy.</summary>
    private readonly AveragedPropagator propagator = new(forces);

    public override Complex Rate(in SlowOrbit orbit)
    {
        (Ellipse ellipse, Vector3d pole) = orbit.InNodalFrame(Field.Gm);
        return WithJ2(orbit, propagator.Averaging.Zonals.Average(ellipse, pole).Rates);
    }

    public override IEnumerable<SlowOrbit> Evolve(SlowOrbit orbit, Spacecraft craft, IEnumerable<Instant> times) =>
        propagator.Propagate(orbit.ToGcrf(), orbit.Time, craft, times, LowestPerigee).Select(at => SlowOrbit.Of(at.Elements, at.Time));
}
