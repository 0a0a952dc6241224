using System.CommandLine;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Cli.Options;

/// <summary>The options of the frozen-orbit watch. <c>--theory</c> and <c>--compare</c> serve a design too.</summary>
internal static class WatchOptionSet
{
    public static Option<string> Theory { get; } = Define.Choice<string>(
        "--theory", "The theory of e and the perigee. Default: averaged.",
        [.. LongPeriodTheory.All.Select(theory => (theory.Name, theory.Name))]);

    public static Option<bool> Compare { get; } = Define.Flag("--compare", "Show all the theories side by side.");

    private static Option<double?> Days { get; } = Define.Number(
        "--days", "How far to predict from each orbit's epoch. Default: 365.", 1, 36525);

    private static Option<double?> PerigeeBand { get; } = Define.Number(
        "--argp-band", "The degrees by which the perigee may stray either way from the frozen one. Default: 10.", 0.001, 180);

    private static Option<double?> EccentricityBand { get; } = Define.Number(
        "--e-band", "How far e may stray either way from the frozen value. Default: no limit.", 1e-9, 1);

    private static Option<double?> Latitude { get; } = Define.Number(
        "--latitude-deg", "Where the range of height is wanted. Default: 0.", -90, 90);

    private static Option<double?> Target { get; } = Define.Number(
        "--target-a-km", "The mean semi-major axis that the burns restore. Default: the highest of the last 90 days.", 6500, 400_000);

    /// <summary>Those that only a watch has.</summary>
    public static IEnumerable<Symbol> Symbols => [Days, PerigeeBand, EccentricityBand, Latitude, Target];

    public static WatchOptions Read(Invocation invocation)
    {
        var defaults = new WatchOptions();
        return new()
        {
            Theory = invocation.Get(Theory) ?? defaults.Theory,
            Compare = invocation.Get(Compare),
            Span = invocation.Get(Days) * Instant.SecondsPerDay ?? defaults.Span,
            Box = new(invocation.Get(PerigeeBand) * Angle.Degree ?? defaults.Box.PerigeeBand, invocation.Get(EccentricityBand)),
            Latitude = invocation.Get(Latitude) * Angle.Degree ?? defaults.Latitude,
            TargetSemiMajorAxis = 1000 * invocation.Get(Target),
        };
    }
}
