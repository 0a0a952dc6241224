using System.CommandLine;
using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Solar;
using Apsis.Catalog.Gravity;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Pipeline;
using Apsis.Pipeline.Requests;

namespace Apsis.Cli.Options;

/// <summary>The options that say what is known and which forces act.</summary>
internal static class ModelOptionSet
{
    public static Option<ModelOptions> AsOf { get; } = Define.Value<ModelOptions>(
        "--as-of", "DATE|epoch",
        "Use only what was known before DATE. Default: now. 'epoch' is the day after each satellite's newest orbit.",
        text => text.Equals("epoch", StringComparison.OrdinalIgnoreCase)
            ? new() { AsOfEpoch = true }
            : new() { AsOf = UserInput.Time(text, "--as-of") });

    public static Option<SolarScenario> Solar { get; } = Define.Value(
        "--solar", "SCENARIO", $"Solar activity: forecast (default), observed (hindsight), {UserInput.OtherScenarios}.",
        text => UserInput.Solar(text, "--solar"));

    public static Option<string> Gravity { get; } = Define.Value(
        "--gravity", "NAME", "The gravity model. Default: the catalog's largest, else the built-in EGM96.", name => name);

    public static Option<int?> Degree { get; } = Define.Integer("--degree", "The highest degree of the gravity field.", 0, 100_000);

    public static Option<int?> Order { get; } = Define.Integer(
        "--order", "Its highest order. Default: the degree. The averaged method uses the zonals and the resonant terms.", 0, 100_000);

    public static Option<AtmosphereModel> Atmosphere { get; } = Define.Choice<AtmosphereModel>(
        "--atmosphere", "The atmosphere. Default: nrlmsise00.", [.. Atmospheres.All.Select(model => (model.Name, model))]);

    public static Option<DensityCorrection> Correction { get; } = Define.Choice<DensityCorrection>(
        "--density-correction",
        "Correct NRLMSISE-00 for its known bias. Default: auto, which leaves it plain for stated drag under a prescribed Sun, "
        + "and for a typed Cd·A/m.");

    public static Option<Co2Pathway> Co2 { get; } = Define.Choice<Co2Pathway>(
        "--co2", "How CO2 goes on thinning the upper air. Default: auto, which is ssp245 where the density is corrected.");

    public static Option<Perturbations?> Forces { get; } = Define.Value<Perturbations?>(
        "--forces", "LIST",
        $"Forces besides gravity: any of {UserInput.AllForces}, or none. Default: drag,sun,moon,radiation.",
        text => UserInput.Forces(text, "--forces"));

    public static Option<int?> Seed { get; } = Define.Integer(
        "--seed", "The seed of everything that is drawn at random. Default: 1.", 0, int.MaxValue);

    public static Option<ToolPreset> Like { get; } = Define.Choice<ToolPreset>(
        "--like", "Start from what is known of an agency tool's conventions, and print what that sets.",
        [.. ToolPreset.All.Select(preset => (preset.Name, preset))]);

    public static IEnumerable<Symbol> GravitySymbols => [Gravity, Degree, Order];

    public static IEnumerable<Symbol> Symbols => [AsOf, Solar, .. GravitySymbols, Atmosphere, Correction, Co2, Forces, Seed];

    public static GravityChoice ReadGravity(Invocation invocation) =>
        new(invocation.Get(Gravity), invocation.Get(Degree), invocation.Get(Order));

    public static ModelOptions Read(Invocation invocation)
    {
        ModelOptions defaults = invocation.Get(Like)?.Model ?? new(), known = invocation.Get(AsOf) ?? new();
        return defaults with
        {
            AsOf = known.AsOf,
            AsOfEpoch = known.AsOfEpoch,
            Solar = invocation.Get(Solar) ?? defaults.Solar,
            Gravity = ReadGravity(invocation),
            Atmosphere = invocation.Get(Atmosphere) ?? defaults.Atmosphere,
            DensityCorrection = invocation.FirstTyped([Correction]) is null ? defaults.DensityCorrection : invocation.Get(Correction),
            Co2 = invocation.Get(Co2),
            Forces = invocation.Get(Forces) ?? defaults.Forces,
            Seed = invocation.Get(Seed) ?? defaults.Seed,
        };
    }
}
