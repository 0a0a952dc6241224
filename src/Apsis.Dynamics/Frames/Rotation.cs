using System.Runtime.CompilerServices;

namespace Apsis.Dynamics.Frames;

/// <summary>A change of axes, held as the new axes' unit vectors in the old frame.</summary>
/// <param name="X">The new x axis.</param>
/// <param name="Y">The new y axis.</param>
/// <param name="Z">The new z axis.</param>
public readonly record struct Rotation(Vector3d X, Vector3d Y, Vector3d Z)
{
    internal static Rotation Identity => new(Vector3d.UnitX, Vector3d.UnitY, Vector3d.UnitZ);

    /// <summary>The components in the new frame of a vector given in the old one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3d Apply(Vector3d vector) => new(X.Dot(vector), Y.Dot(vector), Z.Dot(vector));

    /// <summary>The components in the old frame of a vector given in the new one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector3d ApplyInverse(Vector3d vector) => vector.X * X + vector.Y * Y + vector.Z * Z;

    internal Rotation ThenAboutX(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return new(X, cos * Y + sin * Z, cos * Z - sin * Y);
    }

    internal Rotation ThenAboutY(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return new(cos * X - sin * Z, Y, cos * Z + sin * X);
    }

    internal Rotation ThenAboutZ(double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return new(cos * X + sin * Y, cos * Y - sin * X, Z);
    }
}
