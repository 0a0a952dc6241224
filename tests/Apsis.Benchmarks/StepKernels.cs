using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using BenchmarkDotNet.Attributes;

namespace Apsis.Benchmarks;

/// <summary>
/// The parts of a numerical step: the sum of the forces in low orbit, and each integrator's own work on two-body motion.
/// </summary>
[MemoryDiagnoser]
public class StepKernels
{
    private static readonly StateVector Start = new OsculatingElements(6778137, 0.001, 0.9, 0.5, 0.7, 0.9).ToState(Earth.Gm);

    private readonly ForceSum forces = new(JourneyUnder(8, Perturbations.Default));
    private readonly Arc adams = TwoBody(IntegratorKind.Abm8);
    private readonly Arc rungeKutta = TwoBody(IntegratorKind.Rk8);

    [Benchmark]
    public double DefaultForcesAtDegree8() => forces.At(new(1000, Start), nearLast: false).Total.X;

    [Benchmark]
    public void KsAdamsStep() => adams.Step();

    [Benchmark]
    public void KsRungeKutta8Step() => rungeKutta.Step();

    private static InitialValueProblem JourneyUnder(int degree, Perturbations others) => new(
        new(new ForceModel(GravityField.BuiltIn.Truncate(degree, degree), SpaceWeather.Constant(150, 15)) { Perturbations = others }),
        Start, new Instant(6e8), new(0.02, 0.02), 1000 * Instant.SecondsPerYear, 0);

    private static Arc TwoBody(IntegratorKind integrator) =>
        new(new(JourneyUnder(0, Perturbations.None)), new(0, Start), new(Formulation.KsWithTimeElement, new(integrator, 200)));
}
