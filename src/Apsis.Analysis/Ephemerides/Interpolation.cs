using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Interpolation;

namespace Apsis.Analysis.Ephemerides;

/// <summary>How well other programs can interpolate an ephemeris with Lagrange's polynomials, and the step at which they can.</summary>
internal static class Interpolation
{
    /// <summary>In metres.</summary>
    public const double Goal = 1;

    private const int UsualDegree = 7;

    /// <summary>Radians along the orbit between rows, at perigee. It gives a minute in low orbit, which leaves centimetres.</summary>
    private const double AnglePerStep = 0.075;

    /// <summary>The next term of a series is only the size of its error, so it must be well below the goal.</summary>
    private const double Margin = 2;

    /// <summary>Rows further apart than this many radians can look smooth by chance, as daily ones of a geostationary orbit do.</summary>
    private const double MaxAnglePerStep = 1;

    private static readonly double[] RoundSteps = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600];

    public static int DegreeFor(int points) => Math.Clamp(points - 1, 1, UsualDegree);

    /// <summary>The longest round step that meets the goal for an orbit, and gives a short span enough rows.</summary>
    public static double StepFor(StateVector state, double span) =>
        RoundSteps.LastOrDefault(step => step <= AnglePerStep / RateAtPerigee(state) && step <= span / (UsualDegree + 1), RoundSteps[0]);

    /// <summary>The points without the last but one, if that is so near the last that their rounding would be magnified.</summary>
    public static IReadOnlyList<TrackPoint> WithoutSliver(IReadOnlyList<TrackPoint> points) =>
        points is [.., var third, var second, var last] && last.Time - second.Time < (second.Time - third.Time) / 4
            ? [.. points.SkipLast(2), last]
            : points;

    /// <summary>
    /// A bound in metres on the error midway between rows, from what one more row would change. It includes the rounding of the times
    /// to microseconds.
    /// </summary>
    public static double Error(IReadOnlyList<TrackPoint> points)
    {
        int used = Math.Min(points.Count, UsualDegree + 2);
        double worst = 0;
        for (int row = 0; row + 1 < points.Count; row++)
        {
            double step = points[row + 1].Time - points[row].Time;
            if (step * RateAtPerigee(points[row].State) > MaxAnglePerStep)
            {
                return double.PositiveInfinity;
            }

            Instant midway = points[row].Time + step / 2;
            worst = Math.Max(worst, (Through(points, row, used, midway) - Through(points, row, used - 1, midway)).Length);
        }

        return Margin * worst;
    }

    /// <summary>The position at a time, from so many rows about the interval that begins at a row.</summary>
    private static Vector3d Through(IReadOnlyList<TrackPoint> points, int row, int count, Instant time)
    {
        int first = Math.Clamp(row + 1 - count / 2, 0, points.Count - count);
        TrackPoint[] near = [.. Enumerable.Range(first, count).Select(index => points[index])];
        double[] seconds = [.. near.Select(point => UtcLabel.ToInstant(UtcLabel.Of(point.Time)) - time)];
        double Axis(Func<Vector3d, double> component) =>
            new NevillePolynomialInterpolation(seconds, [.. near.Select(point => component(point.State.Position))]).Interpolate(0);
        return new(Axis(position => position.X), Axis(position => position.Y), Axis(position => position.Z));
    }

    /// <summary>The angular rate h / r² at perigee, or at the surface if that is higher.</summary>
    private static double RateAtPerigee(StateVector state)
    {
        Vector3d momentum = state.Position.Cross(state.Velocity);
        double eccentricity = (state.Velocity.Cross(momentum) / Earth.Gm - state.Position / state.Position.Length).Length;
        double perigee = Math.Max(Earth.Radius, momentum.LengthSquared / Earth.Gm / (1 + eccentricity));
        return momentum.Length / (perigee * perigee);
    }
}
