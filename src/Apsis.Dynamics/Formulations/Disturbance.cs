namespace Apsis.Dynamics.Formulations;

/// <summary>
/// All but the central attraction, split as the formulations want it. Most of the field is in a potential V, so that the energy
/// H = μ/r − v²/2 − V changes only slowly.
/// </summary>
/// <param name="Potential">V, in J/kg.</param>
/// <param name="Total">The whole perturbing acceleration, P − ∂V/∂r.</param>
/// <param name="Power">The rate of −H in W/kg: P·v + ∂V/∂t, where P is the part that V does not account for.</param>
internal readonly record struct Disturbance(double Potential, Vector3d Total, double Power);
