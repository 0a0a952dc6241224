using System.CommandLine;
using Apsis.Analysis.Ephemerides;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Integrators;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Options;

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

    private static readonly Option<string> FormulationName = Define.Value(
        "--formulation", "NAME",
        $"In place of the propagator's choice: {string.Join(", ", PropagateRequest.Formulations)}, or sundman:N.", text => text);

    private static readonly Option<IntegratorKind?> Integrator = Define.OptionalChoice<IntegratorKind>(
        "--integrator", "In place of the propagator's choice.");

    private static readonly Option<int?> StepsPerOrbit = Define.Integer(
        "--steps-per-orbit", "In place of the propagator's choice.", 2, 1_000_000);

    private static readonly Option<string[]> Events = Define.Value(
        "--events", "LIST", "Print these events in place of states: any of apsides,nodes,shadow,height:KM.", text => text.Split(','));

    private static readonly Option<bool> Stm = Define.Flag("--stm", "Add the state transition matrix, as the columns stm_11 to stm_66.");

    private static readonly Option<bool> Budget = Define.Flag("--budget", "Print the size of each force in place of states.");

    private static readonly Option<bool> Compare = Define.Flag(
        "--compare", "Print the error and cost of every formulation and integrator on this orbit.");

    private static readonly Option<bool> FixedAxis = Define.Flag(
        "--fixed-axis", "Put the Earth's axis on GCRF's z: no precession, nutation or polar motion.");

    private static readonly Option<SolarTime?> LocalTime = Define.OptionalChoice<SolarTime>(
        "--solar-time", "The local time given to the MSIS atmospheres. Default: mean, as they were fitted. Orekit uses apparent.");

    private static readonly Option<Shadow> ShadowForm = Define.Choice<Shadow>(
        "--shadow", "The form of the Earth's shadow. Default: conical.");

    private static readonly Option<double?> LoveNumber = Define.Number("--love-number", "k2 of the solid tides. Default: 0.3.", 0, 1.5);

    private static readonly Option<EphemerisOutput?> Output = Define.OptionalChoice<EphemerisOutput>(
        "--output", "What the rows hold. Default: states, to which the averaged method adds its mean elements.");

    private static readonly Option<bool> Store = Define.Flag(
        "--store", "Ingest the paths into the catalog, and keep the states there. Otherwise it is only read.");

    public static IEnumerable<Symbol> Symbols =>
    [
        Days, Step, Method, Output, Store, Events, Stm, Budget, Compare, Tolerance, FormulationName, Integrator, StepsPerOrbit,
        LifetimeOptionSet.Reentry, FixedAxis, LocalTime, ShadowForm, LoveNumber,
    ];

    public static PropagateRequest Read(Invocation invocation)
    {
        bool writesOem = invocation.Format == OutputFormat.Oem;
        if (writesOem && invocation.FirstTyped([Events, Budget, Compare, Stm, Output]) is { } other)
        {
            throw new RequestException($"An OEM holds states, so --format oem does not go with {other}.");
        }

        bool plotsOne = invocation.Get(PlotOption.Option) is not null && (invocation.Get(Budget) || invocation.Get(Compare));
        return new()
        {
            Days = invocation.Get(Days) ?? throw new RequestException("--days is needed: how far to propagate, such as --days 1."),
            StepSeconds = invocation.Get(Step),
            Method = invocation.Get(Method),
            Output = invocation.Get(Output),
            Store = invocation.Get(Store),
            ForInterpolation = writesOem,
            SingleSatellite = writesOem || plotsOne,
            ReentryKm = invocation.Get(LifetimeOptionSet.Reentry),
            Shadow = invocation.Get(ShadowForm),
            LoveNumber = invocation.Get(LoveNumber),
            Events = invocation.Get(Events) ?? [],
            TransitionMatrix = invocation.Get(Stm),
            Budget = invocation.Get(Budget),
            Compare = invocation.Get(Compare),
            ToleranceMetres = invocation.Get(Tolerance),
            Formulation = invocation.Get(FormulationName),
            Integrator = invocation.Get(Integrator),
            StepsPerOrbit = invocation.Get(StepsPerOrbit),
            FixedAxis = invocation.Get(FixedAxis),
            SolarTime = invocation.Get(LocalTime),
        };
    }
}
