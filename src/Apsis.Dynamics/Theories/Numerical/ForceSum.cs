using System.Runtime.CompilerServices;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>The acceleration of each force but the central one, in GCRF. <c>Field</c> is the rest of the Earth's gravity.</summary>
internal readonly record struct ForceParts(
    Vector3d Field, Vector3d Drag, Vector3d Sun, Vector3d Moon, Vector3d Radiation, Vector3d Albedo, Vector3d Tides)
{
    public Vector3d Total => Drag + Sun + Moon + Radiation + Albedo + Tides + Field;
}

/// <summary>All the forces on one satellite during one integration. One thread owns it, and it allocates nothing in a call.</summary>
internal sealed class ForceSum
{
    /// <summary>Seconds beyond the span that no sound step reaches.</summary>
    private const double Runaway = 1e9;

    private readonly InitialValueProblem problem;
    private readonly Setting setting;
    private readonly ForceModel model;
    private readonly Vector3d epochAxis;
    private readonly double oblateness;
    private Vector3d lastRest;

    public ForceSum(InitialValueProblem problem)
    {
        this.problem = problem;
        setting = problem.Setting;
        model = problem.Setting.Forces;
        Gm = problem.Gm;
        Sky = new(problem.Epoch, model.Has(Perturbations.Moon | Perturbations.Tides), setting.SkySpacing);
        Air = problem.HasDrag ? new(problem) : null;
        epochAxis = Pole(0).Unit;
        oblateness = Gm * model.Gravity.J(2) * model.Gravity.Radius * model.Gravity.Radius;
    }

    public double Gm { get; }

    public SkyTable Sky { get; }

    public Airflow? Air { get; }

    /// <summary>How often the whole model has been evaluated.</summary>
    public long Evaluations { get; private set; }

    /// <summary>The drag at the last evaluation.</summary>
    public Vector3d LastDrag { get; private set; }

    public Vector3d Pole(double time) => setting.FixedAxis ? Vector3d.UnitZ : Sky.At(time).Pole;

    /// <summary>H, the negative of the energy with the potential of <see cref="Disturbance"/>.</summary>
    public double Energy(in StateVector state) =>
        Gm / state.Position.Length - 0.5 * state.Velocity.LengthSquared - Oblateness(state.Position, epochAxis).Potential;

    /// <summary>The perturbation at a point. If it is <paramref name="nearLast"/>, only J2 is computed anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disturbance At(in TimedState point, bool nearLast)
    {
        (double potential, Vector3d acceleration) = Oblateness(point.State.Position, epochAxis);
        if (!nearLast)
        {
            lastRest = Parts(point).Total - acceleration;
        }

        return new(potential, acceleration + lastRest, lastRest);
    }

    public ForceParts Parts(in TimedState point)
    {
        Evaluations++;
        Vector3d x = point.State.Position;

        // A step that has run away gets no force, and no model sees it; it is then rejected or reported.
        if (!(Math.Abs(point.Time) < problem.Span + Runaway && double.IsFinite(x.LengthSquared + point.State.Velocity.LengthSquared)))
        {
            return new() { Field = new(double.NaN, double.NaN, double.NaN) };
        }

        Sky.At(point.Time);
        Rotation toEarth = setting.FixedAxis
            ? EarthFrames.Spin(Rotation.Identity, problem.Epoch + point.Time, EarthOrientation.None)
            : EarthFrames.Spin(Sky.ToIntermediate, problem.Epoch + point.Time, setting.Orientation);
        Vector3d earthFixed = toEarth.Apply(x), field = toEarth.ApplyInverse(setting.Geopotential.NonCentral(earthFixed).Acceleration);
        LastDrag = Air?.Acceleration(point.Time, point.State, toEarth, Sky) ?? default;
        if (!model.Has(~Perturbations.Drag))
        {
            return new() { Field = field, Drag = LastDrag };
        }

        Vector3d sun = Sky.SunPosition, moon = Sky.MoonPosition;
        double sail = problem.Craft.RadiationAreaOverMass;
        return new(
            field,
            LastDrag,
            model.Has(Perturbations.Sun) ? ThirdBody.Acceleration(x, sun, Sun.Gm) : default,
            model.Has(Perturbations.Moon) ? ThirdBody.Acceleration(x, moon, Moon.Gm) : default,
            problem.HasRadiation ? RadiationPressure.Acceleration(x, sun, sail, model.Shadow) : default,
            model.Has(Perturbations.Albedo) ? toEarth.ApplyInverse(Albedo.Acceleration(earthFixed, toEarth.Apply(sun), sail)) : default,
            model.Has(Perturbations.Tides)
                ? SolidTide.Acceleration(x, sun, Sun.Gm, model.LoveNumber) + SolidTide.Acceleration(x, moon, Moon.Gm, model.LoveNumber)
                    + SolidTide.WithoutPermanent(x, toEarth.Z, model)
                : default);
    }

    /// <summary>
    /// A smooth function that is negative in the umbra, or in the umbra and penumbra together. A cylinder's two edges are one.
    /// </summary>
    public double Light(in TimedState point, bool umbra)
    {
        Vector3d x = point.State.Position, sun = Sky.At(point.Time).SunPosition, toSun = model.Shadow == Shadow.Conical ? sun - x : sun;
        double sinEarth = Math.Min(1, Earth.Radius / x.Length), sinSun = model.Shadow == Shadow.Conical ? Sun.Radius / toSun.Length : 0;
        double cosines = Math.Sqrt((1 - sinEarth * sinEarth) * (1 - sinSun * sinSun));
        return cosines + (umbra ? 1 : -1) * sinEarth * sinSun + x.Unit.Dot(toSun.Unit);
    }

    /// <summary>J2's potential energy and acceleration, about an axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double Potential, Vector3d Acceleration) Oblateness(Vector3d x, Vector3d axis)
    {
        double inverseSquare = 1 / x.LengthSquared, z = x.Dot(axis), sinSquared = z * z * inverseSquare;
        double size = oblateness * inverseSquare * Math.Sqrt(inverseSquare);
        return (size * (1.5 * sinSquared - 0.5), size * inverseSquare * ((7.5 * sinSquared - 1.5) * x - 3 * z * axis));
    }
}
