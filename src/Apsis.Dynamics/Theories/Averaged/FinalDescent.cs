using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The last revolutions, in which an orbit changes too much to be averaged: Newton's equation with J2 and drag, by Nyström's
/// fourth-order method at about 90 steps a revolution. Its trial points lie on the path. Those of the classical Runge–Kutta method lie
/// 4 km above and below it, which adds some percent to the drag.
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
            Surroundings first = At(t, r);
            Vector3d a1 = first.Acceleration(v);
            double sinking = Math.Max(0, -v.Dot(r.Unit));
            double motion = Math.Sqrt(forces.Gravity.Gm / Math.Pow(r.Length, 3));
            double h = 1 / (14 * motion + 10 * first.Braking(v) + 2 * sinking / RealPath.ScaleHeight(height));
            Surroundings middle = At(t + h / 2, r + h / 2 * (v + h / 4 * a1));
            Vector3d a2 = middle.Acceleration(v + h / 2 * a1);
            Vector3d a3 = middle.Acceleration(v + h / 2 * a2);
            Vector3d a4 = At(t + h, r + h * (v + h / 2 * a3)).Acceleration(v + h * a3);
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

    /// <summary>In the inertial frame that coincides with the Earth at the start.</summary>
    private Surroundings At(double t, Vector3d r)
    {
        double r2 = r.LengthSquared, flattening = 3 * k2 / r2;
        Vector3d outward = (1 + flattening * (1 - 5 * r.Z * r.Z / r2)) * r + 2 * flattening * r.Z * Vector3d.UnitZ;
        Vector3d gravity = -forces.Gravity.Gm / (r2 * Math.Sqrt(r2)) * outward;
        if (!forces.Has(Perturbations.Drag))
        {
            return new(gravity, default, 0);
        }

        var place = Geodetic.FromEarthFixed(r);
        place = place with { Longitude = Angle.Signed(place.Longitude - Earth.RotationRate * t), Height = Math.Max(0, place.Height) };
        double density = sampler.At(start + t, place, forces.Atmosphere.Indices(start + t, forces.Weather)).Density;
        return new(gravity, Earth.RotationRate * Vector3d.UnitZ.Cross(r), 0.5 * density * craft.DragAreaOverMass);
    }

    /// <summary>The forces at one place.</summary>
    /// <param name="Gravity">Its acceleration.</param>
    /// <param name="Air">The velocity of the air.</param>
    /// <param name="DragFactor">Drag over the square of the airspeed.</param>
    private readonly record struct Surroundings(Vector3d Gravity, Vector3d Air, double DragFactor)
    {
        /// <summary>Drag over airspeed.</summary>
        public double Braking(Vector3d velocity) => DragFactor * (velocity - Air).Length;

        public Vector3d Acceleration(Vector3d velocity) => Gravity - Braking(velocity) * (velocity - Air);
    }
}
