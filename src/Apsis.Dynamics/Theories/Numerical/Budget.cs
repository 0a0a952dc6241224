using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// The size of each force at one point, in m/s² and in the order of <see cref="Forces"/>, and the geodetic height in metres.
/// </summary>
internal sealed record Budget(Instant Time, double Height, IReadOnlyList<double> Sizes)
{
    /// <summary><c>harmonics</c> is all of the field beyond the central term and J2.</summary>
    public static IReadOnlyList<string> Forces { get; } =
        ["central", "j2", "harmonics", "drag", "sun", "moon", "radiation", "albedo", "tides"];

    public static List<Budget> Along(Ephemeris ephemeris)
    {
        var forces = new ForceSum(ephemeris.InitialValueProblem);
        return [.. ephemeris.States.Select(row => At(forces, row.Time, new(row.Time - ephemeris.InitialValueProblem.Epoch, row.State)))];
    }

    private static Budget At(ForceSum forces, Instant time, in TimedState point)
    {
        Vector3d x = point.State.Position, pole = forces.Pole(point.Time), j2 = forces.Oblateness(x, pole).Acceleration;
        ForceParts parts = forces.Parts(point);
        return new(time, Frames.Geodetic.HeightOf(x, pole),
        [
            forces.Gm / x.LengthSquared, j2.Length, (parts.Field - j2).Length, parts.Drag.Length,
            parts.Sun.Length, parts.Moon.Length, parts.Radiation.Length, parts.Albedo.Length, parts.Tides.Length,
        ]);
    }
}
