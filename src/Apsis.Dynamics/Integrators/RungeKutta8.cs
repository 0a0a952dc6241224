namespace Apsis.Dynamics.Integrators;

/// <summary>What an error-controlled step may get wrong.</summary>
/// <param name="Tolerance">The relative error of one step.</param>
/// <param name="TimeScale">The seconds of error in time that count as a relative error of 1.</param>
internal readonly record struct StepControl(double Tolerance, double TimeScale);

/// <summary>
/// Eighth-order Runge–Kutta. With a <see cref="StepControl"/> the step is error-controlled, and the given one is its bound.
/// </summary>
internal sealed class RungeKutta8<TEquations>(TEquations equations, Variables start, double step, StepControl? control) : Integrator(start)
    where TEquations : struct, IEquations
{
    private const double Safety = 0.85;
    private const double MinFactor = 0.2;
    private const double MaxFactor = 4;

    /// <summary>
    /// A step this small a part of the bound is taken whatever its error: it is at a jump in the forces, or beyond saving.
    /// </summary>
    private const double Shortest = 1e-7;

    /// <summary>
    /// The tolerance eases by this over the share of the bound, or rounding in a dominant drag would shorten steps without end.
    /// </summary>
    private const double Noise = 1e-17;

    private readonly DormandPrince<TEquations> method = new(equations);
    private Variables firstRate;
    private double share = 1;

    public override void Step()
    {
        firstRate = equations.Rate(Current, nearLast: false);
        while (true)
        {
            double length = share * step;
            Variables change = method.Change(Current, firstRate, length);
            if (control is not { } limit || Accepts(method.Error(limit.TimeScale) / (limit.Tolerance + Noise / share)))
            {
                Advance(change, length);
                return;
            }
        }
    }

    public override Variables At(double fraction) => method.At(fraction);

    public override void Shorten(double fraction)
    {
        Undo();
        Advance(method.Change(Current, firstRate, fraction * Length), fraction * Length);
    }

    /// <summary>Judges a step by its error as a part of the tolerance, and sets the length of the next try.</summary>
    private bool Accepts(double error)
    {
        bool accepted = error <= 1 || share <= Shortest;
        double factor = double.IsNaN(error) ? MinFactor : Safety / Math.Sqrt(Math.Sqrt(Math.Sqrt(error)));
        share = Math.Clamp(share * Math.Clamp(factor, MinFactor, MaxFactor), Shortest, 1);
        return accepted;
    }
}
