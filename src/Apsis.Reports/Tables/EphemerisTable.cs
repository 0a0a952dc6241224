using Apsis.Analysis.Ephemerides;
using Apsis.Catalog;
using Apsis.Catalog.Storage;
using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using static System.FormattableString;

namespace Apsis.Reports.Tables;

/// <summary>The rows of <c>apsis propagate</c>.</summary>
internal static class EphemerisTable
{
    private static readonly string[] Key = ["satellite_id", "time_utc"];
    private static readonly string[] StateColumns = ["x_m", "y_m", "z_m", "vx_m_s", "vy_m_s", "vz_m_s"];

    private static readonly string[] ElementColumns =
        ["elements", "a_km", "e", "i_deg", "raan_deg", "argp_deg", "mean_anomaly_deg", "perigee_km", "apogee_km"];

    /// <summary>States or elements, or both, with the transition matrix where the tracks have it.</summary>
    public static Rows Points(IReadOnlyList<Track> tracks, bool states, bool elements, double gm)
    {
        bool matrices = tracks.Any(track => track.TransitionMatrices.Count > 0);
        var matrixColumns =
            from row in Enumerable.Range(1, 6) from column in Enumerable.Range(1, 6) select Invariant($"stm_{row}{column}");
        return new(
            [.. Key, .. states ? StateColumns : [], .. elements ? ElementColumns : [], .. matrices ? matrixColumns : []],
            tracks.SelectMany(track => track.Points.Select((point, index) => (IReadOnlyList<object?>)
            [
                track.Id, SqlText.Precise(point.Time), .. states ? Cells(point.State) : [], .. elements ? Elements(point, gm) : [],
                .. matrices ? track.TransitionMatrices[index] : [],
            ])));
    }

    public static Rows Events(IReadOnlyList<Track> tracks) => new(
        [.. Key, "event", "height_km", .. StateColumns],
        from track in tracks
        from found in track.Events
        select (IReadOnlyList<object?>)[track.Id, SqlText.Precise(found.Time), found.Event, found.Height / 1000, .. Cells(found.State)]);

    public static Rows Budgets(IReadOnlyList<Track> tracks) => new(
        [.. Key, "height_km", .. Budget.Forces.Select(force => force + "_m_s2")],
        from track in tracks
        from budget in track.Budgets
        select (IReadOnlyList<object?>)[track.Id, SqlText.Precise(budget.Time), budget.Height / 1000, .. budget.Sizes]);

    public static Rows Trials(IReadOnlyList<Track> tracks) => new(
        ["satellite_id", "formulation", "integrator", "steps_per_orbit", "step_tolerance", "outcome", "error_m", "force_evaluations"],
        from track in tracks
        from trial in track.Trials
        let stepping = trial.Method.Stepping
        select (IReadOnlyList<object?>)
        [
            track.Id, trial.Method.Formulation.Name, stepping.Name, stepping.StepsPerOrbit,
            stepping.Integrator == IntegratorKind.Adaptive ? stepping.StepTolerance : null,
            trial.Error is null ? "diverged" : "complete", trial.Error, trial.Evaluations,
        ]);

    private static object?[] Cells(in StateVector state) =>
        [state.Position.X, state.Position.Y, state.Position.Z, state.Velocity.X, state.Velocity.Y, state.Velocity.Z];

    /// <summary>The mean elements if the point has them, else the osculating ones. An orbit that the Moon has unbound has none.</summary>
    private static object?[] Elements(in TrackPoint point, double gm)
    {
        if (point.Mean is { } mean)
        {
            return Cells(
                "mean", mean.SemiMajorAxis, mean.Eccentricity, [mean.Inclination, mean.Node, mean.PerigeeArgument, mean.MeanAnomaly]);
        }

        if (point.State.Velocity.LengthSquared * point.State.Position.Length >= 2 * gm)
        {
            return new object?[ElementColumns.Length];
        }

        (double a, double e, double i, double node, double perigee, double anomaly) = OsculatingElements.FromState(point.State, gm);
        return Cells("osculating", a, e, [i, node, perigee, anomaly]);
    }

    private static object?[] Cells(string kind, double a, double e, double[] angles) =>
    [
        kind, a / 1000, e, .. angles.Select(angle => Angle.Positive(angle) / Angle.Degree),
        (a * (1 - e) - Earth.Radius) / 1000, (a * (1 + e) - Earth.Radius) / 1000,
    ];
}
