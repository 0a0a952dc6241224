using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Time;
using MathNet.Numerics;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// A ground track that nearly repeats. The field's orders that are multiples of <paramref name="Revolutions"/> then act in the same
/// way on every repeat, and do not average out.
/// </summary>
/// <param name="Revolutions">The revolutions in one repeat.</param>
/// <param name="Days">The turns of the Earth in one repeat.</param>
/// <param name="Detuning">The rate of the resonant angle, Days·(M + ω) + Revolutions·(Ω − θ), in rad/s.</param>
internal readonly record struct Commensurability(int Revolutions, int Days, double Detuning)
{
    private const int LongestRepeatDays = 3;

    /// <summary>The detuning at which the 1:1 and 2:1 terms move the semi-major axis by under 400 m, and are left out.</summary>
    private const double WideBand = Math.Tau / (20 * Instant.SecondsPerDay);

    /// <summary>The same for the weaker resonances. It is about twice the detuning on the widest one's separatrix.</summary>
    private const double NarrowBand = Math.Tau / (60 * Instant.SecondsPerDay);

    /// <summary>The resonance that an orbit is in or near, if a field of this order has terms for it.</summary>
    public static Commensurability? Near(in SecularRates rates, int order)
    {
        double alongOrbit = rates.MeanAnomaly + rates.Perigee;
        double underOrbit = Earth.RotationRate - rates.Node;
        for (int days = 1; days <= LongestRepeatDays; days++)
        {
            int revolutions = (int)Math.Round(days * alongOrbit / underOrbit);
            double detuning = days * alongOrbit - revolutions * underOrbit;
            double band = days == 1 && revolutions <= 2 ? WideBand : NarrowBand;
            bool hasTerms = revolutions >= 1 && revolutions <= order;
            if (Math.Abs(detuning) < band && hasTerms && Euclid.GreatestCommonDivisor(revolutions, days) == 1)
            {
                return new(revolutions, days, detuning);
            }
        }

        return null;
    }
}
