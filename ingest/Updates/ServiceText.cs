using System.Text.RegularExpressions;

namespace Apsis.Ingest.Updates;

/// <summary>What a service says in place of data.</summary>
internal enum ServiceWord
{
    /// <summary>None of these, so it may be data.</summary>
    None,

    /// <summary>Nothing matched the query.</summary>
    NoRecords,

    /// <summary>CelesTrak has no element sets of that object or list.</summary>
    UnknownObject,

    /// <summary>CelesTrak has nothing newer than this address last fetched.</summary>
    Repeat,

    InvalidQuery,
    RateLimit,
    LoginRefused,
    OtherError,
}

/// <summary>Recognises the texts that CelesTrak and Space-Track send in place of data, often with status 200.</summary>
internal static partial class ServiceText
{
    /// <summary>What the beginning of a reply says.</summary>
    public static ServiceWord Of(string text)
    {
        bool Has(string words) => text.Contains(words, StringComparison.OrdinalIgnoreCase);
        return NoRecords().IsMatch(text) ? ServiceWord.NoRecords
            : UnknownObject().IsMatch(text) ? ServiceWord.UnknownObject
            : Has("has not updated since your last") ? ServiceWord.Repeat
            : Has("violated your query rate limit") ? ServiceWord.RateLimit
            : text.TrimStart().StartsWith("Invalid query", StringComparison.OrdinalIgnoreCase) ? ServiceWord.InvalidQuery
            : FirstKey().Match(text).Groups[1].Value.ToUpperInvariant() switch
            {
                "LOGIN" => ServiceWord.LoginRefused,
                "ERROR" => ServiceWord.OtherError,
                _ => ServiceWord.None,
            };
    }

    /// <summary>Why a file with such a text cannot be loaded, or null if it has none.</summary>
    public static string? Explain(string text) => Of(text) switch
    {
        ServiceWord.NoRecords => "this is an empty reply: nothing matched the query. Check what was asked for.",
        ServiceWord.UnknownObject =>
            "this is CelesTrak's answer 'No GP data found', not data. Check the group or number that was asked for.",
        ServiceWord.Repeat => "this is CelesTrak's answer to a repeated download, not data. It renews element sets every two hours.",
        ServiceWord.InvalidQuery => "this is CelesTrak's answer 'Invalid query', not data. Check the group; it may have been withdrawn.",
        ServiceWord.RateLimit =>
            "this is Space-Track's warning that the account is over its rate limit, not data. Wait, and ask less often.",
        ServiceWord.LoginRefused => "this is Space-Track's refusal of a login, not data. Check the user name and the password.",
        ServiceWord.OtherError => "this is a server's error message, not data. Read it, and fetch the file again.",
        _ => null,
    };

    [GeneratedRegex(@"\A\s*(\[\s*\]|""?NO RESULTS RETURNED""?)\s*\z")]
    private static partial Regex NoRecords();

    [GeneratedRegex(@"\A\s*No (Sup)?GP data found", RegexOptions.IgnoreCase)]
    private static partial Regex UnknownObject();

    [GeneratedRegex(@"\A[\s\[]*\{\s*""(\w+)""\s*:\s*""")]
    private static partial Regex FirstKey();
}
