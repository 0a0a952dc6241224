using System.CommandLine;

namespace Apsis.Cli.Options;

/// <summary>Spells out options that were typed, to record them or to hand them to another process.</summary>
internal static class TypedOptions
{
    /// <summary>The words for those of <paramref name="options"/> that were typed, in the order of that list.</summary>
    public static IEnumerable<string> Of(Invocation invocation, IEnumerable<Option> options) => options.SelectMany(option =>
        invocation.Parsed.GetResult(option) switch
        {
            null or { Implicit: true } => [],
            { Tokens.Count: 0 } => [option.Name],
            { Tokens: var values } => values.SelectMany(value => new[] { option.Name, value.Value }),
        });
}
