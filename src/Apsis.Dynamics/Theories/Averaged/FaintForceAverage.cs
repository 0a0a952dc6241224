using Apsis.Dynamics.Forces;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The average of the solid tides and of albedo, which are off by default, by plain quadrature of the forces in true anomaly.
/// </summary>
internal static class FaintForceAverage
{
    private const int Nodes = 24;

    public static OrbitRates Average(
        in Ellipse ellipse, ReadOnlySpan<PointMass> tideRaisers, Vector3d sun, Vector3d pole, ForceModel forces, Spacecraft craft)
    {
        double speed = ellipse.Gm / ellipse.Momentum, power = 0, virial = 0;
        Vector3d torque = default, eccentricity = default;
        for (int node = 0; node < Nodes; node++)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * node / Nodes);
            double r = ellipse.P / (1 + ellipse.E * cos);
            Vector3d position = new(r * cos, r * sin, 0), velocity = new(-speed * sin, speed * (cos + ellipse.E), 0);
            Vector3d inSpace = ellipse.Axes.ApplyInverse(position);
            Vector3d force = forces.Has(Perturbations.Albedo) ? Albedo.Acceleration(inSpace, sun, craft.RadiationAreaOverMass) : default;
            foreach (PointMass body in tideRaisers)
            {
                force += SolidTide.Acceleration(inSpace, body.Position, body.Gm, forces.LoveNumber);
            }

            force += forces.Has(Perturbations.Tides) ? SolidTide.WithoutPermanent(inSpace, pole, forces) : default;
            force = r * r / (ellipse.A * ellipse.A * ellipse.Eta * Nodes) * ellipse.Axes.Apply(force);
            power += velocity.Dot(force);
            virial += position.Dot(force);
            torque += position.Cross(force);
            eccentricity += (force.Cross(ellipse.Momentum * Vector3d.UnitZ) + velocity.Cross(position.Cross(force))) / ellipse.Gm;
        }

        return ellipse.Rates(power, eccentricity.X, eccentricity.Y, torque.X, torque.Y, virial);
    }
}
