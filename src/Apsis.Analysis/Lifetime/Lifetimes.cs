using Apsis.Analysis.Satellites;
using Apsis.Analysis.Solar;
using Apsis.Dynamics.Gravity;

namespace Apsis.Analysis.Lifetime;

/// <summary>
/// Forecasts one satellite's re-entry without a catalog: to 120 km, within 100 years, with the built-in gravity field, NRLMSISE-00,
/// and drag, the Sun, the Moon and radiation pressure. The drag is as stated in its properties, or else fitted to its element sets.
/// </summary>
public static class Lifetimes
{
    /// <summary>Zonals above this degree change a lifetime by less than a thousandth, away from the critical inclination.</summary>
    internal const int UsualDegree = 8;

    /// <summary>
    /// The forecast over futures made of past solar cycles. It knows the phase of the present cycle, but not its strength.
    /// </summary>
    /// <exception cref="Dynamics.DynamicsException">The satellite has no orbit.</exception>
    public static LifetimeForecast Forecast(Satellite satellite) => Forecast(satellite, new BestKnownScenario(Hindsight: false));

    /// <summary>The forecast under constant solar activity.</summary>
    /// <param name="satellite">The satellite.</param>
    /// <param name="f107">The 10.7 cm flux, in solar flux units.</param>
    /// <param name="ap">The daily geomagnetic index.</param>
    /// <exception cref="Dynamics.DynamicsException">The satellite has no orbit.</exception>
    public static LifetimeForecast Forecast(Satellite satellite, double f107, double ap)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(f107);
        ArgumentOutOfRangeException.ThrowIfNegative(ap);
        return Forecast(satellite, new ConstantScenario(f107, ap));
    }

    private static LifetimeForecast Forecast(Satellite satellite, SolarScenario scenario)
    {
        DateTime epoch = satellite.Latest.Epoch.ToUtc();
        var basis = new ForecastBasis(GravityField.BuiltIn.Truncate(UsualDegree, 0), scenario, SolarData.None);
        return LifetimeForecaster.For(basis, new(), epoch.Date.AddDays(1), epoch, epoch).Forecast(satellite);
    }
}
