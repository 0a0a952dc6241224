using System.CommandLine;
using System.Text.Json;
using Apsis.Pipeline;

namespace Apsis.Cli.Options;

/// <summary>Makes options that read their values the same way in every locale, and whose errors name the valid values.</summary>
internal static class Define
{
    /// <summary>
    /// An option read by <paramref name="parse"/>, which throws a <see cref="RequestException"/> with the cause. Unset, it is null.
    /// </summary>
    public static Option<T> Value<T>(string name, string valueName, string description, Func<string, T> parse) => new(name)
    {
        Description = description,
        HelpName = valueName,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result =>
        {
            try
            {
                return parse(result.Tokens[0].Value);
            }
            catch (RequestException mistake)
            {
                result.AddError(mistake.Message);
                return default;
            }
        },
    };

    /// <summary>A file or a folder. An empty one is usually a shell variable that was not set.</summary>
    public static Option<string> Path(string name, string valueName, string description) => Value(
        name, valueName, description, path => string.IsNullOrWhiteSpace(path) ? throw new RequestException($"{name} is empty.") : path);

    public static Option<double?> Number(string name, string description, double min, double max) =>
        Value<double?>(name, "N", description, text => UserInput.Number(text, name, min, max));

    public static Option<int?> Integer(string name, string description, int min, int max) =>
        Value<int?>(name, "N", description, text => UserInput.WholeNumber(text, name, min, max));

    public static Option<DateTime?> Time(string name, string description) =>
        Value<DateTime?>(name, "DATE", description, text => UserInput.Time(text, name));

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>One of some names, in any letter case.</summary>
    public static Option<T> Choice<T>(string name, string description, IReadOnlyList<(string Name, T Value)> choices) =>
        Value(name, string.Join('|', choices.Select(choice => choice.Name)), description, text => UserInput.Choice(text, name, choices));

    /// <summary>One of an enumeration's members, with hyphens between words. Unset, it is the first.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum => Choice<T>(name, description, [.. Enum.GetValues<T>().Select(value => (NameOf(value), value))]);

    /// <summary>The same, but null when it is unset.</summary>
    public static Option<T?> OptionalChoice<T>(string name, string description)
        where T : struct, Enum => Choice<T?>(name, description, [.. Enum.GetValues<T>().Select(value => (NameOf(value), (T?)value))]);

    private static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
}
