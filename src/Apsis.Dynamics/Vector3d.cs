using System.Runtime.CompilerServices;

namespace Apsis.Dynamics;

/// <summary>A vector of three doubles. The frame and the unit belong to the name of whatever holds it.</summary>
/// <param name="X">The first component.</param>
/// <param name="Y">The second component.</param>
/// <param name="Z">The third component.</param>
public readonly record struct Vector3d(double X, double Y, double Z)
{
    internal static Vector3d UnitX => new(1, 0, 0);

    internal static Vector3d UnitY => new(0, 1, 0);

    internal static Vector3d UnitZ => new(0, 0, 1);

    /// <summary>The Euclidean norm.</summary>
    public double Length => Math.Sqrt(LengthSquared);

    internal double LengthSquared => Dot(this);

    internal Vector3d Unit => this / Length;

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3d operator +(Vector3d a, Vector3d b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3d operator -(Vector3d a, Vector3d b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>The opposite vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3d operator -(Vector3d a) => new(-a.X, -a.Y, -a.Z);

    /// <summary>The vector scaled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3d operator *(double scale, Vector3d a) => new(scale * a.X, scale * a.Y, scale * a.Z);

    /// <summary>The vector divided by a scalar.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3d operator /(Vector3d a, double divisor) => (1 / divisor) * a;

    /// <summary>The scalar product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vector3d other) => X * other.X + Y * other.Y + Z * other.Z;

    /// <summary>The vector product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3d Cross(Vector3d other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    /// <summary>Turns the vector about a unit axis by the angle with this sine and cosine (Rodrigues's formula).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector3d Rotated(Vector3d axis, double sin, double cos) =>
        cos * this + sin * axis.Cross(this) + axis.Dot(this) * (1 - cos) * axis;

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
