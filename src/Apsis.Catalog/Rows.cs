namespace Apsis.Catalog;

/// <summary>The columns of a result, and its rows as they are read.</summary>
/// <param name="Columns">The names of the columns.</param>
/// <param name="Values">The rows. A value is a number, a flag, a string, a byte array or null.</param>
public sealed record Rows(IReadOnlyList<string> Columns, IEnumerable<IReadOnlyList<object?>> Values);
