using System.CommandLine;
using System.Globalization;
using Apsis.Cli.Options;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Verbs;

internal sealed class SweepVerb : Verb
{
    /// <summary>Shared options that here take their value as text, because it may be a range.</summary>
    private static readonly Dictionary<string, Option<string>> Widened =
        new Option[] { LifetimeOptionSet.Horizon, LifetimeOptionSet.Reentry, ModelOptionSet.Seed, ModelOptionSet.Solar }.ToDictionary(
            option => option.Name, option => Define.Value(option.Name, option.HelpName!, option.Description!, text => text));

    public override string Name => "sweep";

    public override string Summary => "Trade one or two numbers of a typed orbit or plan against the lifetime and the rules' verdicts.";

    public override string Examples => """
        Examples, in which any number may be FROM:TO:STEP:
          apsis sweep --altitude-km 400:650:25 --ltan 10:30 --mass-kg 12 --area-m2 0.06 --mission-years 3 --plot height.svg
          apsis sweep --altitude-km 600 --i-deg 53 --mass-kg 50:150:50 --area-m2 1 --disposal-perigee-km 300:500:20 --rule fcc
        """;

    public override bool CatalogIsOptional => true;

    public override IEnumerable<Symbol> Symbols =>
        OrbitOptionSet.Symbols.Concat([.. RuleOptionSet.Symbols, .. ModelOptionSet.Symbols, BatchOptionSet.Threads, PlotOption.Option])
            .Select(symbol => Widened.GetValueOrDefault(symbol.Name) ?? symbol);

    public override ExitCode Run(Invocation invocation)
    {
        ComplyRequest request = BatchOptionSet.FillSatellites(invocation, RuleOptionSet.Read(invocation)) with { TypedOrbit = null };
        List<SweepAxis> axes = [];
        foreach ((string name, string text) in Typed(invocation))
        {
            if (name == "solar")
            {
                request = request with { Model = request.Model with { Solar = UserInput.Solar(WithoutRanges(text, axes), "--solar") } };
            }
            else if (SweepAxis.Parse(name, text) is { } axis)
            {
                axes.Add(axis);
            }
            else
            {
                request = request.With(name, text);
            }
        }

        return invocation.Answer(catalog => catalog.Sweep, new SweepRequest(request, axes));
    }

    /// <summary>The values that may be ranges, in the order in which they were typed.</summary>
    private static IEnumerable<(string Name, string Text)> Typed(Invocation invocation)
    {
        IEnumerable<(string Name, string Text)> widened =
            from option in Widened.Values
            let text = invocation.Get(option)
            where text is not null
            select (option.Name[2..].Replace('-', '_'), text);
        List<string> words = [.. invocation.Parsed.Tokens.Select(token => token.Value)];
        return (OrbitOptionSet.Read(invocation) ?? []).Select(cell => (Name: cell.Key, Text: cell.Value))
            .Concat(RuleOptionSet.ReadNumbers(invocation))
            .Concat(widened)
            .OrderBy(value => words.IndexOf(RuleOptionSet.OptionFor(value.Name)));
    }

    /// <summary>A scenario's name, with each range of a constant Sun added to the axes and replaced by its first value.</summary>
    private static string WithoutRanges(string scenario, List<SweepAxis> axes)
    {
        const string Constant = "constant:";
        if (!scenario.StartsWith(Constant, StringComparison.OrdinalIgnoreCase)
            || scenario[Constant.Length..].Split(',') is not [var flux, var ap])
        {
            return scenario;
        }

        string First(string name, string text)
        {
            SweepAxis? axis = SweepAxis.Parse(name, text);
            axes.AddRange(axis is null ? [] : [axis]);
            return axis?.Values[0].ToString(CultureInfo.InvariantCulture) ?? text;
        }

        return $"{Constant}{First("f107", flux)},{First("ap", ap)}";
    }
}
