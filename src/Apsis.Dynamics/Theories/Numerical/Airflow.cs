using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>Drag on one satellite in an atmosphere that turns with the Earth. One thread owns it.</summary>
internal sealed class Airflow(InitialValueProblem problem)
{
    /// <summary>Seconds by which a time is kept clear of midnight, well above the rounding of a UTC day number.</summary>
    private const double Clear = 1e-3;

    private readonly ForceModel model = problem.Setting.Forces;
    private readonly DensitySampler sampler = problem.Setting.Forces.Atmosphere.CreateSampler();
    private readonly bool apparentTime = problem.Setting.UsesApparentTime;
    private readonly double ceilingSquared = Math.Pow(Earth.Radius + problem.Setting.AirCeiling, 2);
    private double earliest;
    private double latest = double.PositiveInfinity;

    /// <summary>
    /// Density jumps at midnight, with the indices and the day of the year. This keeps it to the UTC day in which
    /// <paramref name="time"/> lies, even for a step that looks beyond, and returns that day's end.
    /// </summary>
    public double HoldDay(double time)
    {
        var day = DateOnly.FromDateTime((problem.Epoch + time).ToUtc());
        double end = Instant.FromUtc(day.AddDays(1)) - problem.Epoch;
        (earliest, latest) = (Instant.FromUtc(day) - problem.Epoch + Clear, end - Clear);
        return end;
    }

    public Vector3d Acceleration(double time, in StateVector state, in Rotation toEarth, SkyTable sky)
    {
        if (state.Position.LengthSquared > ceilingSquared)
        {
            return default;
        }

        // A trial step may go underground, where no model has air.
        var place = Geodetic.FromEarthFixed(toEarth.Apply(state.Position));
        place = place with { Height = Math.Max(place.Height, 0) };
        double held = Math.Clamp(time, earliest, latest);
        Instant now = problem.Epoch + held;

        // The satellite's local time must run on while the day is held.
        double shift = apparentTime
            ? EquationOfTime(now, toEarth.Apply(sky.SunPosition))
            : (time - held) * (Math.Tau / Instant.SecondsPerDay);
        place = place with { Longitude = Angle.Signed(place.Longitude + shift) };

        // The last step runs past the end, where the indices may not be known.
        SolarActivity activity = model.Atmosphere.Indices(
            problem.Epoch + Math.Max(0, Math.Min(held, problem.Span - Clear)), model.Weather);
        AtmosphereState air = sampler.At(now, place, activity);
        Vector3d flow = state.Velocity - Earth.RotationRate * toEarth.Z.Cross(state.Position);
        double speed = flow.Length;
        return -0.5 * air.Density * problem.Craft.DragAreaOverMassIn(air, speed) * speed * flow;
    }

    /// <summary>Apparent less mean solar time, as an angle, from the Sun's Earth-fixed position.</summary>
    private static double EquationOfTime(Instant time, Vector3d sun) =>
        Math.PI - Math.Atan2(sun.Y, sun.X) - Math.Tau * (time.UtcDayNumber % 1);
}
