using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>The result of a numerical propagation.</summary>
public sealed class Ephemeris
{
    internal Ephemeris(
        InitialValueProblem problem, Pass pass, IReadOnlyList<(Instant, StateVector)> states, double error, double tolerance) =>
        (InitialValueProblem, Pass, States, ErrorEstimate, Tolerance) = (problem, pass, states, error, tolerance);

    /// <summary>The states in GCRF at the times asked for. Those after a re-entry are missing.</summary>
    public IReadOnlyList<(Instant Time, StateVector State)> States { get; }

    /// <summary>When and where the satellite reached the re-entry height, if it did.</summary>
    public (Instant Time, StateVector State)? Reentry =>
        Pass.Reentry is { } last ? (InitialValueProblem.Epoch + last.Time, last.State) : null;

    /// <summary>
    /// An estimate, on the safe side, of the largest error of integration in metres. Errors of the force model are not in it.
    /// </summary>
    public double ErrorEstimate { get; }

    /// <summary>The error in metres that was aimed for. The estimate is above it if shorter steps stopped helping.</summary>
    public double Tolerance { get; }

    /// <summary>The formulation, integrator and step that were chosen, in words.</summary>
    public string Method => Pass.Method.ToString();

    internal InitialValueProblem InitialValueProblem { get; }

    internal Pass Pass { get; }

    /// <summary>The same integration again, for whoever wants to look into its steps.</summary>
    internal Integration Replay() => new(InitialValueProblem, Pass.Method);
}
