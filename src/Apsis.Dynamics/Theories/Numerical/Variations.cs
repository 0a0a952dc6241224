using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// The state transition matrix from the variational equations, with Kuga's Jacobian (1986) for the central term and the zonals, and
/// differences for the small remainder. They are linear, so they are integrated along the finished path, whatever formulation made it.
/// </summary>
internal sealed class Variations
{
    /// <summary>
    /// The longest step, as the angle that a circular orbit at the same radius covers. RK4 then errs by 1e-8 a revolution.
    /// </summary>
    private const double LongestAngle = 0.01;

    /// <summary>The metres over which the small forces are differenced.</summary>
    private const double Nudge = 10;

    private readonly Integration integration;
    private readonly ForceSum forces;
    private readonly Setting setting;
    private readonly ZonalField zonals;
    private readonly StateVector[] columns =
    [
        new(Vector3d.UnitX, default), new(Vector3d.UnitY, default), new(Vector3d.UnitZ, default),
        new(default, Vector3d.UnitX), new(default, Vector3d.UnitY), new(default, Vector3d.UnitZ),
    ];

    private TimedState reached;
    private Partials latest;

    private Variations(Ephemeris ephemeris)
    {
        integration = ephemeris.Replay();
        forces = new(ephemeris.InitialValueProblem);
        setting = ephemeris.InitialValueProblem.Setting;
        (zonals, reached) = (new(setting.Forces.Gravity), integration.Arc.Last);
        latest = PartialsAt(reached);
    }

    /// <summary>
    /// At each time of an ephemeris, the derivatives of x, y, z, vx, vy and vz by their values at the epoch, row by row.
    /// </summary>
    public static List<double[]> Along(Ephemeris ephemeris)
    {
        var variations = new Variations(ephemeris);
        return [.. ephemeris.States.Select(point => variations.At(point.Time - ephemeris.InitialValueProblem.Epoch))];
    }

    private static double[] Components(in StateVector state) =>
        [state.Position.X, state.Position.Y, state.Position.Z, state.Velocity.X, state.Velocity.Y, state.Velocity.Z];

    private static StateVector Moved(in StateVector state, double by, in StateVector rate) =>
        new(state.Position + by * rate.Position, state.Velocity + by * rate.Velocity);

    private double[] At(double time)
    {
        while (reached.Time < time && (reached.Time < integration.Arc.Last.Time || integration.Step()))
        {
            double longest = LongestAngle * Math.Sqrt(Math.Pow(reached.State.Position.Length, 3) / integration.Forces.Gm);
            StepTo(Math.Min(reached.Time + longest, Math.Min(time, integration.Arc.Last.Time)));
        }

        return [.. from row in Enumerable.Range(0, 6) from column in columns select Components(column)[row]];
    }

    /// <summary>The classical Runge–Kutta method.</summary>
    private void StepTo(double time)
    {
        double h = time - reached.Time;
        reached = integration.Arc.AtTime(time);
        (Partials first, Partials middle, latest) = (latest, PartialsAt(integration.Arc.AtTime(time - 0.5 * h)), PartialsAt(reached));
        foreach (ref StateVector column in columns.AsSpan())
        {
            StateVector a = first.Rate(column), b = middle.Rate(Moved(column, 0.5 * h, a));
            StateVector c = middle.Rate(Moved(column, 0.5 * h, b)), d = latest.Rate(Moved(column, h, c));
            column = Moved(column, h / 6, Moved(Moved(a, 1, d), 2, Moved(b, 1, c)));
        }
    }

    private Partials PartialsAt(TimedState point)
    {
        (Vector3d x, Vector3d v) = point.State;
        Rotation equator = setting.FixedAxis ? Rotation.Identity : forces.Sky.At(point.Time).ToIntermediate;

        // Radiation pressure changes only at the shadow's edge, and too briefly for these steps to see it.
        Vector3d Others(Vector3d position, in ForceParts parts) =>
            parts.Total - parts.Radiation - equator.ApplyInverse(zonals.NonCentral(equator.Apply(position)).Acceleration);
        ForceParts here = forces.Parts(point);
        Vector3d others = Others(x, here);
        Jacobian field = zonals.JacobianAt(equator.Apply(x));
        Vector3d Along(Vector3d axis) => equator.ApplyInverse(field.Apply(equator.Apply(axis)))
            + (Others(x + Nudge * axis, forces.Parts(new(point.Time, new(x + Nudge * axis, v)))) - others) / Nudge;
        return new(
            Along(Vector3d.UnitX), Along(Vector3d.UnitY), Along(Vector3d.UnitZ), here.Drag, v - Earth.RotationRate * equator.Z.Cross(x));
    }

    /// <summary>
    /// The change of the acceleration for a metre along each axis, and the drag and airflow that give its change with velocity.
    /// </summary>
    private readonly record struct Partials(Vector3d AlongX, Vector3d AlongY, Vector3d AlongZ, Vector3d Drag, Vector3d Flow)
    {
        public StateVector Rate(in StateVector change)
        {
            (Vector3d x, Vector3d v) = change;
            Vector3d braking = Drag == default ? default : (v.Dot(Flow) * Drag + Drag.Dot(Flow) * v) / Flow.LengthSquared;
            return new(v, x.X * AlongX + x.Y * AlongY + x.Z * AlongZ + braking);
        }
    }
}
