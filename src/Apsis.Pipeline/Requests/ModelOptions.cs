using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Lifetime;
using Apsis.Analysis.Solar;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;

namespace Apsis.Pipeline.Requests;

/// <summary>What is known, and which models are used. With a catalog's data, this makes a <see cref="ForecastEnvironment"/>.</summary>
public sealed record ModelOptions
{
    /// <summary>Only what was known before this time, in UTC, is used. Unless set, it is now.</summary>
    public DateTime? AsOf { get; init => field = value?.Kind == DateTimeKind.Local ? value.Value.ToUniversalTime() : value; }

    /// <summary>In place of <see cref="AsOf"/>: each satellite is taken as of the day after its newest orbit.</summary>
    public bool AsOfEpoch { get; init; }

    /// <summary>The future of solar activity; the best forecast unless set.</summary>
    public SolarScenario Solar { get; init; } = SolarScenario.Forecast;

    /// <summary>The gravity model, and where to cut it.</summary>
    public GravityChoice Gravity { get; init; } = new();

    /// <summary>The atmosphere; NRLMSISE-00 unless set.</summary>
    public AtmosphereModel Atmosphere { get; init; } = Atmospheres.Nrlmsise00;

    /// <summary>Which satellites get the correction of NRLMSISE-00's density.</summary>
    public DensityCorrection DensityCorrection { get; init; }

    /// <summary>How carbon dioxide goes on cooling the thermosphere.</summary>
    public Co2Pathway Co2 { get; init; }

    /// <summary>The forces besides gravity; <see cref="Perturbations.Default"/> unless set.</summary>
    public Perturbations Forces { get; init; } = Perturbations.Default;

    /// <summary>The seed of everything that is drawn at random; 1 unless set.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The tool whose conventions it began from, if it is a <see cref="ToolPreset.Model"/>.</summary>
    public ToolPreset? Like { get; internal init; }

    /// <summary>The as-of date, or null where it is left to the clock.</summary>
    internal AsOf? StatedAsOf => AsOfEpoch ? Catalog.Satellites.AsOf.Epoch : AsOf is null ? null : new(AsOf);

    /// <summary>Whether nothing but the as-of date is stated.</summary>
    internal bool IsDefault => (this with { AsOf = null, AsOfEpoch = false }).Words().All.Count == 0;

    internal ModelOptions With(AsOf asOf) => this with { AsOf = asOf.Time, AsOfEpoch = asOf.Time is null };

    internal void Validate()
    {
        Require.That(!AsOfEpoch || AsOf is null, "--as-of is a date or 'epoch', not both.");
        Require.Gravity(Gravity);
        Require.That(
            DensityCorrection != DensityCorrection.On || Atmosphere == CorrectedAtmosphere.Plain,
            $"--density-correction on belongs to {CorrectedAtmosphere.Plain.Name}; there is none for {Atmosphere.Name}.");
    }

    internal CommandWords Words()
    {
        ModelOptions defaults = Like?.Model ?? new();
        return new CommandWords()
            .Option("--as-of", StatedAsOf)
            .Option("--like", Like)
            .Option("--solar", Solar.Name, defaults.Solar.Name)
            .Option("--gravity", Gravity.Name)
            .Option("--degree", Gravity.Degree)
            .Option("--order", Gravity.Order)
            .Option("--atmosphere", Atmosphere.Name, defaults.Atmosphere.Name)
            .Option("--density-correction", SqlText.Of(DensityCorrection), SqlText.Of(defaults.DensityCorrection))
            .Option("--co2", SqlText.Of(Co2), SqlText.Of(defaults.Co2))
            .Option("--forces", ForceNames.Of(Forces), ForceNames.Of(defaults.Forces))
            .Option("--seed", Seed, defaults.Seed);
    }
}
