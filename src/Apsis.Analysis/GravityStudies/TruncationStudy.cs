using Apsis.Analysis.Satellites;
using Apsis.Dynamics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.GravityStudies;

/// <summary>The acceleration that is lost along an orbit by stopping at a degree, in m/s².</summary>
/// <param name="Degree">The highest degree that is kept.</param>
/// <param name="Rms">The root mean square of its length.</param>
/// <param name="Largest">Its greatest length.</param>
/// <param name="LargestByAxis">The greatest size of each Earth-fixed component.</param>
internal sealed record TruncationError(int Degree, double Rms, double Largest, Vector3d LargestByAxis);

/// <summary>The study of Silveira, Kuga and Zanardi (2012): the acceleration at each degree less that at a reference degree.</summary>
internal sealed class TruncationStudy(GravityField reference)
{
    private const double StepSeconds = 60;

    /// <summary>The path only has to pass over the right ground at the right height, and is the same whichever model is studied.</summary>
    private static readonly AveragedPropagator Propagator =
        new(new(GravityField.BuiltIn.Truncate(4, 0), SpaceWeather.Constant(150, 15)) { Perturbations = Perturbations.None });

    private readonly PinesGeopotential pines = new(reference);

    /// <summary>The Earth-fixed positions, a minute apart, over a span from the orbit's epoch.</summary>
    public static IReadOnlyList<Vector3d> Path(Orbit orbit, double seconds)
    {
        Instant[] times = [.. Enumerable.Range(0, (int)(seconds / StepSeconds) + 1).Select(step => orbit.Epoch + step * StepSeconds)];
        Vector3d[] path =
        [
            .. Propagator.Propagate(orbit.ToMean(Propagator.Averaging), orbit.Epoch, new(0, 0), times, 0).Select(
                point => EarthFrames.GcrfToEarthFixed(point.Time).Apply(Propagator.Averaging.ToState(point.Elements, point.Time).Position)),
        ];
        return path.Length == times.Length ? path : throw new DynamicsException("The orbit passes inside the Earth. Raise its perigee.");
    }

    /// <summary>The error at every degree below the reference. It is the sum of the degrees left out, so no digits cancel.</summary>
    public IReadOnlyList<TruncationError> Along(IReadOnlyList<Vector3d> path, CancellationToken stop)
    {
        var found = new (double Squares, double Largest, Vector3d ByAxis)[reference.Degree];
        foreach (Vector3d point in path)
        {
            stop.ThrowIfCancellationRequested();
            (double Potential, Vector3d Acceleration)[] degrees = pines.ByDegree(point);
            Vector3d lost = default;
            for (int n = reference.Degree - 1; n >= 0; n--)
            {
                lost += degrees[n + 1].Acceleration;
                found[n] = (found[n].Squares + lost.LengthSquared, Math.Max(found[n].Largest, lost.Length), Larger(found[n].ByAxis, lost));
            }
        }

        return [.. found.Select((error, n) => new TruncationError(n, Math.Sqrt(error.Squares / path.Count), error.Largest, error.ByAxis))];
    }

    private static Vector3d Larger(Vector3d sizes, Vector3d other) =>
        new(Math.Max(sizes.X, Math.Abs(other.X)), Math.Max(sizes.Y, Math.Abs(other.Y)), Math.Max(sizes.Z, Math.Abs(other.Z)));
}

/// <summary>One satellite's errors by degree, against a tolerance in m/s² on the largest.</summary>
internal sealed record Truncation(string SatelliteId, IReadOnlyList<TruncationError> Errors, double Tolerance)
{
    /// <summary>The lowest degree that meets the tolerance, or null if none below the reference does.</summary>
    public int? LowestDegree { get; } = Errors.FirstOrDefault(error => error.Largest <= Tolerance)?.Degree;
}
