namespace Apsis.Pipeline.Requests;

/// <summary>How fresh the data must be. As <c>apsis status</c>.</summary>
public sealed record StatusRequest
{
    /// <summary>The call fails if F10.7, Ap, the newest element set or the last finished lifetime run is older.</summary>
    public double? MaxAgeDays { get; init; }
}
