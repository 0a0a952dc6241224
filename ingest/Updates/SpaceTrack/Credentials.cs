using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Apsis.Ingest.Updates.SpaceTrack;

/// <summary>A Space-Track account. The password leaves this class only as the body of a login.</summary>
internal sealed class Credentials
{
    public const string UserVariable = "SPACETRACK_USER", PasswordVariable = "SPACETRACK_PASSWORD";

    /// <summary>Enough to tell a corrected password from the last, and far too little to find either from.</summary>
    private const int FingerprintBytes = 2;

    private const int FingerprintIterations = 50_000;

    private readonly string user;
    private readonly string password;

    private Credentials(string user, string password) => (this.user, this.password) = (user, password);

    /// <summary>What the user has yet to set, and how to get it, or null if nothing is missing.</summary>
    public string? Missing
    {
        get
        {
            string?[] unset = [user.Length == 0 ? UserVariable : null, password.Length == 0 ? PasswordVariable : null];
            return string.Join(" and ", unset.OfType<string>()) is { Length: > 0 } names
                ? $"set {names} to fetch every object in orbit, with its history. An account is free at www.space-track.org."
                : null;
        }
    }

    public static Credentials From(Func<string, string?> variable) =>
        new(variable(UserVariable)?.Trim() ?? "", variable(PasswordVariable) ?? "");

    public HttpContent LoginForm() => new FormUrlEncodedContent([new("identity", user), new("password", password)]);

    /// <summary>Four hexadecimal digits by which a refused login is known again.</summary>
    public string Fingerprint() => Convert.ToHexStringLower(Rfc2898DeriveBytes.Pbkdf2(
        password, Encoding.UTF8.GetBytes("apsis " + user), FingerprintIterations, HashAlgorithmName.SHA256, FingerprintBytes));

    /// <summary>A text without the password, in any of the spellings in which a server might repeat it.</summary>
    public string Conceal(string text)
    {
        string escaped = Uri.EscapeDataString(password), quoted = password.Replace(@"\", @"\\").Replace("\"", "\\\"");
        string[] spellings =
        [
            escaped, escaped.Replace("%20", "+"), WebUtility.HtmlEncode(password), JsonEncodedText.Encode(password).Value,
            quoted.Replace("/", @"\/"), quoted, password,
        ];
        return spellings.Aggregate(text, (rest, spelling) => rest.Replace(spelling, "***", StringComparison.OrdinalIgnoreCase));
    }
}
