namespace Apsis.Dynamics.Forces;

/// <summary>One side of a flat rectangle of a body, in metres. It faces along <c>HalfLength × HalfWidth</c>.</summary>
/// <param name="Centre">Its middle.</param>
/// <param name="HalfLength">From there to the middle of one edge.</param>
/// <param name="HalfWidth">And to the middle of the next.</param>
internal sealed record Facet(Vector3d Centre, Vector3d HalfLength, Vector3d HalfWidth)
{
    public Vector3d Normal { get; } = HalfLength.Cross(HalfWidth).Unit;

    public double Area { get; } = 4 * HalfLength.Length * HalfWidth.Length;

    /// <summary>The other side of the same rectangle.</summary>
    public Facet Back() => new(Centre, HalfWidth, HalfLength);

    /// <summary>In order around it.</summary>
    public Vector3d[] Corners() =>
    [
        Centre + HalfLength + HalfWidth, Centre - HalfLength + HalfWidth, Centre - HalfLength - HalfWidth, Centre + HalfLength - HalfWidth,
    ];
}
