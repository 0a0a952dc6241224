using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using MathNet.Numerics.RootFinding;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>An integrator's latest step, seen as states and physical times. Places within it are fractions, from 0 to 1.</summary>
internal sealed class Arc
{
    private readonly IFormulation equations;
    private readonly Integrator integrator;

    public Arc(ForceSum forces, in TimedState start, Method method)
    {
        (equations, integrator) = method.Formulation.Start(forces, start, method.Stepping);
        First = Last = start;
    }

    public TimedState First { get; private set; }

    public TimedState Last { get; private set; }

    public void Step()
    {
        integrator.Step();
        (First, Last) = (Last, equations.ToState(integrator.Current));
    }

    public void Shorten(double fraction)
    {
        integrator.Shorten(fraction);
        Last = equations.ToState(integrator.Current);
    }

    public TimedState At(double fraction) => fraction <= 0 ? First : fraction >= 1 ? Last : equations.ToState(integrator.At(fraction));

    /// <summary>The state at a physical time within the step.</summary>
    public TimedState AtTime(double time)
    {
        TimedState found = At(FractionAt(time));
        (Vector3d x, Vector3d v) = found.State;
        return new(time, new(x + (time - found.Time) * v, v));
    }

    public double FractionAt(double time) => time <= First.Time ? 0 : time >= Last.Time ? 1 : Root(point => point.Time - time, 0, 1);

    /// <summary>Where a function is zero between two fractions at which its signs differ.</summary>
    public double Root(Func<TimedState, double> function, double from, double to)
    {
        // The library's search wants one accuracy for the root and for the function, so the function is scaled to a change of 1.
        const double Accuracy = 1e-12;
        double scale = 1 / Math.Abs(function(At(to)) - function(At(from)));

        // In a step that has diverged there is nothing to find, and the search must end for that to be reported.
        double Scaled(double fraction) => scale * function(At(fraction)) is var value && double.IsFinite(value) ? value : 0;
        Brent.TryFindRoot(Scaled, from, to, Accuracy, 60, out double root);
        return double.IsNaN(root) ? to : Math.Clamp(root, from, to);
    }
}
