using System.CommandLine;
using Apsis.Analysis.Frozen;
using Apsis.Dynamics.Time;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Options;

/// <summary>The options of the frozen-orbit watch. <c>--theory</c> and <c>--compare</c> serve a design too.</summary>
internal static class WatchOptionSet
{
    private const double Degree = Math.PI / 180;

    public static Option<string> Theory { get; } = Define.Choice<string>(
        "--theory", "The theory of e and the perigee. Default: averaged.",
        [.. WatchRequest.Theories.Select(theory => (theory, theory))]);

    public static Option<bool> Compare { get; } = Define.Flag("--compare", "Show all the theories side by side.");

    private static Option<double?> Days { get; } = Define.Number(
        "--days", "How far to predict from each orbit's epoch. Default: 365.", 1, 36525);

    private static Option<double?> PerigeeBand { get; } = Define.Number(
        "--argp-band",
            "The degrees by which the perigee may stray either way from the frozen one. Default: each one's own, else 10.", 0.001, 180);

    private static Option<double?> EccentricityBand { get; } = Define.Number(
        "--e-band", "How far e may stray either way from the frozen value. Default: no limit.", 1e-9, 1);

    private static Option<double?> Latitude { get; } = Define.Number(
        "--latitude-deg", "Where the range of height is wanted. Default: 0.", -90, 90);

    private static Option<double?> Target { get; } = Define.Number(
        "--target-a-km", "The mean semi-major axis that the burns restore. Default: the highest of the last 90 days.", 6500, 400_000);

    /// <summary>Those that only a watch has.</summary>
    public static IEnumerable<Symbol> Symbols => [Days, PerigeeBand, EccentricityBand, Latitude, Target];

    public static string ReadTheory(Invocation invocation) => invocation.Get(Theory) ?? new WatchRequest().Theory;

    public static WatchRequest Read(Invocation invocation)
    {
        var defaults = new WatchOptions();
        var options = new WatchOptions
        {
            Span = invocation.Get(Days) * Instant.SecondsPerDay ?? defaults.Span,
            Box = invocation.FirstTyped([PerigeeBand, EccentricityBand]) is null
                ? defaults.Box
                : new(invocation.Get(PerigeeBand) * Degree ?? defaults.Box.PerigeeBand, invocation.Get(EccentricityBand)),
            Latitude = invocation.Get(Latitude) * Degree ?? defaults.Latitude,
            TargetSemiMajorAxis = 1000 * invocation.Get(Target),
        };
        return new() { Options = options, Theory = ReadTheory(invocation), Compare = invocation.Get(Compare) };
    }
}
