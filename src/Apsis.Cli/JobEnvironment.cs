namespace Apsis.Cli;

/// <summary>What a scheduled job needs of the user's environment, which a scheduler does not pass on.</summary>
internal sealed class JobEnvironment(Func<string, string?> variable)
{
    private static readonly string[] Network =
    [
        "HTTPS_PROXY", "HTTP_PROXY", "ALL_PROXY", "NO_PROXY", "https_proxy", "http_proxy", "all_proxy", "no_proxy",
        "SSL_CERT_FILE", "SSL_CERT_DIR",
    ];

    private static readonly string[] Secrets = ["SPACETRACK_USER", "SPACETRACK_PASSWORD", "APSIS_WEBHOOK"];

    /// <summary>The settings that may be written into a schedule.</summary>
    public Dictionary<string, string> Open =>
        Network.Where(name => IsSet(name) && !HasPassword(name)).ToDictionary(name => name, name => variable(name)!);

    /// <summary>The file in which the user keeps the others.</summary>
    public string? SecretsFile =>
        IsSet("XDG_CONFIG_HOME") ? Path.Combine(variable("XDG_CONFIG_HOME")!, "apsis", "environment")
        : IsSet("HOME") ? Path.Combine(variable("HOME")!, ".config", "apsis", "environment")
        : null;

    /// <summary>What the user has to do for the job to get the settings that are not in its schedule, or null.</summary>
    public string? Advice(bool isWindows)
    {
        IEnumerable<string> missing = Network.Where(name => isWindows || HasPassword(name)).Concat(Secrets).Where(IsSet);
        string names = string.Join(", ", missing.Distinct(StringComparer.OrdinalIgnoreCase));
        return names.Length == 0 ? null
            : isWindows ? $"The task sees only your account's saved environment variables. Make sure that these are among them: {names}."
            : $"A schedule holds no secrets. Put {names} into {SecretsFile ?? "the job's environment"}, "
                + "each as a line NAME='value', where only you can read them.";
    }

    private bool IsSet(string name) => variable(name) is { Length: > 0 };

    private bool HasPassword(string name) =>
        name.EndsWith("proxy", StringComparison.OrdinalIgnoreCase) && variable(name)?.Contains('@') == true;
}
