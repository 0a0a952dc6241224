using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Dynamics.Formulations;

/// <summary>A formulation by name, and the way to set it up with an integrator.</summary>
internal abstract class Formulation(string name)
{
    public static Formulation Ks { get; } = Of("ks", forces => new KustaanheimoStiefel(forces, timeElement: false));

    public static Formulation KsWithTimeElement { get; } = Of("ks-te", forces => new KustaanheimoStiefel(forces, timeElement: true));

    public static IReadOnlyList<Formulation> All { get; } =
    [
        Of("cowell", forces => new Cowell(forces)),
        Of("sundman", forces => new Sundman(forces, stabilised: false, timeElement: false)),
        Of("sundman-te", forces => new Sundman(forces, stabilised: false, timeElement: true)),
        Of("intermediate-anomaly", forces => new GeneralSundman(forces, 1.5)),
        Of("true-anomaly", forces => new GeneralSundman(forces, 2)),
        Of("gomes", forces => new Gomes(forces)),
        Of("baumgarte", forces => new Sundman(forces, stabilised: true, timeElement: false)),
        Of("baumgarte-te", forces => new Sundman(forces, stabilised: true, timeElement: true)),
        Ks,
        KsWithTimeElement,
    ];

    public string Name => name;

    /// <summary>Sundman's transformation with any power of the radius.</summary>
    public static Formulation Sundman(double exponent) =>
        Of(FormattableString.Invariant($"sundman:{exponent}"), forces => new GeneralSundman(forces, exponent));

    public static Formulation Named(string name) => All.Single(formulation => formulation.Name == name);

    /// <summary>The equations under these forces, and an integrator that stands at <paramref name="start"/>.</summary>
    public abstract (IFormulation Equations, Integrator Integrator) Start(ForceSum forces, in TimedState start, in Stepping stepping);

    private static Compiled<T> Of<T>(string name, Func<ForceSum, T> create)
        where T : struct, IFormulation => new(name, create);

    private sealed class Compiled<T>(string name, Func<ForceSum, T> create) : Formulation(name)
        where T : struct, IFormulation
    {
        public override (IFormulation Equations, Integrator Integrator) Start(ForceSum forces, in TimedState start, in Stepping stepping)
        {
            T equations = create(forces);
            var orbit = Orbits.OsculatingElements.FromState(start.State, forces.Gm);
            double a = orbit.SemiMajorAxis, revolution = equations.Revolution(a, orbit.Eccentricity);
            return (equations, stepping.Start(equations, equations.ToVariables(start), revolution, a * Math.Sqrt(a / forces.Gm)));
        }
    }
}
