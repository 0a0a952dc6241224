using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>The tesseral resonance that one orbit is in, if any, from step to step. One thread owns an instance.</summary>
internal sealed class ResonantTerms(GravityField field)
{
    /// <summary>The quickest libration, in rad/s: of a geostationary orbit, and as the eccentricity nears 1.</summary>
    private const double CircularLibration = Math.Tau / (800 * Instant.SecondsPerDay), EccentricLibration = 3 * CircularLibration;

    /// <summary>The radians of a libration that a step may take. The relative error of its period is this squared over 24.</summary>
    private const double LargestLibration = 0.15;

    /// <summary>A resonant angle that turns this many times as fast as it could librate is far outside the separatrix.</summary>
    private const double CirculatingFrom = 4;

    private TesseralAverage? tesserals;
    private Commensurability? near;
    private double startingAxis;

    /// <summary>The steps a second that a libration calls for. Far outside it, the terms are averaged over a step of any length.</summary>
    public double Pace { get; private set; }

    public void BeginStep(in MeanOrbit orbit, in SecularRates secular)
    {
        near = HighOrbit.IsHigh(orbit.A) ? Commensurability.Near(secular, Math.Min(field.Order, TesseralAverage.MaxDegree)) : null;
        startingAxis = orbit.A;
        double libration = double.Lerp(CircularLibration, EccentricLibration, orbit.E);
        Pace = near is { } found && Math.Abs(found.Detuning) < CirculatingFrom * libration ? libration / LargestLibration : 0;
    }

    /// <summary>The mean rates over a step, from the orbit at its middle.</summary>
    public OrbitRates Rates(in MeanOrbit orbit, in Ellipse ellipse, Instant time, double seconds) =>
        Rates(orbit, ellipse, time, seconds, TesseralAverage.MaxDegree);

    /// <summary>The same from the leading degrees, which is enough to predict the middle.</summary>
    public OrbitRates RoughRates(in MeanOrbit orbit, in Ellipse ellipse, Instant time, double seconds) =>
        Rates(orbit, ellipse, time, seconds, maxDegree: (near?.Revolutions ?? 0) + 2);

    private OrbitRates Rates(in MeanOrbit orbit, in Ellipse ellipse, Instant time, double seconds, int maxDegree)
    {
        if (near is not { } resonance)
        {
            return default;
        }

        // With the detuning of the step's start, and not of its middle, a drifting orbit would slowly gain or lose height.
        double shift = -1.5 * resonance.Days * ellipse.Motion * (orbit.A / startingAxis - 1);
        resonance = resonance with { Detuning = resonance.Detuning + shift };
        tesserals ??= new(field);
        return tesserals.Average(ellipse, ellipse.MeanAnomaly(orbit), resonance, time, seconds, maxDegree);
    }
}
