namespace Apsis.Dynamics.Gravity;

/// <summary>The derivatives of an acceleration by position, in 1/s².</summary>
/// <param name="X">The gradient of the acceleration's first component.</param>
/// <param name="Y">The gradient of its second component.</param>
/// <param name="Z">The gradient of its third component.</param>
public readonly record struct Jacobian(Vector3d X, Vector3d Y, Vector3d Z)
{
    /// <summary>The change of the acceleration over a small displacement.</summary>
    public Vector3d Apply(Vector3d displacement) => new(X.Dot(displacement), Y.Dot(displacement), Z.Dot(displacement));
}
