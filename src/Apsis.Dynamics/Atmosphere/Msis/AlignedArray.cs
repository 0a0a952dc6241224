using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Apsis.Dynamics.Atmosphere.Msis;

/// <summary>
/// Numbers that start on a cache line, so that no wide vector of them straddles two. If the collector moves them they are only slower,
/// until the next <see cref="Clear"/>.
/// </summary>
internal sealed class AlignedArray<T>
    where T : unmanaged
{
    private const int LineBytes = 64;

    private readonly T[] array;
    private readonly int length;
    private int offset;

    /// <summary>One that is never cleared again should be <paramref name="pinned"/>.</summary>
    public AlignedArray(int length, bool pinned)
    {
        (array, this.length) = (GC.AllocateArray<T>(length + LineBytes / Unsafe.SizeOf<T>(), pinned), length);
        Clear();
    }

    public Span<T> Span => array.AsSpan(offset, length);

    public Span<T> Clear()
    {
        offset = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(array, 0) & (LineBytes - 1)) / Unsafe.SizeOf<T>();
        Span.Clear();
        return Span;
    }
}
