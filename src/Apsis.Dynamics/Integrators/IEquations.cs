namespace Apsis.Dynamics.Integrators;

/// <summary>Autonomous first-order equations. They are structs, so each integrator is compiled for each, with direct calls.</summary>
internal interface IEquations
{
    /// <summary>The derivatives by the independent variable.</summary>
    /// <param name="y">The variables.</param>
    /// <param name="nearLast">The point is only a correction to the last one asked for, so small and costly terms may be reused.</param>
    Variables Rate(in Variables y, bool nearLast);
}
