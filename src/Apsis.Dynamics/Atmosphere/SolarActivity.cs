namespace Apsis.Dynamics.Atmosphere;

/// <summary>The indices that drive an atmosphere at one moment, with the model's own lags already applied.</summary>
/// <param name="F107">The 10.7 cm flux as observed at the Earth, in solar flux units; for most models the day before's.</param>
/// <param name="F107Mean81">Its 81-day mean, centred on the day.</param>
/// <param name="Ap">The daily planetary geomagnetic index.</param>
public readonly record struct SolarActivity(double F107, double F107Mean81, double Ap)
{
    /// <summary>The recent three-hourly ap. A model that can use it does so in place of <see cref="Ap"/>.</summary>
    public ApHistory? History { get; init; }

    /// <summary>In a state that stands for a span of days, what Jacchia's models use in place of <see cref="Ap"/>.</summary>
    internal double? StormHeating { get; init; }
}
