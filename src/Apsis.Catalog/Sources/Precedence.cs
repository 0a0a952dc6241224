namespace Apsis.Catalog.Sources;

/// <summary>What decides between statements about one thing.</summary>
/// <param name="Issued">The date of issue that the file or the record gives, as the catalog spells it, if it gives one.</param>
/// <param name="Load">The <c>load_order</c> of its file.</param>
internal readonly record struct Rank(string? Issued, long Load)
{
    /// <summary>Whether the user named its file with this command.</summary>
    public bool IsNamed { get; init; }

    /// <summary>Higher for the more authoritative kind, such as definitive over provisional.</summary>
    public int Authority { get; init; }
}

/// <summary>
/// The rule that says which statement stands: the one that the user named, then the more authoritative kind, then the later issue,
/// then the later load.
/// </summary>
internal static class Precedence
{
    /// <summary>The statement that stands, or the default if there is none.</summary>
    public static T? Best<T>(IReadOnlyList<T> statements, Func<T, Rank> rankOf) => statements.Count switch
    {
        0 => default,
        1 => statements[0],
        _ => Order(statements, rankOf)[0],
    };

    /// <summary>
    /// The statements, with the one that stands first. One without a date cannot be compared by issue, so they are taken as they were
    /// loaded, and each goes before all that do not outrank it.
    /// </summary>
    public static List<T> Order<T>(IEnumerable<T> statements, Func<T, Rank> rankOf)
    {
        var ordered = new List<T>();
        foreach (T statement in statements.OrderBy(statement => rankOf(statement).Load))
        {
            Rank rank = rankOf(statement);
            ordered.Insert(ordered.FindLastIndex(earlier => Outranks(rankOf(earlier), rank)) + 1, statement);
        }

        return ordered;
    }

    private static bool Outranks(Rank earlier, Rank later) =>
        earlier.IsNamed != later.IsNamed ? earlier.IsNamed
        : earlier.Authority != later.Authority ? earlier.Authority > later.Authority
        : earlier.Issued is not null && later.Issued is not null && string.CompareOrdinal(earlier.Issued, later.Issued) > 0;
}
