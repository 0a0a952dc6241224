using System.CommandLine;
using Apsis.Cli.Options;

namespace Apsis.Cli.Help;

/// <summary>Scripts that complete verbs, options and their choices. They hold all of these, so a key press starts no program.</summary>
internal static class Completion
{
    public static IReadOnlyList<(string Name, Func<string> Script)> Shells { get; } =
        [("bash", Bash), ("zsh", Zsh), ("fish", Fish), ("powershell", PowerShell)];

    private static string VerbNames => string.Join(' ', CommandLine.Verbs.Select(verb => verb.Name));

    private static IEnumerable<Option> OptionsOf(Verb verb) => [.. verb.Symbols.OfType<Option>(), CommonOptions.Db, CommonOptions.Format];

    private static string NamesOf(Verb verb) => string.Join(' ', OptionsOf(verb).Select(option => option.Name).Append("--help"));

    /// <summary>The words that an option takes, with spaces between them, or null if it takes a number or a path.</summary>
    private static string? ChoicesOf(Option option) => option.HelpName?.Contains('|') == true ? option.HelpName.Replace('|', ' ') : null;

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static string Bash()
    {
        IEnumerable<string> choices =
            from verb in CommandLine.Verbs
            from option in OptionsOf(verb)
            where ChoicesOf(option) is not null && option != CommonOptions.Format
            select $"        '{verb.Name} {option.Name}') words='{ChoicesOf(option)}' ;;";
        return $$"""
            _apsis() {
                local word=${COMP_WORDS[COMP_CWORD]} verb=${COMP_WORDS[1]} words=
                case "$verb ${COMP_WORDS[COMP_CWORD-1]}" in
                    *' --format') words='{{ChoicesOf(CommonOptions.Format)}}' ;;
            {{Lines(choices)}}
                esac
                case "$verb $word" in
            {{Lines(CommandLine.Verbs.Select(verb => $"        '{verb.Name} -'*) words='{NamesOf(verb)}' ;;"))}}
                esac
                if [ "$COMP_CWORD" -eq 1 ]; then words='{{VerbNames}}'; fi
                COMPREPLY=($(compgen -W "$words" -- "$word"))
            }
            complete -o default -F _apsis apsis
            """;
    }

    private static string Zsh() => "autoload -U +X bashcompinit && bashcompinit\n" + Bash();

    private static string Fish() => Lines(
    [
        $"complete -c apsis -n __fish_use_subcommand -f -a '{VerbNames}'",
        .. from verb in CommandLine.Verbs
           from option in OptionsOf(verb)
           let value = ChoicesOf(option) is { } choices ? $" -x -a '{choices}'" : option.HelpName is null ? "" : " -r"
           select $"complete -c apsis -n '__fish_seen_subcommand_from {verb.Name}' -l {option.Name[2..]}{value}",
    ]);

    private static string PowerShell() => $$"""
        Register-ArgumentCompleter -Native -CommandName apsis -ScriptBlock {
            param($word, $command)
            $options = @{
        {{Lines(CommandLine.Verbs.Select(verb => $"        '{verb.Name}' = '{NamesOf(verb)}'"))}}
            }
            $verb = "$($command.CommandElements[1])"
            $words = if (-not $options.ContainsKey($verb)) { '{{VerbNames}}' } elseif ($word -like '-*') { $options[$verb] }
            -split $words | Where-Object { $_.StartsWith($word) }
        }
        """;
}
