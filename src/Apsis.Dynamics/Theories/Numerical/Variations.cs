using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// The state transition matrix from the variational equations δẍ = J·δx, with Kuga's Jacobian of the zonals (1986) and the gradients of
/// the Sun and Moon. They are linear, so they are integrated along the finished path, whatever formulation made it.
/// </summary>
internal sealed class Variations
{
    /// <summary>The longest step, as the angle that a circular orbit at the same radius covers. RK4 then errs by 1e-8 a revolution.</summary>
    private const double LongestAngle = 0.01;

    private readonly Flight flight;
    private readonly Setting setting;
    private readonly ZonalField zonals;
    private readonly StateVector[] columns =
    [
        new(Vector3d.UnitX, default), new(Vector3d.UnitY, default), new(Vector3d.UnitZ, default),
        new(default, Vector3d.UnitX), new(default, Vector3d.UnitY), new(default, Vector3d.UnitZ),
    ];

    private TimedState reached;

    private Variations(Ephemeris ephemeris)
    {
        (flight, setting) = (ephemeris.Replay(), ephemeris.Journey.Setting);
        (zonals, reached) = (new(setting.Forces.Gravity), flight.Arc.Last);
    }

    /// <summary>At each time of an ephemeris, the derivatives of x, y, z, vx, vy and vz by their values at the epoch, row by row.</summary>
    public static List<double[]> Along(Ephemeris ephemeris)
    {
        var variations = new Variations(ephemeris);
        return [.. ephemeris.States.Select(point => variations.At(point.Time - ephemeris.Journey.Epoch))];
    }

    private static double Component(in StateVector state, int row) =>
        (row < 3 ? state.Position : state.Velocity) is var part && row % 3 == 0 ? part.X : row % 3 == 1 ? part.Y : part.Z;

    private static Vector3d Tidal(Vector3d fromBody, double gm, Vector3d change) =>
        gm / Math.Pow(fromBody.Length, 3) * (3 * fromBody.Dot(change) / fromBody.LengthSquared * fromBody - change);

    private double[] At(double time)
    {
        while (reached.Time < time && (reached.Time < flight.Arc.Last.Time || flight.Step()))
        {
            double longest = LongestAngle * Math.Sqrt(Math.Pow(reached.State.Position.Length, 3) / flight.Forces.Gm);
            StepTo(Math.Min(reached.Time + longest, Math.Min(time, flight.Arc.Last.Time)));
        }

        return [.. from row in Enumerable.Range(0, 6) from column in columns select Component(column, row)];
    }

    /// <summary>Nyström's form of the classical Runge–Kutta method.</summary>
    private void StepTo(double time)
    {
        double h = time - reached.Time;
        TimedState end = flight.Arc.AtTime(time);
        Jacobian first = JacobianAt(reached), middle = JacobianAt(flight.Arc.AtTime(time - 0.5 * h)), last = JacobianAt(end);
        foreach (ref StateVector column in columns.AsSpan())
        {
            (Vector3d x, Vector3d v) = column;
            Vector3d a = first.Apply(x), b = middle.Apply(x + 0.5 * h * v + h * h / 8 * a), c = last.Apply(x + h * v + 0.5 * h * h * b);
            column = new(x + h * v + h * h / 6 * (a + 2 * b), v + h / 6 * (a + 4 * b + c));
        }

        reached = end;
    }

    private Jacobian JacobianAt(in TimedState point)
    {
        Vector3d x = point.State.Position;
        SkyTable sky = flight.Forces.Sky.At(point.Time);
        Rotation equator = setting.FixedAxis ? Rotation.Identity : sky.ToIntermediate;
        Jacobian field = zonals.JacobianAt(equator.Apply(x));

        // The matrix is symmetric, so its rows are what it makes of the axes.
        Vector3d Row(Vector3d axis) => equator.ApplyInverse(field.Apply(equator.Apply(axis)))
            + (setting.Forces.Has(Perturbations.Sun) ? Tidal(x - sky.SunPosition, Sun.Gm, axis) : default)
            + (setting.Forces.Has(Perturbations.Moon) ? Tidal(x - sky.MoonPosition, Moon.Gm, axis) : default);
        return new(Row(Vector3d.UnitX), Row(Vector3d.UnitY), Row(Vector3d.UnitZ));
    }
}
