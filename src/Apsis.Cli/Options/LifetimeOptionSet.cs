using System.CommandLine;
using Apsis.Analysis.Lifetime;

namespace Apsis.Cli.Options;

/// <summary>The options of a lifetime forecast.</summary>
internal static class LifetimeOptionSet
{
    public static Option<double?> Horizon { get; } = Define.Number(
        "--horizon-years", "How far to look from each orbit's epoch. Default: 100.", 1e-4, 2000);

    public static Option<double?> Reentry { get; } = Define.Number(
        "--reentry-km", "The geodetic height that counts as re-entry. Default: 120.", 0, 2000);

    public static Option<PropagationMethod> Method { get; } = Define.Choice<PropagationMethod>(
        "--method", "How the orbit is propagated. Default: averaged. numerical takes thousands of times as long.");

    public static Option<int?> Samples { get; } = Define.Integer(
        "--samples", "Propagate this many random cases in full for the window, and store them. Default: the quick window.", 1, 100_000);

    public static IEnumerable<Symbol> Symbols => [Horizon, Reentry, Method, Samples];

    public static LifetimeOptions Read(Invocation invocation)
    {
        var defaults = new LifetimeOptions();
        return new()
        {
            HorizonYears = invocation.Get(Horizon) ?? defaults.HorizonYears,
            ReentryHeight = 1000 * invocation.Get(Reentry) ?? defaults.ReentryHeight,
            Method = invocation.Get(Method),
            Samples = invocation.Get(Samples) ?? defaults.Samples,
        };
    }
}
