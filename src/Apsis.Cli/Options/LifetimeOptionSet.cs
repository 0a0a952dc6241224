using System.CommandLine;
using Apsis.Analysis.Lifetime;

namespace Apsis.Cli.Options;

/// <summary>The options of a lifetime forecast.</summary>
internal static class LifetimeOptionSet
{
    public static Option<double?> Horizon { get; } = Define.Number("--horizon-years", "How far to look from each orbit's epoch. Default: 100.", 1e-4, 2000);

    public static Option<double?> Reentry { get; } = Define.Number("--reentry-km", "The geodetic height that counts as re-entry. Default: 120.", 0, 2000);

    public static IEnumerable<Symbol> Symbols => [Horizon, Reentry];

    public static LifetimeOptions Read(Invocation invocation)
    {
        var defaults = new LifetimeOptions();
        return new(invocation.Get(Horizon) ?? defaults.HorizonYears, 1000 * invocation.Get(Reentry) ?? defaults.ReentryHeight);
    }
}
