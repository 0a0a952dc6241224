namespace Apsis.Pipeline.Requests;

/// <summary>
/// Which degree of gravity do these orbits need? As <c>apsis gravity --truncation</c>. The model's degree is the reference.
/// </summary>
public sealed record TruncationRequest : SatelliteRequest
{
    /// <summary>The largest error of acceleration that is allowed, in m/s²; 1e-9 unless set.</summary>
    public double Tolerance { get; init; } = 1e-9;

    /// <summary>How long each orbit is followed from its epoch; one day unless set.</summary>
    public double Days { get; init; } = 1;

    internal override void Validate()
    {
        Require.That(
            TypedOrbit is null != (Paths.Count + Satellites.Count == 0),
            "--truncation needs one source of orbits: a file, --satellite, or --perigee-km, --apogee-km and --i-deg.");
        base.Validate();
        Require.Within(Days, "--days", 0.001, 366);
    }
}
