using System.CommandLine;
using Apsis.Analysis.Rules;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Options;

/// <summary>The options that choose disposal rules, and describe the mission and the plan of disposal.</summary>
internal static class RuleOptionSet
{
    private static readonly (string Name, DisposalRule Value)[] Known = [.. DisposalRule.All.Select(rule => (rule.Name, rule))];

    private static readonly Option<DisposalRule[]> Rules = Define.Value<DisposalRule[]>(
        "--rule", "LIST", $"Any of {string.Join(", ", Known.Select(rule => rule.Name))}. Default: all that apply.",
        text => [.. text.Split(',').Select(name => UserInput.Choice(name, "--rule", Known)).Distinct()]);

    private static readonly Option<bool> Manoeuvrable = Define.Flag(
        "--manoeuvrable", "Every satellite can manoeuvre, and holds its orbit until its mission ends. Default: as each one states.");

    private static readonly Option<bool> Cheapest = Define.Flag(
        "--cheapest-burn", "Find the least burn at the end of the mission that meets the rules, and judge that plan.");

    private static readonly Option<DisposalAttitude> Attitude = Define.Value(
        "--new-attitude", "tumbling|PITCH,YAW", "In place of a sail: the attitude that the satellite's shape takes.", ParseAttitude);

    private static readonly Option<DateTime?> DeployDate = Define.Time(
        "--deploy-date", "When the sail opens or the attitude changes. Default: the end of the mission.");

    /// <summary>The options that take a number, by the names that <see cref="ComplyRequest.With"/> knows.</summary>
    private static readonly Dictionary<string, Option<string>> Numbers = new (string Name, string Description)[]
    {
        ("mission_years", "The length of the mission from injection, for every satellite. Default: each one's mission_years."),
        ("disposal_perigee_km", "The plan burns to this mean perigee when the mission ends. Above the apogee, it makes a circular orbit."),
        ("disposal_delta_v_m_s", "Or it burns by so much against the motion, at apogee."),
        ("sail_area_m2", "The plan opens a sail, which gives the satellite this mean cross-section."),
        ("isp_s", "The engine's specific impulse, for the propellant. Default: each one's isp_s."),
    }.ToDictionary(number => number.Name, number => Define.Value(OptionFor(number.Name), "N", number.Description, text => text));

    public static IEnumerable<Symbol> Symbols =>
    [
        Rules, Manoeuvrable, .. Numbers.Values, Cheapest, Attitude, DeployDate, ModelOptionSet.Like,
        LifetimeOptionSet.Horizon, LifetimeOptionSet.Reentry,
    ];

    /// <summary>The request with all but its numbers.</summary>
    public static ComplyRequest Read(Invocation invocation) => new()
    {
        Rules = invocation.Get(Rules) is { Length: > 0 } named ? named : DisposalRule.All,
        Manoeuvrable = invocation.Get(Manoeuvrable) ? true : null,
        Lifetime = LifetimeOptionSet.Read(invocation),
        Plan = new()
        {
            CheapestBurn = invocation.Get(Cheapest),
            Attitude = invocation.Get(Attitude),
            DeployDate = invocation.Get(DeployDate),
        },
    };

    /// <summary>The numbers that were typed, as they were typed.</summary>
    public static IEnumerable<(string Name, string Text)> ReadNumbers(Invocation invocation) =>
        from number in Numbers
        let text = invocation.Get(number.Value)
        where text is not null
        select (number.Key, text);

    public static string OptionFor(string name) => "--" + name.Replace('_', '-');

    private static DisposalAttitude ParseAttitude(string text) => text.Trim().ToLowerInvariant().Split(',') switch
    {
        ["tumbling"] => DisposalAttitude.Tumbling,
        [var pitch, var yaw] =>
            new(UserInput.Number(pitch, "PITCH in --new-attitude", -90, 90), UserInput.Number(yaw, "YAW in --new-attitude", -360, 360)),
        _ => throw UserInput.Mistake(text, "--new-attitude", "Write tumbling, or the pitch and the yaw in degrees, such as 0,90."),
    };
}
