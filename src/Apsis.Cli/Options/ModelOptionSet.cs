using System.CommandLine;
using Apsis.Batch.Inputs;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Ingest.Text;

namespace Apsis.Cli.Options;

/// <summary>The options that say what is known and which forces act.</summary>
internal static class ModelOptionSet
{
    public static Option<AsOf> AsOf { get; } = Define.Value(
        "--as-of", "DATE|epoch",
        "Use only what was known before DATE. Default: now. 'epoch' is the day after each satellite's newest orbit.",
        text => text.Equals("epoch", StringComparison.OrdinalIgnoreCase)
            ? Catalog.Satellites.AsOf.Epoch
            : new(Times.Parse(text, "--as-of")));

    public static Option<string> Gravity { get; } = Define.Value(
        "--gravity", "NAME", "The gravity model. Default: the catalog's largest, else the built-in EGM96.", name => name);

    public static Option<int?> Degree { get; } = Define.Integer("--degree", "The highest degree of the gravity field.", 0, 100_000);

    public static Option<int?> Order { get; } = Define.Integer(
        "--order", "Its highest order. Default: the degree. The averaged method uses the zonals.", 0, 100_000);

    public static Option<AtmosphereModel> Atmosphere { get; } = Define.Choice<AtmosphereModel>(
        "--atmosphere", "The atmosphere. Default: nrlmsise00.", [.. Atmospheres.All.Select(model => (model.Name, model))]);

    public static Option<Perturbations?> Forces { get; } = Define.Value<Perturbations?>(
        "--forces", "LIST",
        $"Forces besides gravity: any of {string.Join(',', ModelOptions.ForceNames.Keys)}, or none. Default: drag,sun,moon,radiation.",
        text => ParseForces(text));

    public static Option<int?> Seed { get; } = Define.Integer(
        "--seed", "The seed of everything that is drawn at random. Default: 1.", 0, int.MaxValue);

    public static IEnumerable<Symbol> GravitySymbols => [Gravity, Degree, Order];

    public static IEnumerable<Symbol> Symbols => [AsOf, SolarOption.Option, .. GravitySymbols, Atmosphere, Forces, Seed];

    public static GravityChoice ReadGravity(Invocation invocation) => invocation.Get(Order) > invocation.Get(Degree)
        ? throw new UsageException("--order cannot be above --degree.")
        : new(invocation.Get(Gravity), invocation.Get(Degree), invocation.Get(Order));

    public static ModelOptions Read(Invocation invocation)
    {
        DateTime now = invocation.Terminal.Now;
        var defaults = new ModelOptions(invocation.Get(AsOf) ?? new(now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond))));
        return defaults with
        {
            Solar = invocation.Get(SolarOption.Option) ?? defaults.Solar,
            Gravity = ReadGravity(invocation),
            Atmosphere = invocation.Get(Atmosphere) ?? defaults.Atmosphere,
            Forces = invocation.Get(Forces) ?? defaults.Forces,
            Seed = invocation.Get(Seed) ?? defaults.Seed,
        };
    }

    private static Perturbations ParseForces(string list)
    {
        (string, Perturbations)[] choices = [.. ModelOptions.ForceNames.Select(force => (force.Key, force.Value))];
        if (!list.Contains(','))
        {
            return Define.Pick("--forces", list, [.. choices, ("none", Perturbations.None)]);
        }

        Perturbations forces = Perturbations.None;
        foreach (string name in list.Split(','))
        {
            forces |= Define.Pick("--forces", name, choices);
        }

        return forces;
    }
}
