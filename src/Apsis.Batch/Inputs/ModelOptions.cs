using Apsis.Analysis.Solar;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Storage;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;

namespace Apsis.Batch.Inputs;

/// <summary>The options that say what is known and which forces act. Every verb that propagates has them.</summary>
internal sealed record ModelOptions(AsOf AsOf)
{
    public SolarScenario Solar { get; init; } = new BestKnownScenario(Hindsight: false);

    public GravityChoice Gravity { get; init; } = new();

    public AtmosphereModel Atmosphere { get; init; } = Atmospheres.Nrlmsise00;

    public Perturbations Forces { get; init; } = Perturbations.Default;

    /// <summary>The seed of everything that is drawn at random.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Each force by its name after <c>--forces</c>.</summary>
    public static IReadOnlyDictionary<string, Perturbations> ForceNames { get; } =
        Enum.GetValues<Perturbations>().Where(force => int.IsPow2((int)force)).ToDictionary(SqlText.Of, StringComparer.OrdinalIgnoreCase);

    public string ForceList => Forces == Perturbations.None
        ? "none"
        : string.Join(',', ForceNames.Where(force => Forces.HasFlag(force.Value)).Select(force => force.Key));
}
