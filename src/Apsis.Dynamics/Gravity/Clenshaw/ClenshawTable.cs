using System.Runtime.InteropServices;

namespace Apsis.Dynamics.Gravity.Clenshaw;

/// <summary>
/// The recursion factors and coefficients of a run of orders, in the sequence in which the summation reads them. Neighbouring orders
/// share a block, one to a lane; the blocks go from the highest orders down, and the rows of a block from the highest n − m down.
/// </summary>
/// <remarks>
/// With A(n,m) = g(n)·Q(n) and g(n) = Second·g(n−2), the recursion becomes Q(n) = a(n)·t·Q(n−1) − Q(n−2), which has one factor
/// instead of two. A row holds a(n+1), g(n)·C(n,m) and g(n)·S(n,m).
/// </remarks>
internal sealed class ClenshawTable
{
    public const int VectorsPerRow = 3;

    private const int CacheLine = 64;

    private readonly double[] values;
    private readonly int start, degree, firstOrder, width;

    public ClenshawTable(GravityField field, int firstOrder, int lastOrder, int width, double scale)
    {
        degree = field.Degree;
        this.firstOrder = firstOrder;
        this.width = width;
        Blocks = (lastOrder - firstOrder + width) / width;
        int length = Enumerable.Range(0, Blocks).Sum(Length);

        // A vector that straddles two cache lines costs two loads, so the array is pinned and used from the start of a line.
        values = GC.AllocateArray<double>(length + CacheLine / sizeof(double), pinned: true);
        start = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(values, 0) & (CacheLine - 1)) / sizeof(double);

        double[] sectorials = Legendre.Sectorials(lastOrder);
        for (int block = 0, end = start + length; block < Blocks; end -= Length(block++))
        {
            for (int lane = 0, m = firstOrder + block * width; lane < width && m <= lastOrder; lane++, m++)
            {
                Fill(field, m, scale * sectorials[m], end - VectorsPerRow * width + lane);
            }
        }
    }

    public int Blocks { get; }

    public ref double First => ref values[start];

    /// <summary>The rows of a block, made even with a row of zeros because the summation takes two at a time.</summary>
    public int Rows(int block) => (degree - firstOrder - block * width + 2) & ~1;

    private int Length(int block) => Rows(block) * VectorsPerRow * width;

    private void Fill(GravityField field, int m, double sectorial, int at)
    {
        double g = sectorial, next = sectorial;
        for (int n = m; n <= degree; n++, at -= VectorsPerRow * width)
        {
            values[at] = Legendre.First(n + 1, m) * g / next;
            values[at + width] = n == 0 ? 0 : g * field.C(n, m);
            values[at + 2 * width] = g * field.S(n, m);
            (g, next) = (next, Legendre.Second(n + 2, m) * g);
        }
    }
}
