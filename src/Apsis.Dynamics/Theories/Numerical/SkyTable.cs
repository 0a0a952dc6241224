using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;

namespace Apsis.Dynamics.Theories.Numerical;

/// <summary>
/// The equator, the Sun and the Moon in GCRF, by cubic interpolation between values six hours apart, which adds 1e-4″ and 250 m to
/// their errors. It keeps the last few weeks of values, as an integrator looks back as well as ahead.
/// One thread owns it.
/// </summary>
internal sealed class SkyTable(Instant epoch, bool withMoon, double spacing)
{
    public const double FineSpacing = 6 * 3600;

    /// <summary>A quarter of the work, with the Moon good to 60 km.</summary>
    public const double CoarseSpacing = 24 * 3600;

    private const int Nodes = 4;
    private const int Kept = 64;

    private readonly Node?[] kept = new Node?[Kept];
    private readonly Vector3d[] poles = new Vector3d[Nodes];
    private readonly Vector3d[] origins = new Vector3d[Nodes];
    private readonly Vector3d[] suns = new Vector3d[Nodes];
    private readonly Vector3d[] moons = new Vector3d[Nodes];
    private Vector3d axisTurn;
    private double interval = double.NaN;
    private (double A, double B, double C, double D) weights;

    /// <summary>The Earth's axis of rotation.</summary>
    public Vector3d Pole => Interpolate(poles);

    /// <summary>The Earth's angular velocity, with the motion of its axis.</summary>
    public Vector3d Spin => Earth.RotationRate * Pole + axisTurn;

    public Rotation ToIntermediate
    {
        get
        {
            Vector3d pole = Pole, origin = Interpolate(origins);
            return new(origin, pole.Cross(origin), pole);
        }
    }

    public Vector3d SunPosition => Interpolate(suns);

    public Vector3d MoonPosition => Interpolate(moons);

    /// <summary>Sets the time, in seconds since the epoch.</summary>
    public SkyTable At(double time)
    {
        double x = time / spacing - interval;
        if (x is not (>= 0 and < 1))
        {
            MoveTo((long)Math.Floor(time / spacing));
            x = time / spacing - interval;
        }

        double inner = x * (x - 1), outer = (x + 1) * (x - 2);
        weights = (inner * (2 - x) * (1.0 / 6), 0.5 * outer * (x - 1), -0.5 * outer * x, inner * (x + 1) * (1.0 / 6));
        return this;
    }

    private void MoveTo(long next)
    {
        interval = next;
        for (int node = 0; node < Nodes; node++)
        {
            (_, poles[node], origins[node], suns[node], moons[node]) = NodeAt(next + node - 1);
        }

        axisTurn = poles[1].Cross(poles[2]) / spacing;
    }

    private Node NodeAt(long index)
    {
        ref Node? slot = ref kept[index & (Kept - 1)];
        if (slot?.Index != index)
        {
            Instant time = epoch + index * spacing;
            Rotation equator = EarthFrames.GcrfToIntermediate(time);
            slot = new(index, equator.Z, equator.X, Sun.Position(time), withMoon ? Moon.Position(time) : default);
        }

        return slot.Value;
    }

    private Vector3d Interpolate(Vector3d[] values) =>
        weights.D * values[3] + weights.C * values[2] + weights.B * values[1] + weights.A * values[0];

    private readonly record struct Node(long Index, Vector3d Pole, Vector3d Origin, Vector3d Sun, Vector3d Moon);
}
