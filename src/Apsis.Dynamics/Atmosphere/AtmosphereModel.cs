using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Atmosphere;

/// <summary>A model of the upper atmosphere. Models are immutable, and safe on any number of threads.</summary>
public abstract class AtmosphereModel
{
    /// <summary>The name that <c>--atmosphere</c> knows it by.</summary>
    public abstract string Name { get; }

    /// <summary>The air at a place and time, with the indices that the model is defined on.</summary>
    /// <exception cref="DynamicsException">The height is outside the model's range.</exception>
    public abstract AtmosphereState At(Instant time, Geodetic place, SolarActivity activity);

    /// <summary>Picks the model's indices out of a series, with its own lags.</summary>
    public virtual SolarActivity Indices(Instant time, SpaceWeather weather) => weather.At(time);

    /// <summary>Working storage for the many evaluations of one propagation.</summary>
    internal virtual DensitySampler CreateSampler() => new(this);
}
