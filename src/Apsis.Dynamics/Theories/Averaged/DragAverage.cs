using System.Numerics;
using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Forces;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Drag along the real path, averaged over a revolution and over the days of a step. Even nodes see the step's hot state of the Sun
/// and odd nodes its cold one, so the second average costs no extra densities. One thread owns an instance.
/// </summary>
internal sealed class DragAverage(ForceModel forces, Spacecraft craft, Oblateness oblateness)
{
    /// <summary>Above this perigee height drag is left out: even a foil of 10 m²/kg then loses under a kilometre a year.</summary>
    public const double Ceiling = 4000e3;

    private static readonly Circle<float> Even = new(8);
    private static readonly Circle<float> Odd = new(8, 0.5);

    private readonly DensitySampler sampler = forces.Atmosphere.CreateSampler();
    private readonly DensityNodes[] nodes = new DensityNodes[Even.Nodes.Length];
    private readonly Motion[] motions = new Motion[Even.Nodes.Length];
    private readonly Vector<float>[] densities = new Vector<float>[Even.Nodes.Length];

    /// <summary>
    /// The mean rates on an ellipse, with the solar activity of the <paramref name="seconds"/> from <paramref name="start"/>.
    /// </summary>
    public OrbitRates Average(in Ellipse ellipse, Instant start, double seconds)
    {
        double perigeeHeight = ellipse.A * (1 - ellipse.E) - Earth.Radius;
        if (perigeeHeight > Ceiling)
        {
            return default;
        }

        Instant middle = start + 0.5 * seconds;
        Rotation sun = EarthFrames.GcrfToMeanSun(middle);
        sun = new(ellipse.Axes.Apply(sun.X), ellipse.Axes.Apply(sun.Y), ellipse.Axes.Apply(sun.Z));
        var path = new RealPath(ellipse, sun.Z, oblateness.K2);

        // Density peaks at perigee with a width of √(H/ae) in eccentric anomaly; tan(E/2) = squeeze·tan(θ/2) gathers the nodes there.
        double squeeze = 1 / Math.Sqrt(1 + ellipse.A * ellipse.E / (4 * RealPath.ScaleHeight(perigeeHeight)));
        (SolarActivity hot, SolarActivity cold) = forces.Weather.Bracket(start, seconds);
        GaussSum<float> sum = default;
        Add(ref sum, Even, ellipse, path, sun, squeeze, middle, hot);
        Add(ref sum, Odd, ellipse, path, sun, squeeze, middle, cold);

        // Drag at perigee keeps the real perigee in place, not the mean one, and their offset changes as the orbit rounds off.
        return sum.Rates(ellipse) + ellipse.Rates(0, sum.EccentricityRate(ellipse) * path.PerigeeOffsetSlope / ellipse.A, 0, 0, 0, 0);
    }

    private void Add(
        ref GaussSum<float> sum, Circle<float> circle, in Ellipse ellipse, in RealPath path, in Rotation sun,
        double squeeze, Instant time, in SolarActivity activity)
    {
        Vector<float> one = Vector<float>.One;
        float e = (float)ellipse.E, eta = (float)ellipse.Eta, a = (float)ellipse.A, speed = (float)(ellipse.Motion * ellipse.A);
        Vector3d spin = Earth.RotationRate * sun.Z;
        for (int block = 0; block < nodes.Length; block++)
        {
            (Vector<float> cosNode, Vector<float> sinNode) = circle.Nodes[block];
            Vector<float> near = one + cosNode, far = (float)(squeeze * squeeze) * (one - cosNode), inverse = one / (near + far);
            Vector<float> stretch = (float)(2 * squeeze) * inverse, cosE = (near - far) * inverse, sinE = stretch * sinNode;
            Vector<float> distance = Of(1 - ellipse.E) + 2 * e * far * inverse, closeness = one / distance;
            Vector<float> cos = (cosE - Of(e)) * closeness, sin = eta * sinE * closeness, meanRadius = a * distance;
            (Vector<float> radius, Vector<float> height, Vector<float> s) = path.At(cos, sin, meanRadius);

            // From geocentric to geodetic latitude, to first order in the flattening.
            Vector<float> shrink = one / radius, bend = (float)(2 * Earth.Flattening * Earth.Radius) * shrink, level = one - bend * s * s;
            nodes[block] = new(
                0.001f * height, s * (level + bend),
                -level * ((float)sun.X.X * cos + (float)sun.X.Y * sin), -level * ((float)sun.Y.X * cos + (float)sun.Y.Y * sin));

            // The real path keeps the mean angular momentum, so it is faster where it is lower; its lever arm is shorter by as much.
            Vector<float> vx = -speed * sinE * closeness, vy = speed * eta * cosE * closeness, lowering = meanRadius * shrink;
            Vector<float> windX = lowering * vx + (float)spin.Z * radius * sin, windY = lowering * vy - (float)spin.Z * radius * cos;
            Vector<float> windZ = radius * ((float)spin.Y * cos - (float)spin.X * sin);
            Vector<float> airspeed = Vector.SquareRoot(windX * windX + windY * windY + windZ * windZ);
            Vector<float> areaOverMass = craft.DragVaries ? InTheAir(nodes[block], airspeed, time, activity) : Of(craft.DragAreaOverMass);
            Vector<float> pull = -0.25f / circle.Count * areaOverMass * stretch * distance / lowering * airspeed;
            motions[block] = new(meanRadius * cos, meanRadius * sin, vx, vy, pull * windX, pull * windY, pull * windZ);
        }

        sampler.DailyMean(time, activity, nodes, densities);
        for (int block = 0; block < nodes.Length; block++)
        {
            ref readonly Motion m = ref motions[block];
            sum.Add(m.X, m.Y, m.Vx, m.Vy, densities[block] * m.Fx, densities[block] * m.Fy, densities[block] * m.Fz);
        }
    }

    /// <summary>Cd·A/m at each node, for a craft whose drag coefficient follows the temperature and composition of the air.</summary>
    private Vector<float> InTheAir(in DensityNodes at, Vector<float> airspeed, Instant time, in SolarActivity activity)
    {
        Vector<float> areaOverMass = default;
        for (int lane = 0; lane < Vector<float>.Count; lane++)
        {
            double longitude = Angle.Signed(at.LocalTime(lane) - Math.Tau * (time.UtcDayNumber % 1));
            AtmosphereState air = sampler.At(time, new(at.Latitude(lane), longitude, Math.Max(0, 1000.0 * at.HeightKm[lane])), activity);
            areaOverMass = areaOverMass.WithElement(lane, (float)craft.DragAreaOverMassIn(air, airspeed[lane]));
        }

        return areaOverMass;
    }

    /// <summary>Position and velocity on the mean ellipse, and the weighted force for a unit density.</summary>
    private readonly record struct Motion(
        Vector<float> X, Vector<float> Y, Vector<float> Vx, Vector<float> Vy, Vector<float> Fx, Vector<float> Fy, Vector<float> Fz);
}
