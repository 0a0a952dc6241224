using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using Apsis.Testing;

namespace Apsis.Benchmarks;

/// <summary>The numerical propagator against Orekit and THALASSA, on one core.</summary>
internal sealed class NumericalSuite : Suite
{
    /// <summary>Orekit's seconds for E12 to about 3 m, with a step tuned beforehand and no check of its error.</summary>
    private const double OrekitSeconds = 6;

    private const double ThalassaSeconds = 0.75;
    private const double ReentryHeight = 120e3;

    public override string Name => "numerical";

    public override IEnumerable<Figure> Run() => [.. Week(), Lifetime()];

    /// <summary>
    /// As a user gets it, with the passes that check the error, and as Orekit was timed, with only the pass that meets 3 m.
    /// </summary>
    private static IEnumerable<Figure> Week()
    {
        var e12 = new PeerCase(ReferenceData.Table("peers/reference-ephemeris.csv").Single(row => row.Text("case") == "E12"));
        var propagator = new NumericalPropagator(e12.Forces(TestFields.Egm96)) { Tolerance = 3 };
        Ephemeris Managed() => propagator.Propagate(
            e12.Orbit.ToState(Earth.Gm), e12.Epoch, e12.Craft, [e12.Epoch + e12.Row["duration_s"]], ReentryHeight);
        InitialValueProblem problem = Managed().InitialValueProblem;
        Pass Single(int steps) => Pass.Fly(problem, new(Formulation.KsWithTimeElement, new(IntegratorKind.Abm8, steps)), [problem.Span]);
        Pass converged = Single(1000);
        double error = (Managed().States[0].State.Position - converged.States[0].Position).Length;
        yield return Figure.Beside(
            $"E12 with a tolerance of 3 m, {error:G2} m from converged", Timing.Median(() => Managed()), "Orekit", OrekitSeconds);

        const int Steps = 170;
        yield return Figure.Beside(
            $"E12 in one pass of {Steps} steps an orbit, {Single(Steps).DistanceTo(converged):G2} m from converged",
            Timing.Median(() => Single(Steps)), "Orekit", OrekitSeconds);
    }

    private static Figure Lifetime()
    {
        var l02 = PeerCase.Lifetime("L02");
        var propagator = new NumericalPropagator(l02.Forces(GravityField.BuiltIn));
        double days = 0;
        double seconds = Timing.Median(() => days = (propagator.FindReentry(
            l02.Orbit.ToState(Earth.Gm), l02.Epoch, l02.Craft, l02.Epoch + Instant.SecondsPerYear,
            ReentryHeight)!.Value - l02.Epoch) / Instant.SecondsPerDay);
        return Figure.Beside(
            $"L02's lifetime, {100 * (days / l02.Row["lifetime_days"] - 1):F3}% from Orekit's", seconds, "THALASSA", ThalassaSeconds);
    }
}
