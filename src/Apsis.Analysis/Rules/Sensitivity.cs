using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Orbits;

namespace Apsis.Analysis.Rules;

/// <summary>How one satellite's fate changes with its inputs, one at a time. Lifetimes are in seconds from its epoch.</summary>
internal sealed record Sensitivity
{
    private const double HeightStep = 10e3;
    private const int HeightSteps = 5;

    /// <summary>No perigee is moved below this height, in metres.</summary>
    private const double MinPerigee = 150e3;

    private static readonly double[] DragFactors = [0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.4, 1.7, 2];

    /// <summary>Against metres added to the perigee and the apogee. A burn keeps its target.</summary>
    public IReadOnlyList<(double Shift, Window Lifetime)> ToHeight { get; private init; } = [];

    /// <summary>Against a factor on the drag.</summary>
    public IReadOnlyList<(double Factor, Window Lifetime)> ToDrag { get; private init; } = [];

    /// <summary>Under ECSS's three levels of constant activity.</summary>
    public IReadOnlyList<(ConstantScenario Sun, double Lifetime)> ToSun { get; private init; } = [];

    /// <summary>For an orbit that stays up: its least perigee height in 100 years, against the perigee height that it is left at.</summary>
    public IReadOnlyList<(double Perigee, double Least)> OfLeastPerigee { get; private init; } = [];

    /// <summary>Where every case costs a propagation, only the central one is taken, and the windows have no width.</summary>
    public static Sensitivity Of(Assessment assessment)
    {
        (LifetimeCheck check, DecayCase decay) = (assessment.Lifetime, assessment.Disposal.Decay);
        Window LifetimeOf(DecayCase changed) => check.IsCarriedByDose ? check.WindowOf(changed) : Window.At(check.CentralLifetime(changed));
        IEnumerable<ConstantScenario> levels = SolarScenario.Named.OfType<ConstantScenario>();
        return new()
        {
            ToHeight =
            [
                .. Shifts().Where(shift => shift >= 0 || decay.Orbit.PerigeeHeight + shift > MinPerigee)
                    .Select(shift => (shift, LifetimeOf(decay with { Orbit = Shifted(decay.Orbit, shift) }))),
            ],
            ToDrag = [.. DragFactors.Select(factor => (factor, LifetimeOf(WithDragTimes(decay, factor))))],
            ToSun = [.. levels.Select(sun => (sun, check.CentralLifetime(decay with { Solar = sun })))],
        };
    }

    public static Sensitivity OfGraveyard(Disposal disposal) => new()
    {
        OfLeastPerigee =
        [
            .. from shift in Shifts().Where((_, index) => index % HeightSteps == 0)
               let leg = disposal.Final! with { Orbit = Shifted(disposal.Final.Orbit, shift) }
               select (leg.Orbit.PerigeeHeight, disposal.Survey(leg).LeastPerigee),
        ],
    };

    private static IEnumerable<double> Shifts() => Enumerable.Range(-HeightSteps, 2 * HeightSteps + 1).Select(step => step * HeightStep);

    private static MeanElements Shifted(in MeanElements orbit, double metres) => orbit with
    {
        SemiMajorAxis = orbit.SemiMajorAxis + metres,
        Eccentricity = orbit.Eccentricity * (orbit.SemiMajorAxis / (orbit.SemiMajorAxis + metres)),
    };

    private static DecayCase WithDragTimes(DecayCase decay, double factor)
    {
        Spacecraft Scaled(Spacecraft craft) => craft with { DragAreaOverMass = factor * craft.DragAreaOverMass };
        return decay with
        {
            Craft = Scaled(decay.Craft),
            Deployment = decay.Deployment is { } deployment ? deployment with { Craft = Scaled(deployment.Craft) } : null,
        };
    }
}
