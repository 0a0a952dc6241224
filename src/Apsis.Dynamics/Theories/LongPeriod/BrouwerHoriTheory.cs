using Apsis.Dynamics.Forces;

namespace Apsis.Dynamics.Theories.LongPeriod;

/// <summary>
/// Brouwer's theory with Brouwer and Hori's drag (Raimundo et al. 2004, section 2.5). Its exponential atmosphere is fitted at the start:
/// it gives the real atmosphere's rate of decay, and the real change of that rate with height.
/// </summary>
internal sealed class BrouwerHoriTheory(ForceModel forces) : BrouwerTheory(forces)
{
    private const double MaxEccentricity = 0.1;

    public override bool HasDrag => Forces.Has(Perturbations.Drag);

    protected override ExponentialDrag? DragFrom(in SlowOrbit orbit, Spacecraft craft)
    {
        const double Rise = 5e3;
        double decay = DragRates(orbit, craft).A, higher = DragRates(orbit with { A = orbit.A + Rise }, craft).A;
        if (!(decay < higher && higher < 0))
        {
            return null;
        }

        if (orbit.Eccentricity.Magnitude > MaxEccentricity)
        {
            throw DynamicsException.Because($"Brouwer and Hori's drag is a series for e below {MaxEccentricity}. Use the averaged theory.");
        }

        var unit = new ExponentialDrag(Field, orbit.A * (1 - orbit.Eccentricity.Magnitude), 1, Rise / Math.Log(decay / higher));
        return unit with { Strength = decay / unit.Rates(orbit).A };
    }
}
