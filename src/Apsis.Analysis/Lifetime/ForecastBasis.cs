using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Gravity;

namespace Apsis.Analysis.Lifetime;

/// <summary>The models and the data that forecasts rest on, whatever their date.</summary>
internal sealed record ForecastBasis(GravityField Gravity, SolarScenario Scenario, SolarData Data)
{
    public AtmosphereModel Atmosphere { get; init; } = Atmospheres.Nrlmsise00;

    public Perturbations Perturbations { get; init; } = Perturbations.Default;

    public int Seed { get; init; } = 1;

    /// <summary>Adds to daily activity whatever finer indices the atmosphere takes, as they were known at a time.</summary>
    public Func<SpaceWeather, DateTime, SpaceWeather> Refine { get; init; } = (weather, _) => weather;

    /// <summary>Whether the density is corrected for a satellite that starts from an orbit.</summary>
    public bool Corrects(Orbit orbit, DensityCorrection choice) => Atmosphere == CorrectedAtmosphere.Plain
        && (choice == DensityCorrection.Auto ? orbit.ElementSet is not null : choice == DensityCorrection.On);

    public ForceModel Forces(SpaceWeather weather, bool corrected) =>
        new(Gravity, weather) { Atmosphere = corrected ? new CorrectedAtmosphere(weather) : Atmosphere, Perturbations = Perturbations };
}
