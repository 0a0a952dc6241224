using Apsis.Dynamics;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Averaged;
using Apsis.Dynamics.Theories.LongPeriod;
using Apsis.Dynamics.Time;

namespace Apsis.Analysis.Frozen;

/// <summary>
/// Designs frozen orbits in the zonals of a field. The frozen point is of first order in them; the node and the period have J2² too.
/// Elements are mean ones about the equator of date, in metres and radians. Immutable.
/// </summary>
public sealed class FrozenDesigner
{
    /// <summary>The rate of the mean Sun about the Earth's axis.</summary>
    private const double SunRate = Earth.RotationRate - Math.Tau / Instant.SecondsPerDay;

    private readonly LongPeriodTheory theory;
    private readonly Averaging averaging;

    /// <summary>Prepares designs in a field.</summary>
    /// <exception cref="DynamicsException">The field has no J2.</exception>
    public FrozenDesigner(GravityField field)
        : this(field, LongPeriodTheory.DefaultName)
    {
    }

    internal FrozenDesigner(GravityField field, string theoryName) =>
        (theory, averaging) = (LongPeriodTheory.Create(theoryName, field), new(field));

    /// <summary>The node of a plane whose ascending node is at a mean local solar time.</summary>
    public static double NodeAt(TimeOnly localTime, Instant epoch)
    {
        Vector3d pole = Precession.MeanPole(epoch), origin = Precession.Origin(pole), sun = EarthFrames.GcrfToMeanSun(epoch).X;
        double fromNoon = Math.Tau * (localTime.ToTimeSpan().TotalDays - 0.5);
        return Angle.Positive(Math.Atan2(sun.Dot(pole.Cross(origin)), sun.Dot(origin)) + fromNoon);
    }

    /// <summary>
    /// The frozen orbits of a size and an inclination that have their perigee above 120 km, the most nearly circular first.
    /// There is one, except near a critical inclination, where there may be several or none.
    /// </summary>
    public IReadOnlyList<FrozenOrbit> Design(double semiMajorAxis, double inclination)
    {
        Kepler.RequireEllipse(semiMajorAxis, 0);
        if (inclination is not (>= 0 and <= Math.PI))
        {
            throw new ArgumentOutOfRangeException(nameof(inclination), inclination, "An inclination is from 0 to π.");
        }

        return [.. FrozenPoints.Find(theory, semiMajorAxis, inclination).Select(point => WithRates(semiMajorAxis, inclination, point))];
    }

    /// <summary>The sun-synchronous frozen orbit of a size.</summary>
    /// <exception cref="DynamicsException">There is none.</exception>
    public FrozenOrbit SunSynchronous(double semiMajorAxis) => Solve(semiMajorAxis, null, null);

    /// <summary>The sun-synchronous frozen orbit with a repeating ground track.</summary>
    /// <exception cref="DynamicsException">There is none.</exception>
    public FrozenOrbit SunSynchronous(RepeatCycle cycle) => Solve(null, null, cycle);

    /// <summary>The frozen orbit of an inclination with a repeating ground track.</summary>
    /// <exception cref="DynamicsException">There is none.</exception>
    public FrozenOrbit Repeating(RepeatCycle cycle, double inclination) => Solve(null, inclination, cycle);

    /// <summary>
    /// The osculating elements in GCRF that put a satellite in an orbit, on its ascending node. They are corrected until the orbit
    /// repeats exactly from node to node in the field's zonals, except within 0.7° of a critical inclination or 0.1° of the equator.
    /// </summary>
    /// <param name="orbit">The design.</param>
    /// <param name="node">The right ascension of the node.</param>
    /// <param name="epoch">The time of injection.</param>
    /// <exception cref="DynamicsException">The correction does not converge.</exception>
    public OsculatingElements Injection(FrozenOrbit orbit, double node, Instant epoch)
    {
        OsculatingElements rough = FirstOrderInjection(orbit, node, epoch);
        if (FrozenPoints.NearCritical(orbit.Inclination) || Math.Sin(orbit.Inclination) < 0.1 * Angle.Degree)
        {
            return rough;
        }

        // Nutation's ten seconds of arc count at this level, so the orbit is placed about the true pole.
        var local = SlowOrbit.Of(
            new(rough.SemiMajorAxis, rough.Eccentricity, rough.Inclination, rough.Node, rough.PerigeeArgument, 0), epoch);
        local = local with { Eccentricity = new PeriodicOrbit(theory.Field).AtNode(local.A, local.Inclination, local.Eccentricity) };
        (double a, double e, double i, double ascension, double perigee, double anomaly) = local.ToGcrf(EarthFrames.GcrfToTeme(epoch).Z);
        return new(a, e, i, ascension, perigee, anomaly);
    }

    /// <summary>The design with J2's short-period terms added, which takes a hundredth of the time.</summary>
    internal OsculatingElements FirstOrderInjection(FrozenOrbit orbit, double node, Instant epoch) =>
        averaging.ToOsculating(new SlowOrbit(epoch, orbit.SemiMajorAxis, orbit.Point.Vector, orbit.Inclination, node).ToGcrf(), epoch);

    /// <summary>
    /// Solves for whichever of size and inclination is not given: a cycle sets the size, and sun-synchronism what is left. Each round
    /// corrects them by the laws of Kepler and of J2's regression of the node, and gains about two digits.
    /// </summary>
    internal FrozenOrbit Solve(double? size, double? inclination, RepeatCycle? cycle)
    {
        if (cycle is { Revolutions: < 1 } or { Days: < 1 })
        {
            throw new ArgumentOutOfRangeException(nameof(cycle), cycle, "A cycle has at least one revolution and one day.");
        }

        double perTurn = (double?)cycle?.Revolutions / cycle?.Days ?? 14;
        double a = size ?? Math.Cbrt(theory.Field.Gm / Math.Pow(perTurn * Earth.RotationRate, 2)), i = inclination ?? 98 * Angle.Degree;
        for (int round = 0; round < 100; round++)
        {
            // On the way to a solution an orbit may have no frozen point, and a circle stands in.
            FrozenOrbit? frozen = Design(a, i) is [var first, ..] ? first : null;
            FrozenOrbit orbit = frozen ?? WithRates(a, i, new(0, Math.PI / 2, null));
            double excess = orbit.NodeRate / SunRate, cos = inclination is null ? Math.Cos(i) / excess : Math.Cos(i);
            double wantedPeriod = Math.Tau / (perTurn * (Earth.RotationRate - orbit.NodeRate));
            double growth = cycle is not null ? Math.Pow(wantedPeriod / orbit.NodalPeriod, 2.0 / 3)
                : size is null ? Math.Pow(excess, 2.0 / 7)
                : 1;
            if (cos < -1 || !(growth > 0))
            {
                throw cos < -1
                    ? DynamicsException.Because(
                        $"At a = {a / 1000:F0} km no inclination turns the node as fast as the Sun moves. Choose a lower orbit.")
                    : new DynamicsException("Only a retrograde orbit can be sun-synchronous. Choose an inclination above 96°.");
            }

            if (Math.Abs(growth - 1) < 1e-12 && Math.Abs(cos - Math.Cos(i)) < 1e-12)
            {
                return frozen ?? throw DynamicsException.Because(
                    $"That needs a = {a / 1000:F1} km and i = {i / Angle.Degree:F3}°, where no frozen orbit has its perigee above 120 km.");
            }

            (a, i) = (a * growth, inclination ?? Math.Acos(cos));
            if (a < Earth.Radius)
            {
                throw new DynamicsException(
                    "That needs an orbit below the Earth's surface. Choose fewer revolutions a day, or a higher inclination.");
            }
        }

        throw DynamicsException.Because($"No frozen orbit meets the conditions near a = {a / 1000:F0} km and i = {i / Angle.Degree:F2}°.");
    }

    private FrozenOrbit WithRates(double a, double inclination, FrozenPoint point)
    {
        double i = Math.Clamp(inclination, FrozenPoints.Equatorial, Math.PI - FrozenPoints.Equatorial);
        (Ellipse ellipse, Vector3d pole) = new SlowOrbit(default, a, point.Vector, i, 0).InNodalFrame(theory.Field.Gm);
        SecularRates j2 = averaging.Oblateness.Secular(a, point.Eccentricity, pole.Z);
        OrbitRates others = averaging.Zonals.Average(ellipse, pole).Rates + averaging.Oblateness.LongPeriod(ellipse, pole);
        double node = others.TiltY / Math.Sin(i), fromNode = j2.MeanAnomaly + j2.Perigee + others.Longitude - node * pole.Z;
        return new(a, inclination, point, Math.Tau / fromNode, j2.Node + node);
    }
}
