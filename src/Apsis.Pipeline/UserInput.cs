using Apsis.Analysis.Solar;
using Apsis.Dynamics.Forces;
using Apsis.Ingest;
using Apsis.Ingest.Text;
using Apsis.Pipeline.Requests;

namespace Apsis.Pipeline;

/// <summary>
/// Reads values as people type them, the same in every locale. Each method throws a <see cref="RequestException"/> that calls the value
/// by the given name.
/// </summary>
public static class UserInput
{
    /// <summary>The scenarios that <see cref="Solar"/> reads besides <c>forecast</c> and <c>observed</c>, in words.</summary>
    public static string OtherScenarios => "constant:F107,AP, mcnish-lincoln, msafe:5|50|95, ecss:low|moderate|high, "
        + "cycle:19 to cycle:24, cnes, or user:NAME for a scenario that you have ingested";

    /// <summary>The names that <see cref="Forces"/> reads, with commas between them.</summary>
    public static string AllForces { get; } = string.Join(',', ForceNames.All.Select(force => force.Name));

    /// <summary>A finite number within limits.</summary>
    public static double Number(string text, string name, double min, double max) => Checked(() => Field.Number(text, name, min, max));

    /// <summary>A whole number within limits.</summary>
    public static int WholeNumber(string text, string name, int min, int max) => Checked(() => Field.Integer(text, name, min, max));

    /// <summary>A date or a time, in UTC unless it has a zone.</summary>
    public static DateTime Time(string text, string name) => Checked(() => Times.Parse(text, name));

    /// <summary>One of some names, in any letter case.</summary>
    public static T Choice<T>(string text, string name, IReadOnlyList<(string Name, T Value)> choices)
    {
        foreach ((string known, T value) in choices)
        {
            if (string.Equals(known, text.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        throw Mistake(text, name, $"Choose from {string.Join(", ", choices.Select(choice => choice.Name))}.");
    }

    /// <summary>A solar scenario, such as <c>msafe:95</c> or <c>constant:150,15</c>.</summary>
    public static SolarScenario Solar(string text, string name) => text.Trim().ToLowerInvariant().Split(':', ',') switch
    {
        ["constant", var flux, var ap] =>
            SolarScenario.Constant(Number(flux, $"F107 in {name}", 50, 400), Number(ap, $"AP in {name}", 0, 400)),
        ["user", not "", ..] => SolarScenario.User(text.Trim()[Publishers.UserPrefix.Length..]),
        _ => SolarScenario.Named.FirstOrDefault(named => named.Name.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw Mistake(text, name, $"Choose from forecast, observed, {OtherScenarios}."),
    };

    /// <summary>A list of forces, such as <c>drag,sun,moon</c>, or <c>none</c>.</summary>
    public static Perturbations Forces(string text, string name) => text.Contains(',')
        ? text.Split(',').Aggregate(Perturbations.None, (forces, word) => forces | Choice(word, name, ForceNames.All))
        : Choice(text, name, [.. ForceNames.All, ("none", Perturbations.None)]);

    /// <summary>The exception for a text that cannot be read, with advice on what to write instead.</summary>
    public static RequestException Mistake(string text, string name, string advice) =>
        new($"{name} cannot be {Field.Quote(text)}. {advice}");

    internal static T Checked<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadRecordException mistake)
        {
            throw new RequestException(mistake.Message);
        }
    }
}
