using System.Numerics;

namespace Apsis.Dynamics.Theories.Averaged;

/// <summary>
/// Equally spaced angles, as cosines and sines in vector lanes. The trapezoidal rule on N of them is exact for a trigonometric
/// polynomial of degree below N, and converges geometrically for any smooth periodic function.
/// </summary>
internal sealed class Circle<T>
    where T : unmanaged, INumber<T>
{
    /// <summary>At least so many angles, to fill whole vectors. The first is <paramref name="offset"/> spacings from zero.</summary>
    public Circle(int atLeast, double offset = 0)
    {
        int blocks = (atLeast + Vector<T>.Count - 1) / Vector<T>.Count;
        Count = blocks * Vector<T>.Count;
        Nodes = new (Vector<T>, Vector<T>)[blocks];
        for (int node = 0; node < Count; node++)
        {
            (double sin, double cos) = Math.SinCos(Math.Tau * (node + offset) / Count);
            (int block, int lane) = Math.DivRem(node, Vector<T>.Count);
            Nodes[block] = (
                Nodes[block].Cos.WithElement(lane, T.CreateTruncating(cos)),
                Nodes[block].Sin.WithElement(lane, T.CreateTruncating(sin)));
        }
    }

    public int Count { get; }

    public (Vector<T> Cos, Vector<T> Sin)[] Nodes { get; }
}
