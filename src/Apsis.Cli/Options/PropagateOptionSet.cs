using System.CommandLine;
using Apsis.Analysis.Ephemerides;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Formulations;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using Apsis.Ingest.Text;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Options;

/// <summary>The values of <c>--output</c>.</summary>
internal enum RowContent
{
    States,
    Elements,
}

/// <summary>The options of an ephemeris.</summary>
internal static class PropagateOptionSet
{
    private static readonly Option<double?> Days = Define.Number(
        "--days", "The span from each orbit's epoch, in days of 86400 s.", 0, 365_250);

    private static readonly Option<double?> Step = Define.Number(
        "--step-s", "Seconds between rows. Default: 60, or a longer round step that gives at most 2000 rows.", 1e-3, 1e11);

    private static readonly Option<TrackMethod> Method = Define.Choice<TrackMethod>(
        "--method", "Default: numerical. averaged gives mean elements over decades; brouwer is analytical, with zonals only.");

    private static readonly Option<double?> Tolerance = Define.Number(
        "--tolerance-m", "The error of integration to stay below. Default: 0.01, or 1 with surface forces, and more beyond a week.",
        1e-6, 1e6);

    private static readonly Option<Formulation> FormulationName = Define.Value(
        "--formulation", "NAME",
        $"In place of the propagator's choice: {string.Join(", ", Formulation.All.Select(f => f.Name))}, or sundman:N.", ParseFormulation);

    private static readonly Option<IntegratorKind?> Integrator = Define.Choice<IntegratorKind?>(
        "--integrator", "In place of the propagator's choice.",
        [.. Enum.GetValues<IntegratorKind>().Select(kind => (SqlText.Of(kind), (IntegratorKind?)kind))]);

    private static readonly Option<int?> StepsPerOrbit = Define.Integer(
        "--steps-per-orbit", "In place of the propagator's choice.", 2, 1_000_000);

    private static readonly Option<OrbitEvent[]> Events = Define.Value<OrbitEvent[]>(
        "--events", "LIST", "Print these events in place of states: any of apsides,nodes,shadow,height:KM.",
        text => [.. text.Split(',').SelectMany(ParseEvent).Distinct()]);

    private static readonly Option<bool> Stm = Define.Flag("--stm", "Add the state transition matrix, as the columns stm_11 to stm_66.");

    private static readonly Option<bool> Budget = Define.Flag("--budget", "Print the size of each force in place of states.");

    private static readonly Option<bool> Compare = Define.Flag(
        "--compare", "Print the error and cost of every formulation and integrator on this orbit.");

    private static readonly Option<bool> FixedAxis = Define.Flag(
        "--fixed-axis", "Put the Earth's axis on GCRF's z: no precession, nutation or polar motion.");

    private static readonly Option<SolarTime> LocalTime = Define.Choice<SolarTime>(
        "--solar-time", "The local time given to the MSIS atmospheres. Default: mean, as they were fitted. Orekit uses apparent.");

    private static readonly Option<Shadow> ShadowForm = Define.Choice<Shadow>(
        "--shadow", "The form of the Earth's shadow. Default: conical.");

    private static readonly Option<double?> LoveNumber = Define.Number("--love-number", "k2 of the solid tides. Default: 0.3.", 0, 1.5);

    public static Option<RowContent> Output { get; } = Define.Choice<RowContent>(
        "--output", "What the rows hold. Default: states, to which the averaged method adds its mean elements.");

    public static Option<bool> Store { get; } = Define.Flag(
        "--store", "Ingest the paths into the catalog, and keep the states there. Otherwise it is only read.");

    public static IEnumerable<Symbol> Symbols =>
    [
        Days, Step, Method, Output, Store, Events, Stm, Budget, Compare, Tolerance, FormulationName, Integrator, StepsPerOrbit,
        LifetimeOptionSet.Reentry, FixedAxis, LocalTime, ShadowForm, LoveNumber,
    ];

    public static TrackOptions Read(Invocation invocation)
    {
        Option[] Typed(params Option[] options) =>
            [.. options.Where(option => invocation.Parsed.GetResult(option) is { Implicit: false })];
        double days = invocation.Get(Days) ?? throw new UsageException("--days is needed: how far to propagate, such as --days 1.");
        Option[] only = [Events, Stm, Budget, Compare, Tolerance, FormulationName, Integrator, StepsPerOrbit, FixedAxis, LocalTime];
        if (invocation.Get(Method) != TrackMethod.Numerical && Typed(only) is [var numerical, ..])
        {
            throw new UsageException($"{numerical.Name} belongs to --method numerical.");
        }

        if (invocation.Format == OutputFormat.Oem && Typed([Events, Budget, Compare, Stm, Output]) is [var other, ..])
        {
            throw new UsageException($"An OEM holds states, so --format oem does not go with {other.Name}.");
        }

        Option[][] exclusive = [[Events, Budget, Compare, Stm], [Events, Budget, Compare, Output], [Compare, Store]];
        foreach (Option[] rivals in exclusive)
        {
            if (Typed(rivals) is [var first, var second, ..])
            {
                throw new UsageException($"{first.Name} and {second.Name} ask for different results: use one at a time.");
            }
        }

        var defaults = new TrackOptions(days * Instant.SecondsPerDay);
        return defaults with
        {
            Step = invocation.Get(Step) ?? defaults.Step,
            Method = invocation.Get(Method),
            ReentryHeight = 1000 * invocation.Get(LifetimeOptionSet.Reentry) ?? defaults.ReentryHeight,
            Tolerance = invocation.Get(Tolerance),
            Choice = new(invocation.Get(FormulationName), invocation.Get(Integrator), invocation.Get(StepsPerOrbit)),
            Study = invocation.Get(Stm) ? Study.TransitionMatrix
                : invocation.Get(Budget) ? Study.Budget
                : invocation.Get(Compare) ? Study.Comparison
                : invocation.Get(Events) is { Length: > 0 } ? Study.Events
                : Study.None,
            Events = invocation.Get(Events) ?? [],
            FixedAxis = invocation.Get(FixedAxis),
            SolarTime = invocation.Get(LocalTime),
            Shadow = invocation.Get(ShadowForm),
            LoveNumber = invocation.Get(LoveNumber),
        };
    }

    private static Formulation ParseFormulation(string text) => After("sundman:", text) is { } exponent
        ? Formulation.Sundman(Field.Number(exponent, "The power of the radius in --formulation", 0, 3))
        : Define.Pick("--formulation", text, [.. Formulation.All.Select(formulation => (formulation.Name, formulation))]);

    private static OrbitEvent[] ParseEvent(string text) => After("height:", text) is { } height
        ? [OrbitEvent.Height(1000 * Field.Number(height, "The height in --events", 0, 2e6))]
        : Define.Pick<OrbitEvent[]>("--events", text,
        [
            ("apsides", [OrbitEvent.Apsides]), ("nodes", [OrbitEvent.Nodes]),
            ("shadow", [OrbitEvent.Shadow, OrbitEvent.Umbra]), ("height:KM", []),
        ]);

    private static string? After(string prefix, string text) =>
        text.Trim() is var word && word.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? word[prefix.Length..] : null;
}
