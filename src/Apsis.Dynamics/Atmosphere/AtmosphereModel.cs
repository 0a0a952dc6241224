using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>A model of the upper atmosphere. Models are immutable, and safe on any number of threads.</summary>
public abstract class AtmosphereModel
{
    /// <summary>The name that <c>--atmosphere</c> knows it by.</summary>
    public abstract string Name { get; }

    /// <summary>Whether solar and geomagnetic activity have any effect on it.</summary>
    internal virtual bool UsesIndices => true;

    /// <summary>Whether <see cref="Indices"/> takes the three-hourly ap from a series that has it.</summary>
    internal virtual bool UsesThreeHourlyAp => false;

    /// <summary>The geodetic heights in km for which it is defined.</summary>
    internal virtual (double Lowest, double Highest) RangeKm => (0, double.PositiveInfinity);

    /// <summary>The air at a place and time, with the indices that the model is defined on.</summary>
    /// <exception cref="DynamicsException">The height is outside the model's range, or the indices are far outside it.</exception>
    public abstract AtmosphereState At(Instant time, Geodetic place, SolarActivity activity);

    /// <summary>Picks the model's indices out of a series, with its own lags.</summary>
    public virtual SolarActivity Indices(Instant time, SpaceWeather weather) =>
        UsesThreeHourlyAp ? weather.At(time) with { History = weather.HistoryAt(time) } : weather.At(time);

    /// <summary>Working storage for the many evaluations of one propagation.</summary>
    internal virtual DensitySampler CreateSampler() => new(this);
}
