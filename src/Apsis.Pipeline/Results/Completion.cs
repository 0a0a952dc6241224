namespace Apsis.Pipeline.Results;

/// <summary>How much of a request was done. The values are the command's exit codes.</summary>
public enum Completion
{
    /// <summary>All of it.</summary>
    Done = 0,

    /// <summary>None of it. Nothing was changed.</summary>
    Failed = 1,

    /// <summary>A file, record, source or satellite failed, or the call was stopped. The rest is stored.</summary>
    DoneInPart = 3,
}

internal static class Completions
{
    /// <summary>Two steps together: done if both were, failed if both did, and otherwise done in part.</summary>
    public static Completion And(this Completion first, Completion second) => first == second ? first : Completion.DoneInPart;
}
