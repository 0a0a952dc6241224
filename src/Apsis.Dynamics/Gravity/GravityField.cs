namespace Apsis.Dynamics.Gravity;

/// <summary>An immutable spherical-harmonic model of the Earth's gravity, fully normalised, without the sign (−1)ᵐ.</summary>
public sealed class GravityField
{
    private readonly double[] cosines;
    private readonly double[] sines;

    /// <summary>Creates a field from its terms. Those not given, and those beyond the degree or the order, are zero; C(0,0) is 1.</summary>
    /// <param name="name">The model's own name.</param>
    /// <param name="gm">The gravitational parameter in m³/s².</param>
    /// <param name="radius">The reference radius in metres.</param>
    /// <param name="degree">The highest degree.</param>
    /// <param name="order">The highest order, at most the degree.</param>
    /// <param name="terms">Degree, order, and the fully normalised coefficients.</param>
    public GravityField(string name, double gm, double radius, int degree, int order, IEnumerable<(int N, int M, double C, double S)> terms)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(gm);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(radius);
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, degree);
        Name = name;
        Gm = gm;
        Radius = radius;
        Degree = degree;
        Order = order;
        cosines = new double[Index(degree, order) + 1];
        sines = new double[cosines.Length];
        foreach ((int n, int m, double c, double s) in terms.Where(term => Holds(term.N, term.M)))
        {
            (cosines[Index(n, m)], sines[Index(n, m)]) = (c, s);
        }

        cosines[0] = 1;
    }

    /// <summary>The built-in field: EGM96's zonals to degree 70 and its other terms to degree 8.</summary>
    public static GravityField BuiltIn { get; } = Egm96.Create();

    /// <summary>The model's own name.</summary>
    public string Name { get; }

    /// <summary>The gravitational parameter in m³/s².</summary>
    public double Gm { get; }

    /// <summary>The reference radius in metres.</summary>
    public double Radius { get; }

    /// <summary>The highest degree.</summary>
    public int Degree { get; }

    /// <summary>The highest order.</summary>
    public int Order { get; }

    /// <summary>How much of the permanent tide C(2,0) holds; none unless set.</summary>
    internal TideSystem Tides { get; init; }

    /// <summary>The normalised cosine coefficient; zero beyond the field's degree or order.</summary>
    public double C(int n, int m) => Holds(n, m) ? cosines[Index(n, m)] : 0;

    /// <summary>The normalised sine coefficient; zero beyond the field's degree or order.</summary>
    public double S(int n, int m) => Holds(n, m) ? sines[Index(n, m)] : 0;

    /// <summary>The unnormalised zonal coefficient Jₙ.</summary>
    public double J(int n) => -Math.Sqrt(2 * n + 1) * C(n, 0);

    /// <summary>The same model up to a lower degree and order.</summary>
    /// <exception cref="DynamicsException">The model does not reach that degree or order.</exception>
    public GravityField Truncate(int degree, int order)
    {
        if (degree > Degree || order > Order)
        {
            throw DynamicsException.Because($"{Name} goes to degree {Degree} and order {Order}, not to degree {degree} and order {order}.");
        }

        return new(Name, Gm, Radius, degree, order,
            from m in Enumerable.Range(0, order + 1) from n in Enumerable.Range(m, degree + 1 - m) select (n, m, C(n, m), S(n, m)))
        {
            Tides = degree < 2 ? TideSystem.TideFree : Tides,
        };
    }

    private bool Holds(int n, int m) => m >= 0 && m <= n && n <= Degree && m <= Order;

    private int Index(int n, int m) => m * (2 * Degree + 1 - m) / 2 + n;
}
