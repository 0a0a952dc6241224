using Apsis.Analysis.Forecasting;
using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;

namespace Apsis.Analysis.Lifetime;

/// <summary>Forecasts one satellite's re-entry. Unless options say otherwise, that is to 120 km and within 100 years.</summary>
public static class Lifetimes
{
    /// <summary>The forecast from a starting state, in its environment.</summary>
    public static LifetimeForecast From(StartingState start) => From(start, new());

    /// <summary>The forecast from a starting state, in its environment, with a horizon and a method of your choice.</summary>
    public static LifetimeForecast From(StartingState start, LifetimeOptions options)
    {
        DateTime epoch = start.Epoch.ToUtc();
        return LifetimeForecaster.For(start.Environment, options, epoch, epoch).Forecast(start);
    }

    /// <summary>
    /// The forecast in the default environment, over futures made of past solar cycles. It knows the phase of the present cycle, but
    /// not its strength. The drag is as stated in the satellite's properties, or else fitted to its element sets.
    /// </summary>
    /// <exception cref="Dynamics.DynamicsException">The satellite has no orbit.</exception>
    public static LifetimeForecast Forecast(Satellite satellite) => Forecast(satellite, SolarScenario.Forecast);

    /// <summary>The forecast in the default environment, under constant solar activity.</summary>
    /// <param name="satellite">The satellite.</param>
    /// <param name="f107">The 10.7 cm flux, in solar flux units.</param>
    /// <param name="ap">The daily geomagnetic index.</param>
    /// <exception cref="Dynamics.DynamicsException">The satellite has no orbit.</exception>
    public static LifetimeForecast Forecast(Satellite satellite, double f107, double ap) =>
        Forecast(satellite, SolarScenario.Constant(f107, ap));

    private static LifetimeForecast Forecast(Satellite satellite, SolarScenario scenario)
    {
        DateTime epoch = satellite.Latest.Epoch.ToUtc();
        var environment = new ForecastEnvironment(epoch.Date.AddDays(1)) { Solar = scenario };
        return LifetimeForecaster.For(environment, new(), epoch, epoch).Forecast(satellite);
    }
}
