namespace Apsis.Dynamics.Integrators;

/// <summary>The twelve stages of one eighth-order Runge–Kutta step, with its error estimate and its seventh-order dense output.</summary>
internal sealed class DormandPrince<TEquations>(TEquations equations)
    where TEquations : struct, IEquations
{
    private const int StagesInStep = 12;

    private readonly Variables[] stages = new Variables[DormandPrinceTableau.Stages.Length];
    private readonly Variables[] polynomial = new Variables[7];
    private Variables origin;
    private Variables change;
    private double length;
    private bool interpolates;

    /// <summary>The change of the variables over a step from <paramref name="y"/>, where their rate is <paramref name="rate"/>.</summary>
    public Variables Change(in Variables y, in Variables rate, double step)
    {
        (origin, stages[0], length, interpolates) = (y, rate, step, false);
        Evaluate(1, StagesInStep);
        return change = step * Variables.Sum(DormandPrinceTableau.Stages[StagesInStep], stages);
    }

    /// <summary>The last step's relative error, extrapolated from the two embedded methods.</summary>
    public double Error(double timeScale)
    {
        double fifth = Variables.Sum(DormandPrinceTableau.FifthOrderError, stages).RelativeTo(origin, timeScale);
        double third = Variables.Sum(DormandPrinceTableau.ThirdOrderError, stages).RelativeTo(origin, timeScale);
        return fifth == 0 ? 0 : length * fifth * fifth / Math.Sqrt(fifth * fifth + 0.01 * third * third);
    }

    /// <summary>The variables at a fraction of the last step. The first call in a step costs four evaluations.</summary>
    public Variables At(double fraction)
    {
        if (!interpolates)
        {
            Interpolate();
        }

        Variables sum = default;
        for (int term = polynomial.Length - 1; term >= 0; term--)
        {
            sum = (term % 2 == 0 ? fraction : 1 - fraction) * (sum + polynomial[term]);
        }

        return origin + sum;
    }

    private void Interpolate()
    {
        Evaluate(StagesInStep, stages.Length);
        polynomial[0] = change;
        polynomial[1] = length * stages[0] - change;
        polynomial[2] = 2 * change - length * (stages[0] + stages[StagesInStep]);
        for (int term = 3; term < polynomial.Length; term++)
        {
            polynomial[term] = length * Variables.Sum(DormandPrinceTableau.Dense[term - 3], stages);
        }

        interpolates = true;
    }

    private void Evaluate(int first, int end)
    {
        for (int stage = first; stage < end; stage++)
        {
            stages[stage] = equations.Rate(origin + length * Variables.Sum(DormandPrinceTableau.Stages[stage], stages), nearLast: false);
        }
    }
}
