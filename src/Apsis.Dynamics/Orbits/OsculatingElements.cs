namespace Apsis.Dynamics.Orbits;

/// <summary>The ellipse that touches the real path at one instant, in GCRF, in metres and radians.</summary>
/// <param name="SemiMajorAxis">In metres.</param>
/// <param name="Eccentricity">From 0 to below 1.</param>
/// <param name="Inclination">From 0 to π.</param>
/// <param name="Node">Right ascension of the ascending node.</param>
/// <param name="PerigeeArgument">The angle from the node to perigee.</param>
/// <param name="MeanAnomaly">The mean angle from perigee to the satellite.</param>
public readonly record struct OsculatingElements(
    double SemiMajorAxis, double Eccentricity, double Inclination, double Node, double PerigeeArgument, double MeanAnomaly)
{
    /// <summary>The elements of a state about a body with the gravitational parameter <paramref name="gm"/>.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse.</exception>
    public static OsculatingElements FromState(StateVector state, double gm)
    {
        double r = state.Position.Length, a = 1 / (2 / r - state.Velocity.LengthSquared / gm);
        Vector3d momentum = state.Position.Cross(state.Velocity);
        double h = momentum.Length;
        double eCos = h * h / (gm * r) - 1, eSin = h * state.Position.Dot(state.Velocity) / (gm * r);
        double e = Math.Sqrt(eCos * eCos + eSin * eSin);
        Kepler.RequireEllipse(a, e);

        (double inclination, double node, double latitudeArgument) = Kepler.Angles(momentum / h, state.Position);
        double trueAnomaly = e > 1e-14 ? Math.Atan2(eSin, eCos) : latitudeArgument;
        double meanAnomaly = trueAnomaly - Kepler.EquationOfCentre(eCos, eSin);
        return new(a, e, inclination, node, Angle.Positive(latitudeArgument - trueAnomaly), Angle.Positive(meanAnomaly));
    }

    /// <summary>The position and velocity about a body with the gravitational parameter <paramref name="gm"/>.</summary>
    /// <exception cref="DynamicsException">The orbit is not an ellipse.</exception>
    public StateVector ToState(double gm)
    {
        Kepler.RequireEllipse(SemiMajorAxis, Eccentricity);
        return Kepler.State(SemiMajorAxis, Eccentricity, Kepler.Axes(Inclination, Node, PerigeeArgument), MeanAnomaly, gm);
    }
}
