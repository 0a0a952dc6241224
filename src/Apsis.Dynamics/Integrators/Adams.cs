using MathNet.Numerics.Integration;

namespace Apsis.Dynamics.Integrators;

/// <summary>
/// The eighth-order Adams–Bashforth–Moulton predictor–corrector with a fixed step, started by eighth-order Runge–Kutta. It predicts,
/// evaluates, corrects and evaluates; the second evaluation reuses the perturbations of the first, so a step costs one of them.
/// </summary>
internal sealed class Adams<TEquations>(TEquations equations, Variables start, double step) : Integrator(start)
    where TEquations : struct, IEquations
{
    private const int Order = 8;
    private const double Denominator = 120960;

    private static readonly GaussLegendreRule Quadrature = new(0, 1, Order / 2);

    private readonly DormandPrince<TEquations> starter = new(equations);

    /// <summary>The rates at the latest points, newest first.</summary>
    private readonly Variables[] rates = new Variables[Order];
    private int known;
    private bool starting;

    private static ReadOnlySpan<double> Bashforth => [434241, -1152169, 2183877, -2664477, 2102243, -1041723, 295767, -36799];

    private static ReadOnlySpan<double> Moulton => [36799, 139849, -121797, 123133, -88547, 41499, -11351, 1375];

    public override void Step()
    {
        if (known == 0)
        {
            Remember(equations.Rate(Current, nearLast: false));
        }

        starting = known < Order;
        if (starting)
        {
            Advance(starter.Change(Current, rates[0], step), step);
            Remember(equations.Rate(Current, nearLast: false));
            return;
        }

        Remember(equations.Rate(Current + step / Denominator * Variables.Sum(Bashforth, rates), nearLast: false));
        Advance(step / Denominator * Variables.Sum(Moulton, rates), step);
        rates[0] = equations.Rate(Current, nearLast: true);
    }

    /// <summary>Integrates the polynomial through the remembered rates, which Gauss's four-point rule does exactly.</summary>
    public override Variables At(double fraction)
    {
        if (starting)
        {
            return starter.At(fraction);
        }

        Span<double> weights = stackalloc double[Order];
        for (int node = 0; node < Quadrature.Order; node++)
        {
            double stepsBack = 1 - fraction * Quadrature.GetAbscissa(node);
            for (int point = 0; point < Order; point++)
            {
                weights[point] += Quadrature.GetWeight(node) * Lagrange(point, stepsBack);
            }
        }

        return Previous + fraction * step * Variables.Sum(weights, rates);
    }

    public override void Shorten(double fraction)
    {
        Undo();
        Advance(starter.Change(Current, rates[1], fraction * Length), fraction * Length);
        (known, starting) = (0, true);
    }

    private static double Lagrange(int point, double at)
    {
        double above = 1, below = 1;
        for (int other = 0; other < Order; other++)
        {
            if (other != point)
            {
                (above, below) = (above * (at - other), below * (point - other));
            }
        }

        return above / below;
    }

    private void Remember(in Variables rate)
    {
        rates.AsSpan(0, Order - 1).CopyTo(rates.AsSpan(1));
        rates[0] = rate;
        known = Math.Min(known + 1, Order);
    }
}
