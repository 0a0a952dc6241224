using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.ElementSets;

/// <summary>What SGP4 adds for periods of 225 minutes and more, as corrected by Vallado, Crawford, Hujsak and Kelso 2006.</summary>
internal sealed class DeepSpace
{
    /// <summary>Within this angle of the equator the node is given no lunisolar rate.</summary>
    private const double NearlyEquatorial = 5.2359877e-2;

    /// <summary>Below this inclination the periodic terms are applied in Lyddane's variables.</summary>
    private const double LyddaneInclination = 0.2;

    private readonly DistantBody sun;
    private readonly DistantBody moon;
    private readonly Sgp4Elements rates;
    private readonly Resonance? resonance;

    public DeepSpace(in Sgp4Elements initial, in Sgp4Elements zonalRates, Instant epoch)
    {
        double days = epoch.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn) / Instant.SecondsPerDay, t = days / 36525;
        (sun, moon) = (DistantBody.Sun(initial, days + 36525), DistantBody.Moon(initial, days + 36525));
        rates = sun.Rates.Plus(moon.Rates);
        rates = Separate(initial.I is < NearlyEquatorial or > Math.PI - NearlyEquatorial ? rates with { Node = 0 } : rates, initial.I);

        // The IAU 1982 sidereal time, to which the resonance terms' phases belong.
        double siderealSeconds = 67310.54841 + t * (876600.0 * 3600 + 8640184.812866 + t * (0.093104 - 6.2e-6 * t));
        resonance = Resonance.Of(initial, zonalRates.Plus(rates), zonalRates.Perigee, Angle.Positive(siderealSeconds * Angle.Degree / 240));
    }

    public Sgp4Elements AddSecular(in Sgp4Elements drifted, double minutes)
    {
        Sgp4Elements moved = drifted.Plus(rates, minutes);
        return resonance?.Apply(moved, minutes) ?? moved;
    }

    public Sgp4Elements AddPeriodic(in Sgp4Elements mean, double minutes)
    {
        Sgp4Elements change = sun.Periodic(minutes).Plus(moon.Periodic(minutes));
        double inclination = mean.I + change.I;
        Sgp4Elements periodic = inclination >= LyddaneInclination ? Separate(change, inclination) : Lyddane(change, inclination, mean.Node);
        Sgp4Elements result = mean.Plus(periodic);
        return inclination >= 0
            ? result
            : result with { I = -inclination, Node = result.Node + Math.PI, Perigee = result.Perigee - Math.PI };
    }

    /// <summary>From sin i·δΩ and δω + cos i·δΩ to δΩ and δω.</summary>
    private static Sgp4Elements Separate(in Sgp4Elements change, double inclination)
    {
        double node = change.Node == 0 ? 0 : change.Node / Math.Sin(inclination);
        return change with { Node = node, Perigee = change.Perigee - Math.Cos(inclination) * node };
    }

    /// <summary>The same without dividing by sin i. The node enters as a number within ±2π, as it does in the sets' own fits.</summary>
    private static Sgp4Elements Lyddane(in Sgp4Elements change, double inclination, double node)
    {
        (double sin, double cos) = Math.SinCos(inclination);
        double turn = Math.Atan2(change.Node, sin + change.I * cos);
        return change with { Node = turn, Perigee = change.Perigee - change.I * (node % Math.Tau) * sin - cos * turn };
    }
}
