using Apsis.Analysis.Ephemerides;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;

namespace Apsis.Pipeline.Requests;

/// <summary>What the rows of an ephemeris hold.</summary>
public enum EphemerisOutput
{
    /// <summary>Position and velocity, to which the averaged method adds its mean elements.</summary>
    States,

    /// <summary>Orbital elements.</summary>
    Elements,
}

/// <summary>Where will these satellites be? As <c>apsis propagate</c>.</summary>
public sealed record PropagateRequest : SatelliteRequest
{
    /// <summary>The names that <see cref="Formulation"/> takes, besides <c>sundman:N</c>.</summary>
    public static IReadOnlyList<string> Formulations { get; } = [.. Dynamics.Formulations.Formulation.All.Select(known => known.Name)];

    /// <summary>The span from each orbit's epoch, in days of 86400 s.</summary>
    public required double Days { get; init; }

    /// <summary>The time between rows. Unless set, a minute, or a longer round step that gives at most 2000 rows.</summary>
    public double? StepSeconds { get; init; }

    /// <summary>
    /// Whether other programs will interpolate the states, as from an OEM. The default step is then short enough for a metre, if that
    /// takes at most 100,000 rows.
    /// </summary>
    public bool ForInterpolation { get; init; }

    /// <summary>The theory; numerical unless set.</summary>
    public TrackMethod Method { get; init; }

    /// <summary>What the rows hold; states unless set.</summary>
    public EphemerisOutput? Output { get; init; }

    /// <summary>Whether to load the paths into the catalog and keep the states there. Otherwise it is only read.</summary>
    public bool Store { get; init; }

    /// <summary>Whether more than one satellite is a mistake, as it is for an OEM.</summary>
    public bool SingleSatellite { get; init; }

    /// <summary>The geodetic height at which an ephemeris ends; 120 km unless set.</summary>
    public double? ReentryKm { get; init; }

    /// <summary>The form of the Earth's shadow.</summary>
    public Shadow Shadow { get; init; }

    /// <summary>k₂ of the solid tides; 0.3 unless set.</summary>
    public double? LoveNumber { get; init; }

    /// <summary>
    /// Events to give in place of states: <c>apsides</c>, <c>nodes</c>, <c>shadow</c> or <c>height:KM</c>. Numerical only.
    /// </summary>
    public IReadOnlyList<string> Events { get; init; } = [];

    /// <summary>Whether to add the state transition matrix. Numerical only.</summary>
    public bool TransitionMatrix { get; init; }

    /// <summary>Whether to give the size of each force in place of states. Numerical only.</summary>
    public bool Budget { get; init; }

    /// <summary>Whether to give the error and cost of every formulation and integrator in place of states. Numerical only.</summary>
    public bool Compare { get; init; }

    /// <summary>The error of integration to stay below. Numerical only.</summary>
    public double? ToleranceMetres { get; init; }

    /// <summary>One of <see cref="Formulations"/>, in place of the propagator's choice. Numerical only.</summary>
    public string? Formulation { get; init; }

    /// <summary>In place of the propagator's choice. Numerical only.</summary>
    public IntegratorKind? Integrator { get; init; }

    /// <summary>In place of the propagator's choice. Numerical only.</summary>
    public int? StepsPerOrbit { get; init; }

    /// <summary>Whether to put the Earth's axis on GCRF's z: no precession, nutation or polar motion. Numerical only.</summary>
    public bool FixedAxis { get; init; }

    /// <summary>The local time that the MSIS atmospheres are given; mean unless set. Numerical only.</summary>
    public SolarTime? SolarTime { get; init; }

    internal override void Validate()
    {
        base.Validate();
        Require.Within(Days, "--days", 0, 365_250);
        Require.Within(StepSeconds, "--step-s", 1e-3, 1e11);
        (string, bool) events = ("--events", Events.Count > 0), matrix = ("--stm", TransitionMatrix);
        (string, bool) budget = ("--budget", Budget), compare = ("--compare", Compare);
        string[] numerical = Stated(
            events, matrix, budget, compare, ("--tolerance-m", ToleranceMetres is not null), ("--formulation", Formulation is not null),
            ("--integrator", Integrator is not null), ("--steps-per-orbit", StepsPerOrbit is not null), ("--fixed-axis", FixedAxis),
            ("--solar-time", SolarTime is not null));
        Require.That(Method == TrackMethod.Numerical
            || numerical.Length == 0, $"{numerical.FirstOrDefault()} belongs to --method numerical.");
        RequireAtMostOne(events, budget, compare, matrix);
        RequireAtMostOne(events, budget, compare, ("--output", Output is not null));
        RequireAtMostOne(compare, ("--store", Store));
    }

    internal TrackOptions ToOptions()
    {
        var defaults = new TrackOptions(Days * Dynamics.Time.Instant.SecondsPerDay);
        return defaults with
        {
            Step = StepSeconds ?? defaults.Step,
            FitsStepToOrbit = ForInterpolation && StepSeconds is null,
            Method = Method,
            ReentryHeight = 1000 * ReentryKm ?? defaults.ReentryHeight,
            Tolerance = ToleranceMetres,
            Choice = new(Formulation is null ? null : ParseFormulation(Formulation), Integrator, StepsPerOrbit),
            Study = TransitionMatrix ? Study.TransitionMatrix
                : Budget ? Study.Budget
                : Compare ? Study.Comparison
                : Events.Count > 0 ? Study.Events
                : Study.None,
            Events = [.. Events.SelectMany(ParseEvent).Distinct()],
            FixedAxis = FixedAxis,
            SolarTime = SolarTime ?? default,
            Shadow = Shadow,
            LoveNumber = LoveNumber,
        };
    }

    private static string[] Stated(params (string Name, bool IsStated)[] options) =>
        [.. options.Where(option => option.IsStated).Select(option => option.Name)];

    private static void RequireAtMostOne(params (string Name, bool IsStated)[] rivals)
    {
        if (Stated(rivals) is [var first, var second, ..])
        {
            throw new RequestException($"{first} and {second} ask for different results: use one at a time.");
        }
    }

    private static Formulation ParseFormulation(string text) => After("sundman:", text) is { } exponent
        ? Dynamics.Formulations.Formulation.Sundman(UserInput.Number(exponent, "The power of the radius in --formulation", 0, 3))
        : UserInput.Choice(text, "--formulation", [.. Dynamics.Formulations.Formulation.All.Select(known => (known.Name, known))]);

    private static OrbitEvent[] ParseEvent(string text) => After("height:", text) is { } height
        ? [OrbitEvent.Height(1000 * UserInput.Number(height, "The height in --events", 0, 2e6))]
        : UserInput.Choice<OrbitEvent[]>(text, "--events",
        [
            ("apsides", [OrbitEvent.Apsides]), ("nodes", [OrbitEvent.Nodes]),
            ("shadow", [OrbitEvent.Shadow, OrbitEvent.Umbra]), ("height:KM", []),
        ]);

    private static string? After(string prefix, string text) =>
        text.Trim() is var word && word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? word[prefix.Length..] : null;
}
