using System.Collections;
using MathNet.Numerics;
using static System.FormattableString;

namespace Apsis.Ingest.Gravity;

/// <summary>The coefficients of a model as they are read, in any order. They come out order by order, as the catalog keeps them.</summary>
internal sealed class Coefficients : IReadOnlyCollection<(int N, int M, double C, double S)>
{
    /// <summary>C and S in turn for each order of each degree. NaN is absent.</summary>
    private readonly double[]?[] degrees = new double[Limits.Degree + 1][];

    public int Count { get; private set; }

    public int Degree { get; private set; }

    public int Order { get; private set; }

    /// <summary>The degree and order that were added last.</summary>
    public (int N, int M) Last { get; private set; }

    public (int N, int M) BeforeLast { get; private set; }

    /// <summary>How many terms there are from degree 2 on.</summary>
    public int CountFromDegree2 => Count - (Has(0, 0) ? 1 : 0) - (Has(1, 0) ? 1 : 0) - (Has(1, 1) ? 1 : 0);

    public bool Has(int n, int m) => m <= n && degrees[n] is { } row && !double.IsNaN(row[2 * m]);

    /// <summary>A term's C, or NaN.</summary>
    public double C(int n, int m) => degrees[n]?[2 * m] ?? double.NaN;

    public void Add(int n, int m, double c, double s)
    {
        if (Has(n, m))
        {
            throw new BadRecordException(Invariant($"degree {n} and order {m} are there twice."));
        }

        if (degrees[n] is not { } row)
        {
            Array.Fill(row = degrees[n] = new double[2 * n + 2], double.NaN);
        }

        (row[2 * m], row[2 * m + 1]) = (c, s);
        Count++;
        Degree = Math.Max(Degree, n);
        Order = Math.Max(Order, m);
        (BeforeLast, Last) = (Last, (n, m));
    }

    /// <summary>Drops the terms above a degree or an order.</summary>
    public void Truncate(int degree, int order)
    {
        var kept = this.Where(term => term.N <= degree && term.M <= order).ToList();
        Array.Clear(degrees);
        (Count, Degree, Order) = (0, 0, 0);
        kept.ForEach(term => Add(term.N, term.M, term.C, term.S));
    }

    /// <summary>Adds to a term that is there.</summary>
    public void Shift(int n, int m, double c, double s)
    {
        degrees[n]![2 * m] += c;
        degrees[n]![2 * m + 1] += s;
    }

    /// <summary>Turns unnormalised terms into fully normalised ones: times the root of (n + m)! / ((2 − δ)(2n + 1)(n − m)!).</summary>
    public void Normalise()
    {
        foreach ((int n, int m, double c, double s) in this)
        {
            double logRatio = SpecialFunctions.FactorialLn(n + m) - SpecialFunctions.FactorialLn(n - m);
            double factor = Math.Exp(logRatio / 2) / Math.Sqrt((m == 0 ? 1 : 2) * (2 * n + 1));
            (degrees[n]![2 * m], degrees[n]![2 * m + 1]) = (c == 0 ? 0 : c * factor, s == 0 ? 0 : s * factor);
        }
    }

    public IEnumerator<(int N, int M, double C, double S)> GetEnumerator()
    {
        for (int m = 0; m <= Order; m++)
        {
            for (int n = m; n <= Degree; n++)
            {
                if (degrees[n] is { } row && !double.IsNaN(row[2 * m]))
                {
                    yield return (n, m, row[2 * m], row[2 * m + 1]);
                }
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
