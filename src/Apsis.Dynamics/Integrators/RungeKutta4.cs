namespace Apsis.Dynamics.Integrators;

/// <summary>
/// The classical fourth-order Runge–Kutta method, with a fixed step. A point within a step costs a shorter step of its own.
/// </summary>
internal sealed class RungeKutta4<TEquations>(TEquations equations, Variables start, double step) : Integrator(start)
    where TEquations : struct, IEquations
{
    public override void Step() => Advance(Change(Current, step), step);

    public override Variables At(double fraction) => Previous + Change(Previous, fraction * Length);

    public override void Shorten(double fraction)
    {
        Undo();
        Advance(Change(Current, fraction * Length), fraction * Length);
    }

    private Variables Change(in Variables y, double h)
    {
        Variables first = equations.Rate(y, nearLast: false);
        Variables second = equations.Rate(y + 0.5 * h * first, nearLast: false);
        Variables third = equations.Rate(y + 0.5 * h * second, nearLast: false);
        Variables fourth = equations.Rate(y + h * third, nearLast: false);
        return h / 6 * (first + 2 * (second + third) + fourth);
    }
}
