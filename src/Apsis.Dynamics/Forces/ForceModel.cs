using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Gravity;

namespace Apsis.Dynamics.Forces;

/// <summary>The surroundings in which satellites move. Immutable, so one serves every satellite and thread.</summary>
/// <param name="Gravity">The Earth's field, used to its full degree and order.</param>
/// <param name="Weather">The solar activity that drives the atmosphere.</param>
public sealed record ForceModel(GravityField Gravity, SpaceWeather Weather)
{
    /// <summary>The atmosphere; NRLMSISE-00 unless set.</summary>
    public AtmosphereModel Atmosphere { get; init; } = Atmospheres.Nrlmsise00;

    /// <summary>The forces besides gravity; <see cref="Perturbations.Default"/> unless set.</summary>
    public Perturbations Perturbations { get; init; } = Perturbations.Default;

    /// <summary>The form of the Earth's shadow; conical unless set.</summary>
    public Shadow Shadow { get; init; } = Shadow.Conical;

    /// <summary>The Love number k₂ of the solid tides; 0.3 unless set.</summary>
    public double LoveNumber { get; init; } = 0.3;

    internal bool Has(Perturbations force) => (Perturbations & force) != 0;
}
