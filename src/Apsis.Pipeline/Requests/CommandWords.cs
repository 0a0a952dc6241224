using System.Globalization;
using Apsis.Analysis.Lifetime;
using Apsis.Catalog.Storage;

namespace Apsis.Pipeline.Requests;

/// <summary>A request as the words of a command, in one spelling, without the options that have their defaults.</summary>
internal sealed class CommandWords
{
    private readonly List<string> words = [];

    public IReadOnlyList<string> All => words;

    public static CommandWords Of(LifetimeOptions options)
    {
        var defaults = new LifetimeOptions();
        return new CommandWords()
            .Option("--horizon-years", options.HorizonYears, defaults.HorizonYears)
            .Option("--reentry-km", options.ReentryHeight / 1000, defaults.ReentryHeight / 1000)
            .Option("--method", SqlText.Of(options.Method), SqlText.Of(defaults.Method))
            .Option("--samples", options.Samples, defaults.Samples);
    }

    public CommandWords Add(params IEnumerable<string> more)
    {
        words.AddRange(more);
        return this;
    }

    public CommandWords Add(CommandWords more) => Add(more.All);

    public CommandWords Flag(string name, bool isSet) => isSet ? Add(name) : this;

    public CommandWords Option(string name, object? value, object? defaultValue = null) =>
        value is null || value.Equals(defaultValue) ? this : Add(name, Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
}
