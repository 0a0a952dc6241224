namespace Apsis.Cli;

internal enum ExitCode
{
    Done = 0,

    /// <summary>Nothing was changed.</summary>
    Failed = 1,

    WrongUsage = 2,

    /// <summary>A file, record, source or satellite failed, or the run was interrupted. The rest is stored.</summary>
    DoneInPart = 3,
}

internal static class ExitCodes
{
    /// <summary>The code of two steps together: done if both were, failed if both did, and otherwise done in part.</summary>
    public static ExitCode And(this ExitCode first, ExitCode second) => first == second ? first : ExitCode.DoneInPart;
}
