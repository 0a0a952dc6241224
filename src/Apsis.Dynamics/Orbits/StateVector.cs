namespace Apsis.Dynamics.Orbits;

/// <summary>Position and velocity from the Earth's centre, in GCRF unless the name of its holder says otherwise.</summary>
/// <param name="Position">In metres.</param>
/// <param name="Velocity">In metres a second.</param>
public readonly record struct StateVector(Vector3d Position, Vector3d Velocity);
