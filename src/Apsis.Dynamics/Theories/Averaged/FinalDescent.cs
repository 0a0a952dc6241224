using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The last revolutions, in which an orbit changes too much to be averaged: Newton's equation with J2 and drag, by the classical
/// Runge–Kutta method at about 90 steps a revolution.
/// </summary>
internal sealed class FinalDescent(ForceModel forces, Spacecraft craft, double k2, Instant start)
{
    private readonly DensitySampler sampler = forces.Atmosphere.CreateSampler();
    private readonly Rotation earthAtStart = EarthFrames.GcrfToEarthFixed(start);

    /// <summary>
    /// The first time that the geodetic height reaches <paramref name="floor"/>, or null if it has not by <paramref name="end"/>.
    /// </summary>
    public Instant? Reach(StateVector state, double floor, Instant end)
    {
        Vector3d r = earthAtStart.Apply(state.Position), v = earthAtStart.Apply(state.Velocity);
        double height = Geodetic.HeightOf(r, Vector3d.UnitZ);
        if (height <= floor)
        {
            return start;
        }

        for (double t = 0; start + t < end;)
        {
            (Vector3d a1, double braking) = Acceleration(t, r, v);
            double sinking = Math.Max(0, -v.Dot(r.Unit));
            double motion = Math.Sqrt(forces.Gravity.Gm / Math.Pow(r.Length, 3));
            double h = 1 / (14 * motion + 10 * braking + 2 * sinking / RealPath.ScaleHeight(height));
            Vector3d a2 = Acceleration(t + h / 2, r + h / 2 * v, v + h / 2 * a1).Total;
            Vector3d a3 = Acceleration(t + h / 2, r + h / 2 * (v + h / 2 * a1), v + h / 2 * a2).Total;
            Vector3d a4 = Acceleration(t + h, r + h * (v + h / 2 * a2), v + h * a3).Total;
            (r, v) = (r + h * (v + h / 6 * (a1 + a2 + a3)), v + h / 6 * (a1 + 2 * a2 + 2 * a3 + a4));
            double next = Geodetic.HeightOf(r, Vector3d.UnitZ);
            if (next <= floor)
            {
                Instant crossing = start + (t + h * (height - floor) / (height - next));
                return crossing <= end ? crossing : null;
            }

            (t, height) = (t + h, next);
        }

        return null;
    }

    /// <summary>In the inertial frame that coincides with the Earth at the start. Braking is drag over airspeed.</summary>
    private (Vector3d Total, double Braking) Acceleration(double t, Vector3d r, Vector3d v)
    {
        double r2 = r.LengthSquared, flattening = 3 * k2 / r2;
        Vector3d outward = (1 + flattening * (1 - 5 * r.Z * r.Z / r2)) * r + 2 * flattening * r.Z * Vector3d.UnitZ;
        Vector3d gravity = -forces.Gravity.Gm / (r2 * Math.Sqrt(r2)) * outward;
        if (!forces.Has(Perturbations.Drag))
        {
            return (gravity, 0);
        }

        var place = Geodetic.FromEarthFixed(r);
        place = place with { Longitude = Angle.Signed(place.Longitude - Earth.RotationRate * t), Height = Math.Max(0, place.Height) };
        Vector3d wind = v - Earth.RotationRate * Vector3d.UnitZ.Cross(r);
        double density = sampler.At(start + t, place, forces.Atmosphere.Indices(start + t, forces.Weather)).Density;
        double braking = 0.5 * density * craft.DragAreaOverMass * wind.Length;
        return (gravity - braking * wind, braking);
    }
}
