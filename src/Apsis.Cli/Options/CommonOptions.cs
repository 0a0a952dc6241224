using System.CommandLine;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Options;

/// <summary>The options of every verb.</summary>
internal static class CommonOptions
{
    public static Option<string> Db { get; } =
        Everywhere(Define.Path("--db", "PATH", "The catalog. Default: $APSIS_DB, else ./apsis.db."));

    public static Option<OutputFormat> Format { get; } =
        Everywhere(
            Define.Choice<OutputFormat>("--format", "How results are printed. Default: table. Only propagate writes oem, and frozen opm."));

    private static Option<T> Everywhere<T>(Option<T> option)
    {
        option.Recursive = true;
        return option;
    }
}
