using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Orbits;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using MathNet.Numerics.Integration;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// A high orbit's short-period terms from the Sun, the Moon, sunlight and the tesseral field, to first order. They reach kilometres in
/// the semi-major axis, and a kilometre moves a geostationary longitude by 5° a year. Immutable.
/// </summary>
/// <remarks>
/// An element less its weighted mean over the days around is a weighted integral of Gauss's equations, taken here with the Earth
/// turning and the Moon moving. The weight is 2B − B∗B, where B is the triangle that reaches one repeat of the ground track either way.
/// It removes every wave that fits into a repeat, and leaves slow motion alone through the third order in time.
/// </remarks>
internal sealed class HighShortPeriod(GravityField field, Perturbations forces, double radiationAreaOverMass)
{
    /// <summary>Beyond this apogee radius nothing is averaged, and the Moon's terms have no meaning.</summary>
    private const double MaxApogee = 1.15 * HighOrbit.MaxAveragedApogee;

    /// <summary>Each round of the inversion gains three digits or more.</summary>
    private const int Rounds = 3;

    private static readonly GaussLegendreRule Panel = new(0, 1, 12);

    private readonly Lazy<Geopotential> tesserals = new(() => new(TesseralsOf(field)));

    /// <summary>The orbit with the terms added.</summary>
    public MeanElements Add(in MeanElements mean, Instant time)
    {
        if (!Applies(mean))
        {
            return mean;
        }

        var orbit = MeanOrbit.Of(mean);
        return orbit.Kick(Terms(orbit, time, Sky(time)), 1).ToElements();
    }

    /// <summary>The orbit with the terms taken out.</summary>
    public MeanElements Remove(in MeanElements disturbed, Instant time)
    {
        if (!Applies(disturbed))
        {
            return disturbed;
        }

        MeanOrbit target = MeanOrbit.Of(disturbed), mean = target;
        SkyTable sky = Sky(time);
        for (int round = 0; round < Rounds; round++)
        {
            mean = target.Kick(Terms(mean, time, sky), -1);
        }

        return mean.ToElements();
    }

    private static GravityField TesseralsOf(GravityField field)
    {
        int degree = Math.Min(field.Degree, TesseralAverage.MaxDegree), order = Math.Min(field.Order, degree);
        return new(field.Name, field.Gm, field.Radius, degree, order,
            from m in Enumerable.Range(1, order) from n in Enumerable.Range(m, degree + 1 - m) select (n, m, field.C(n, m), field.S(n, m)));
    }

    /// <summary>The weight beyond so many repeats from the middle, and the integral of that.</summary>
    private static (double Once, double Twice) Tails(double repeats)
    {
        double near = Math.Max(0, 1 - repeats), far = Math.Max(0, 2 - repeats);
        double near2 = near * near, near4 = near2 * near2, far4 = far * far * far * far;
        return (near2 - (far4 - 4 * near4) / 24, near2 * near / 3 - (far4 * far - 4 * near4 * near) / 120);
    }

    private bool Applies(in MeanElements orbit) =>
        HighOrbit.IsHigh(orbit.SemiMajorAxis)
        && orbit.SemiMajorAxis * (1 + orbit.Eccentricity) < MaxApogee
        && orbit.PerigeeHeight > -0.1 * Earth.Radius
        && (field.Order > 0 || Has(Perturbations.Sun | Perturbations.Moon | Perturbations.Radiation));

    private bool Has(Perturbations force) => (forces & force) != 0;

    private SkyTable Sky(Instant time) => new(time, Has(Perturbations.Moon), SkyTable.CoarseSpacing);

    private OrbitRates Terms(in MeanOrbit orbit, Instant time, SkyTable sky)
    {
        var ellipse = new Ellipse(orbit, field.Gm);
        double e = ellipse.E, a = ellipse.A, period = Math.Tau / ellipse.Motion;
        int revolutions = Math.Max(1, (int)Math.Round(ellipse.Motion / Earth.RotationRate));
        int panels = (int)Math.Ceiling(1.5 * Math.Sqrt((1 + e) / (1 - e)));
        double repeat = revolutions * period;
        double start = Kepler.EccentricAnomaly(ellipse.MeanAnomaly(orbit), e), meanStart = start - e * Math.Sin(start);
        double rotation = EarthFrames.RotationAngle(time.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn));

        double power = 0, powerTwice = 0, virial = 0;
        Vector3d torque = default, eccentricity = default;
        for (int panel = -2 * revolutions * panels; panel < 2 * revolutions * panels; panel++)
        {
            for (int node = 0; node < Panel.Order; node++)
            {
                double anomaly = start + Math.Tau * (panel + Panel.GetAbscissa(node)) / panels;
                (double sin, double cos) = Math.SinCos(anomaly);
                double distance = 1 - e * cos, after = (anomaly - e * sin - meanStart) / ellipse.Motion;
                var position = new Vector3d(a * (cos - e), a * ellipse.Eta * sin, 0);
                Vector3d velocity = ellipse.Motion * a / distance * new Vector3d(-sin, ellipse.Eta * cos, 0);
                Vector3d force = ellipse.Axes.Apply(
                    Force(ellipse.Axes.ApplyInverse(position), sky.At(after), rotation + Earth.RotationRate * after));

                double seconds = period * distance * Panel.GetWeight(node) / panels;
                (double once, double twice) = Tails(Math.Abs(after) / repeat);
                powerTwice -= twice * repeat * seconds * velocity.Dot(force);
                force = -Math.CopySign(1, after) * once * seconds * force;
                power += velocity.Dot(force);
                virial += position.Dot(force);
                torque += position.Cross(force);
                eccentricity += (force.Cross(ellipse.Momentum * Vector3d.UnitZ) + velocity.Cross(position.Cross(force))) / ellipse.Gm;
            }
        }

        // The wave in the semi-major axis makes one in the mean motion, which the longitude sums up.
        OrbitRates terms = ellipse.Rates(power, eccentricity.X, eccentricity.Y, torque.X, torque.Y, virial);
        return terms with { Longitude = terms.Longitude - 3 * powerTwice / (ellipse.Motion * a * a) };
    }

    private Vector3d Force(Vector3d position, SkyTable sky, double rotationAngle)
    {
        Vector3d force = default, sun = sky.SunPosition;
        if (field.Order > 0)
        {
            Rotation toEarth = sky.ToIntermediate.ThenAboutZ(rotationAngle);
            force += toEarth.ApplyInverse(tesserals.Value.NonCentral(toEarth.Apply(position)).Acceleration);
        }

        force += Has(Perturbations.Sun) ? ThirdBody.Acceleration(position, sun, Sun.Gm) : default;
        force += Has(Perturbations.Moon) ? ThirdBody.Acceleration(position, sky.MoonPosition, Moon.Gm) : default;
        return Has(Perturbations.Radiation) && radiationAreaOverMass > 0
            ? force + RadiationPressure.Acceleration(position, sun, radiationAreaOverMass, Shadow.Conical)
            : force;
    }
}
