using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>How one integration is done.</summary>
internal sealed record Method(Formulation Formulation, Stepping Stepping)
{
    /// <summary>
    /// Steps end at midnight and at the shadow's edges, where the forces are not smooth and a method would lose its order.
    /// </summary>
    public bool StopsAtEdges { get; init; } = true;

    /// <summary>A fixed step gives way to error control once the air is dense.</summary>
    public bool YieldsToDenseAir { get; init; }

    public Method Finer(double factor) => this with { Stepping = Stepping.Finer(factor) };

    public override string ToString() => $"{Formulation.Name} with {Stepping}";
}

/// <summary>The parts of a method that the user has fixed. <see cref="MethodSelector"/> chooses the rest.</summary>
internal sealed record MethodChoice(Formulation? Formulation = null, IntegratorKind? Integrator = null, int? StepsPerOrbit = null);
