namespace Apsis.Dynamics.Formulations;

/// <summary>
/// All but the central attraction, split as the formulations want it. The split is exact for any potential that does not depend on
/// time; ours is J2 about a fixed axis, so the energy H = μ/r − v²/2 − V changes only slowly.
/// </summary>
/// <param name="Potential">V, in J/kg.</param>
/// <param name="Total">The whole perturbing acceleration, P − ∂V/∂r.</param>
/// <param name="Rest">P, the part that V does not account for.</param>
internal readonly record struct Disturbance(double Potential, Vector3d Total, Vector3d Rest);
