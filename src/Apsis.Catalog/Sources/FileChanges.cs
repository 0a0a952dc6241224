namespace Apsis.Catalog.Sources;

/// <summary>How many of a file's records were new, how many differ from earlier ones, and how many have left a list.</summary>
internal sealed record FileChanges(long Added, long Changed, long Withdrawn)
{
    public static FileChanges None { get; } = new(0, 0, 0);

    /// <summary>For a new version of a list, which rows those are.</summary>
    public string? Description { get; init; }

    public static FileChanges operator +(FileChanges left, FileChanges right) =>
        new(left.Added + right.Added, left.Changed + right.Changed, left.Withdrawn + right.Withdrawn);
}
