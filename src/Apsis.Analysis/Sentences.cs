namespace Apsis.Analysis;

internal static class Sentences
{
    /// <summary>The sentences that are not null as one message, or null if there are none.</summary>
    public static string? Join(IEnumerable<string?> sentences) =>
        string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } message ? message : null;
}
