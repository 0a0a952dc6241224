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
    private TurningField lastTurning;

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
    public double Energy(in TimedState point)
    {
        (Vector3d x, Vector3d v) = point.State;
        double beyondJ2 = problem.KeepsFieldInEnergy ? BeyondOblateness(x, FieldAt(point)).Potential : 0;
        return Gm / x.Length - 0.5 * v.LengthSquared - Oblateness(x, epochAxis).Potential - beyondJ2;
    }

    /// <summary>The perturbation at a point. If it is <paramref name="nearLast"/>, only J2 is computed anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Disturbance At(in TimedState point, bool nearLast)
    {
        (Vector3d x, Vector3d v) = point.State;
        (double potential, Vector3d acceleration) = Oblateness(x, epochAxis);
        if (!nearLast)
        {
            lastRest = Parts(point, out FieldValue field).Total - acceleration;
            lastTurning = problem.KeepsFieldInEnergy ? BeyondOblateness(x, field) : default;
        }

        return new(potential + lastTurning.Potential, acceleration + lastRest, (lastRest - lastTurning.Pull).Dot(v) + lastTurning.Power);
    }

    public ForceParts Parts(in TimedState point) => Parts(point, out _);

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

    private ForceParts Parts(in TimedState point, out FieldValue field)
    {
        Evaluations++;
        Vector3d x = point.State.Position;

        // A step that has run away gets no force, and no model sees it; it is then rejected or reported.
        if (!(Math.Abs(point.Time) < problem.Span + Runaway && double.IsFinite(x.LengthSquared + point.State.Velocity.LengthSquared)))
        {
            field = default;
            return new() { Field = new(double.NaN, double.NaN, double.NaN) };
        }

        field = FieldAt(point);
        Rotation toEarth = field.ToEarth;
        LastDrag = Air?.Acceleration(point.Time, point.State, toEarth, Sky) ?? default;
        if (!model.Has(~Perturbations.Drag))
        {
            return new() { Field = field.Acceleration, Drag = LastDrag };
        }

        Vector3d sun = Sky.SunPosition, moon = Sky.MoonPosition;
        double sail = problem.Craft.RadiationAreaOverMass;
        return new(
            field.Acceleration,
            LastDrag,
            model.Has(Perturbations.Sun) ? ThirdBody.Acceleration(x, sun, Sun.Gm) : default,
            model.Has(Perturbations.Moon) ? ThirdBody.Acceleration(x, moon, Moon.Gm) : default,
            problem.HasRadiation ? RadiationPressure.Acceleration(x, sun, sail, model.Shadow) : default,
            model.Has(Perturbations.Albedo)
                ? toEarth.ApplyInverse(Albedo.Acceleration(toEarth.Apply(x), toEarth.Apply(sun), sail))
                : default,
            model.Has(Perturbations.Tides)
                ? SolidTide.Acceleration(x, sun, Sun.Gm, model.LoveNumber) + SolidTide.Acceleration(x, moon, Moon.Gm, model.LoveNumber)
                    + SolidTide.WithoutPermanent(x, toEarth.Z, model)
                : default);
    }

    private FieldValue FieldAt(in TimedState point)
    {
        Sky.At(point.Time);
        Rotation toEarth = setting.FixedAxis
            ? EarthFrames.Spin(Rotation.Identity, problem.Epoch + point.Time, EarthOrientation.None)
            : EarthFrames.Spin(Sky.ToIntermediate, problem.Epoch + point.Time, setting.Orientation);
        (double potential, Vector3d acceleration) = setting.Geopotential.NonCentral(toEarth.Apply(point.State.Position));
        return new(-potential, toEarth.ApplyInverse(acceleration), toEarth);
    }

    /// <summary>The field's terms other than J2, which turn rigidly with the Earth. The sky must be at their time.</summary>
    private TurningField BeyondOblateness(Vector3d x, in FieldValue field)
    {
        (double potential, Vector3d acceleration) = Oblateness(x, field.ToEarth.Z);
        Vector3d pull = field.Acceleration - acceleration;
        Vector3d spin = setting.FixedAxis ? Earth.RotationRate * Vector3d.UnitZ : Sky.Spin;
        return new(field.Potential - potential, pull, pull.Dot(spin.Cross(x)));
    }

    /// <summary>The potential energy and the acceleration of all but the central term, and the rotation to the Earth's axes.</summary>
    private readonly record struct FieldValue(double Potential, Vector3d Acceleration, Rotation ToEarth);

    /// <summary>A potential energy, its acceleration, and its rate at a fixed point of space.</summary>
    private readonly record struct TurningField(double Potential, Vector3d Pull, double Power);
}
