using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>One method's error in metres at the end of the span and its evaluations of the forces; both null if it diverged.</summary>
internal sealed record Trial(Method Method, double? Error, long? Evaluations);

/// <summary>Gomes's experiment (1987, chapters 6 to 10): every formulation with every integrator, against a converged result.</summary>
internal static class Comparison
{
    private const int MinAdaptiveSteps = 4;

    private static readonly int[] ThesisSteps = [20, 40, 60];
    private static readonly double[] StepTolerances = [1e-8, 1e-10, 1e-12];

    /// <summary>The trials that agree with <paramref name="only"/>, against the end of <paramref name="converged"/>.</summary>
    /// <exception cref="DynamicsException">The satellite re-enters within the span.</exception>
    public static List<Trial> Run(Ephemeris converged, MethodChoice only)
    {
        InitialValueProblem problem = converged.InitialValueProblem;
        if (converged.Reentry is { } reentry)
        {
            throw new DynamicsException(
                $"It re-enters at {reentry.Time}, so there is no end to compare the methods at. Shorten the span.");
        }

        Pass sound = converged.Pass with { States = [converged.Pass.States[^1]] };
        return
        [
            .. from formulation in only.Formulation is { } named ? [named] : Formulation.All
               from integrator in only.Integrator is { } kind ? [kind] : Enum.GetValues<IntegratorKind>()
               from stepping in Steppings(integrator, only.StepsPerOrbit)
               let method = new Method(formulation, stepping)
               let pass = Refinement.TryFly(problem, method, [problem.Span])
               select pass is null || pass.Reentry is not null || Refinement.HasDiverged(problem, pass, sound)
                   ? new Trial(method, null, null)
                   : new Trial(method, pass.DistanceTo(sound), pass.Evaluations),
        ];
    }

    private static IEnumerable<Stepping> Steppings(IntegratorKind integrator, int? steps) => integrator == IntegratorKind.Adaptive
        ? StepTolerances.Select(tolerance => new Stepping(integrator, steps ?? MinAdaptiveSteps, tolerance))
        : (steps is { } given ? [given] : ThesisSteps).Select(count => new Stepping(integrator, count));
}
