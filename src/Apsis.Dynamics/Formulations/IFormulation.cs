using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Formulations;

/// <summary>A state and its time, in seconds since the epoch of a propagation.</summary>
internal readonly record struct TimedState(double Time, StateVector State);

/// <summary>One way to write the equations of motion, with the way into its variables and out again (Gomes 1987).</summary>
internal interface IFormulation : IEquations
{
    Variables ToVariables(in TimedState point);

    TimedState ToState(in Variables y);

    /// <summary>How far the independent variable runs in one revolution of a Keplerian ellipse.</summary>
    double Revolution(double a, double e);
}
