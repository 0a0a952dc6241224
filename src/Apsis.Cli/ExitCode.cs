namespace Apsis.Cli;

/// <summary>The library's <see cref="Pipeline.Results.Completion"/>, and wrong usage.</summary>
internal enum ExitCode
{
    Done = 0,

    /// <summary>Nothing was changed.</summary>
    Failed = 1,

    WrongUsage = 2,

    /// <summary>A file, record, source or satellite failed, or the run was interrupted. The rest is stored.</summary>
    DoneInPart = 3,
}
