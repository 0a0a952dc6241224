using System.Text.RegularExpressions;

namespace Apsis.Pipeline.Scheduling;

/// <summary>Writes the words of a command so that a shell, systemd or Windows reads each back exactly, and expands nothing.</summary>
internal static partial class Quoting
{
    public static string ForShell(params IEnumerable<string> words) => Join(words, word => $"'{word.Replace("'", @"'\''")}'");

    /// <summary>For the arguments in <c>ExecStart=</c>, where <c>%</c> and <c>$</c> are expanded even within quotes.</summary>
    public static string ForSystemd(IEnumerable<string> words) => Join(words, word => InSystemdQuotes(word.Replace("$", "$$")));

    /// <summary>For one word where systemd expands no variables: the program's path, or a setting of <c>Environment=</c>.</summary>
    public static string InSystemdQuotes(string word) => $"\"{word.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("%", "%%")}\"";

    /// <summary>By the rules of <c>CommandLineToArgvW</c>: backslashes are doubled only before a quotation mark.</summary>
    public static string ForWindows(IEnumerable<string> words) =>
        Join(words, word => $"\"{BackslashesBeforeQuote().Replace(word, "$0$0").Replace("\"", "\\\"")}\"");

    private static string Join(IEnumerable<string> words, Func<string, string> quote) =>
        string.Join(' ', words.Select(word => Plain().IsMatch(word) ? word : quote(word)));

    [GeneratedRegex(@"\A[A-Za-z0-9_./:,+=-]+\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"\\+(?=""|\z)")]
    private static partial Regex BackslashesBeforeQuote();
}
