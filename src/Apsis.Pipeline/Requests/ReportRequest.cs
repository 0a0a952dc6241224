namespace Apsis.Pipeline.Requests;

/// <summary>Where to write the report, and whom to give a page. As <c>apsis report</c>.</summary>
public sealed record ReportRequest
{
    /// <summary>The folder. Unless set it is beside the catalog: <c>apsis-report</c> for <c>apsis.db</c>.</summary>
    public string? Folder { get; init; }

    /// <summary>Satellites that get a page, besides your own and those on the front page.</summary>
    public IReadOnlyList<string> Satellites { get; init; } = [];
}
