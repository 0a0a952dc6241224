using System.CommandLine;
using Apsis.Catalog.Storage;
using Apsis.Ingest;
using Apsis.Ingest.Text;

namespace Apsis.Cli.Options;

/// <summary>Makes options that read their values the same way in every locale, and whose errors name the valid values.</summary>
internal static class Define
{
    /// <summary>
    /// An option read by <paramref name="parse"/>, which throws a <see cref="BadRecordException"/> with the cause. Unset, it is null.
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
            catch (BadRecordException mistake)
            {
                result.AddError(mistake.Message);
                return default;
            }
        },
    };

    /// <summary>A file or a folder. An empty one is usually a shell variable that was not set.</summary>
    public static Option<string> Path(string name, string valueName, string description) => Value(
        name, valueName, description, path => string.IsNullOrWhiteSpace(path) ? throw new BadRecordException($"{name} is empty.") : path);

    public static Option<double?> Number(string name, string description, double least, double most) =>
        Value<double?>(name, "N", description, text => Field.Number(text, name, least, most));

    public static Option<int?> Integer(string name, string description, int least, int most) =>
        Value<int?>(name, "N", description, text => Field.Integer(text, name, least, most));

    public static Option<DateTime?> Time(string name, string description) =>
        Value<DateTime?>(name, "DATE", description, text => Times.Parse(text, name));

    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    /// <summary>One of some names, in any letter case.</summary>
    public static Option<T> Choice<T>(string name, string description, IReadOnlyList<(string Name, T Value)> choices) =>
        Value(name, string.Join('|', choices.Select(choice => choice.Name)), description, text => Pick(name, text, choices));

    /// <summary>One of an enumeration's members, with hyphens between words. Unset, it is the first.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum =>
            Choice<T>(name, description, [.. Enum.GetValues<T>().Select(value => (SqlText.Of(value).Replace('_', '-'), value))]);

    public static T Pick<T>(string option, string text, IReadOnlyList<(string Name, T Value)> choices)
    {
        foreach ((string name, T value) in choices)
        {
            if (string.Equals(name, text.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        string names = string.Join(", ", choices.Select(choice => choice.Name));
        throw new BadRecordException($"{option} cannot be {Field.Quote(text)}. Choose from {names}.");
    }
}
