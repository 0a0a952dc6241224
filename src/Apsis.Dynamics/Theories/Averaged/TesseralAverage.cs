using System.Numerics;
using System.Runtime.CompilerServices;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Gravity;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Lanes;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// The average of the resonant tesseral terms, with no expansion in eccentricity or inclination. The Earth is turned in exact step
/// with the mean anomaly, which makes the force of the resonant orders periodic in one revolution; that is then averaged by quadrature.
/// One thread owns an instance.
/// </summary>
internal sealed class TesseralAverage
{
    public const int MaxDegree = 16;

    /// <summary>Degrees that have faded to this share of degree 2 by perigee are left out.</summary>
    private const double Faintest = 3e-4;

    private readonly GravityField field;

    /// <summary>By order, then by degree from the order up.</summary>
    private readonly Term[][] terms;
    private readonly float[] sectorials;
    private readonly Dictionary<(int Blocks, double Stretch), Nodes[]> grids = [];

    public TesseralAverage(GravityField field)
    {
        this.field = field;
        int degree = Math.Min(field.Degree, MaxDegree), order = Math.Min(field.Order, degree);
        sectorials = [.. Legendre.Sectorials(order).Select(value => (float)value)];
        terms = new Term[order + 1][];
        for (int m = 1; m <= order; m++)
        {
            terms[m] = new Term[degree + 1 - m];
            for (int n = m; n <= degree; n++)
            {
                terms[m][n - m] =
                    new((float)field.C(n, m), (float)field.S(n, m), (float)Legendre.First(n + 1, m), (float)Legendre.Second(n + 1, m));
            }
        }
    }

    /// <summary>The mean rates over a revolution, and over a step that is centred on <paramref name="time"/>.</summary>
    /// <param name="ellipse">The orbit.</param>
    /// <param name="meanAnomaly">The satellite's place on it at that time.</param>
    /// <param name="resonance">The resonance that it is near.</param>
    /// <param name="time">The middle of the step.</param>
    /// <param name="seconds">The length of the step, in which the resonant angle may turn any number of times.</param>
    /// <param name="maxDegree">The highest degree that is wanted.</param>
    public OrbitRates Average(
        in Ellipse ellipse, double meanAnomaly, in Commensurability resonance, Instant time, double seconds, int maxDegree)
    {
        int degree = Math.Min(maxDegree, DegreeFelt(ellipse.A * (1 - ellipse.E)));
        int harmonics = Math.Min(degree, terms.Length - 1) / resonance.Revolutions;
        Nodes[] nodes = NodesFor(ellipse.E, degree, harmonics * resonance.Days);
        Span<float> weights = stackalloc float[harmonics];
        for (int harmonic = 1; harmonic <= harmonics; harmonic++)
        {
            double half = 0.5 * harmonic * resonance.Detuning * seconds;
            weights[harmonic - 1] = Math.Abs(half) < 1e-4 ? 1 : (float)(Math.Sin(half) / half);
        }

        // The equator's axes, in the ellipse's.
        Vector3d pole = Precession.MeanPole(time);
        Vector3d z = ellipse.Axes.Apply(pole), x = ellipse.Axes.Apply(Precession.Origin(pole)), y = z.Cross(x);
        double rotation = EarthFrames.RotationAngle(time.UtcSecondsSinceJ2000(LeapSeconds.BuiltIn));
        Vector<float> phaseAtPerigee = Of(Angle.Signed(resonance.Revolutions * rotation - resonance.Days * meanAnomaly));

        float e = (float)ellipse.E, eta = (float)ellipse.Eta, a = (float)ellipse.A, speed = (float)(ellipse.Motion * ellipse.A);
        float strength = (float)(ellipse.Gm / (ellipse.A * ellipse.A));
        GaussSum<float> sum = default;
        foreach ((Vector<float> anomaly, Vector<float> cosE, Vector<float> sinE, Vector<float> weight) in nodes)
        {
            Vector<float> closeness = Vector<float>.One / (Vector<float>.One - e * cosE);
            Vector<float> cos = (cosE - Of(e)) * closeness, sin = eta * sinE * closeness;
            (Vector<float> sinPhase, Vector<float> cosPhase) = Vector.SinCos(phaseAtPerigee + (float)resonance.Days * (anomaly - e * sinE));
            var place = new Place(
                new((float)x.X * cos + (float)x.Y * sin, (float)y.X * cos + (float)y.Y * sin),
                (float)z.X * cos + (float)z.Y * sin,
                (float)(field.Radius / ellipse.A) * closeness);
            (Complex across, Vector<float> north, Vector<float> inward) =
                Force(place, new(cosPhase, -sinPhase), resonance.Revolutions, degree, weights);

            // The force goes as 1/r², and a node's share of the period as r.
            Vector<float> share = strength * weight * closeness;
            sum.Add(
                a * (cosE - Of(e)), a * eta * sinE, -speed * sinE * closeness, speed * eta * cosE * closeness,
                share * ((float)x.X * across.Real - (float)y.X * across.Imaginary + (float)z.X * north - inward * cos),
                share * ((float)x.Y * across.Real - (float)y.Y * across.Imaginary + (float)z.Y * north - inward * sin),
                share * ((float)x.Z * across.Real - (float)y.Z * across.Imaginary + (float)z.Z * north));
        }

        return sum.Rates(ellipse);
    }

    private int DegreeFelt(double perigee)
    {
        double fading = Math.Log(Math.Min(0.99, field.Radius / perigee));
        return (int)Math.Min(Math.Min(field.Degree, MaxDegree), 2 + Math.Log(Faintest) / fading);
    }

    /// <summary>
    /// Pines's (1973) form of the force, in units of GM/r², from the orders that are multiples of <paramref name="stride"/>. The part
    /// in the equator's plane is given as x − iy. <paramref name="turn"/> is exp(−i·stride·θ), for the Earth's rotation angle θ.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Complex Across, Vector<float> North, Vector<float> Inward) Force(
        in Place place, in Complex turn, int stride, int degree, ReadOnlySpan<float> weights)
    {
        // Each order has the factor (R/r)ᵐ·ζᵐ⁻¹·exp(−imθ).
        Complex factor = place.Ratio * turn;
        for (int m = 1; m < stride; m++)
        {
            factor = place.Ratio * (factor * place.Equatorial);
        }

        Complex toNextOrder = factor * place.Equatorial, across = default;
        Vector<float> north = default, inward = default;
        for (int harmonic = 0, m = stride; harmonic < weights.Length; harmonic++, m += stride, factor *= toNextOrder)
        {
            Vector<float> legendre = new(weights[harmonic] * sectorials[m]), before = default, slope = default, slopeBefore = default;
            Vector<float> ratio = place.Ratio, squared = ratio * ratio;
            Complex values = default, slopes = default, radials = default;
            float power = 2 * m + 1;
            foreach (ref readonly Term term in terms[m].AsSpan(0, degree + 1 - m))
            {
                var value = new Complex(term.C * legendre, -term.S * legendre);
                values += value;
                radials += new Vector<float>(power++) * value;
                slopes += new Complex(term.C * slope, -term.S * slope);
                Vector<float> rise = term.Rise * ratio, fall = term.Fall * squared;
                (slopeBefore, slope) = (slope, rise * (place.SinLatitude * slope + legendre) - fall * slopeBefore);
                (before, legendre) = (legendre, rise * place.SinLatitude * legendre - fall * before);
            }

            Complex whole = factor * place.Equatorial;
            across += new Vector<float>(m) * (values * factor);
            north += (slopes * whole).Real;
            inward += (radials * whole).Real;
        }

        return (across, north, inward + place.SinLatitude * north);
    }

    /// <summary>
    /// The field's waves are packed tightest at perigee, and those of the Earth's turning at apogee. Nodes that are even in the anomaly θ,
    /// midway between the eccentric and the true one, serve both: tan(θ/2) = stretch·tan(E/2).
    /// </summary>
    private Nodes[] NodesFor(double e, int degree, int turningWaves)
    {
        // Rounded, so that the nodes last for many steps.
        double stretch = Math.Round(8 * Math.Sqrt(Math.Sqrt((1 + e) / (1 - e)))) / 8;
        int blocks = (int)Math.Ceiling((1.75 * degree + turningWaves * (0.5 + e)) * stretch / Vector<float>.Count);
        if (grids.TryGetValue((blocks, stretch), out Nodes[]? nodes))
        {
            return nodes;
        }

        grids[(blocks, stretch)] = nodes = new Nodes[blocks];
        int count = blocks * Vector<float>.Count;
        Span<float> anomalies = stackalloc float[Vector<float>.Count], weights = stackalloc float[Vector<float>.Count];
        for (int block = 0; block < blocks; block++)
        {
            for (int lane = 0; lane < anomalies.Length; lane++)
            {
                (double sin, double cos) = Math.SinCos(Math.PI * (block * anomalies.Length + lane) / count);
                anomalies[lane] = (float)(2 * Math.Atan2(sin, stretch * cos));
                weights[lane] = (float)(stretch / (count * (stretch * stretch * cos * cos + sin * sin)));
            }

            (Vector<float> sines, Vector<float> cosines) = Vector.SinCos(new Vector<float>(anomalies));
            nodes[block] = new(new(anomalies), cosines, sines, new(weights));
        }

        return nodes;
    }

    /// <summary>Eccentric anomalies, and the share of a full turn that each stands for.</summary>
    private readonly record struct Nodes(Vector<float> Anomaly, Vector<float> Cos, Vector<float> Sin, Vector<float> Weight);

    /// <summary>A pair of coefficients, and the factors of Legendre's recursion to the next degree.</summary>
    private readonly record struct Term(float C, float S, float Rise, float Fall);

    /// <summary>The direction of a node, as ζ = x + iy in the equator's inertial axes and as z; and R/r.</summary>
    private readonly record struct Place(Complex Equatorial, Vector<float> SinLatitude, Vector<float> Ratio);

    /// <summary>A complex number in each lane.</summary>
    private readonly record struct Complex(Vector<float> Real, Vector<float> Imaginary)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Complex operator +(Complex a, Complex b) => new(a.Real + b.Real, a.Imaginary + b.Imaginary);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Complex operator *(Vector<float> scale, Complex a) => new(scale * a.Real, scale * a.Imaginary);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Complex operator *(Complex a, Complex b) =>
            new(a.Real * b.Real - a.Imaginary * b.Imaginary, a.Real * b.Imaginary + a.Imaginary * b.Real);
    }
}
