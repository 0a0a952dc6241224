using static System.FormattableString;

namespace Apsis.Dynamics.Integrators;

/// <summary>The numerical integrators.</summary>
public enum IntegratorKind
{
    /// <summary>Classical Runge–Kutta.</summary>
    Rk4,

    /// <summary>Eighth-order Runge–Kutta.</summary>
    Rk8,

    /// <summary>The eighth-order Adams–Bashforth–Moulton predictor–corrector.</summary>
    Abm8,

    /// <summary>Eighth-order Runge–Kutta with error control.</summary>
    Adaptive,
}

/// <summary>An integrator and its step.</summary>
/// <param name="Integrator">The method.</param>
/// <param name="StepsPerOrbit">Steps in a revolution of the starting orbit; under error control, the fewest.</param>
/// <param name="StepTolerance">The relative error allowed in an error-controlled step.</param>
internal readonly record struct Stepping(IntegratorKind Integrator, int StepsPerOrbit, double StepTolerance = 1e-12)
{
    /// <summary>Below this, the error estimate is mostly rounding.</summary>
    public const double MinStepTolerance = 1e-16;

    public string Name => Integrator.ToString().ToLowerInvariant();

    public int Order => Integrator == IntegratorKind.Rk4 ? 4 : 8;

    /// <summary>The same with steps shorter by a factor.</summary>
    public Stepping Finer(double factor) =>
        new(Integrator, (int)Math.Ceiling(factor * StepsPerOrbit), Math.Max(MinStepTolerance, StepTolerance / Math.Pow(factor, Order)));

    /// <summary>An integrator for equations whose independent variable grows by <paramref name="revolution"/> in an orbit.</summary>
    public Integrator Start<T>(T equations, in Variables start, double revolution, double secondsPerRadian)
        where T : struct, IEquations
    {
        double step = revolution / StepsPerOrbit;
        return Integrator switch
        {
            IntegratorKind.Rk4 => new RungeKutta4<T>(equations, start, step),
            IntegratorKind.Rk8 => new RungeKutta8<T>(equations, start, step, null),
            IntegratorKind.Abm8 => new Adams<T>(equations, start, step),
            _ => new RungeKutta8<T>(equations, start, step, new(StepTolerance, secondsPerRadian)),
        };
    }

    public override string ToString() => Integrator == IntegratorKind.Adaptive
        ? Invariant($"{Name} at {StepTolerance:0e0} a step and at least {StepsPerOrbit} steps an orbit")
        : Invariant($"{Name} at {StepsPerOrbit} steps an orbit");
}
