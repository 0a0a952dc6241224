using System.Data.Common;
using Apsis.Catalog;
using Apsis.Dynamics;

namespace Apsis.Cli.Steps;

/// <summary>Runs steps one after another, where one that fails does not stop the rest, and adds up their exit codes.</summary>
internal sealed class StepSequence(Invocation invocation)
{
    private ExitCode? code;

    /// <summary>Done if every step was, failed if every step did, and otherwise done in part.</summary>
    public ExitCode Code => code ?? ExitCode.Done;

    /// <summary>
    /// Runs a step. One that succeeds without adding to the catalog returns null, so that it does not turn a failed night into one
    /// done in part.
    /// </summary>
    public void Run(string name, Func<ExitCode?> step)
    {
        if (Attempt(name, step) is { } next)
        {
            code = code?.And(next) ?? next;
        }
    }

    private ExitCode? Attempt(string name, Func<ExitCode?> step)
    {
        try
        {
            invocation.Stop.ThrowIfCancellationRequested();
            return step();
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or UsageException))
        {
            invocation.Terminal.Tell(failure switch
            {
                OperationCanceledException => $"Interrupted: {name} was not done.",
                ApsisException or DynamicsException or IOException or UnauthorizedAccessException => $"{name} failed: {failure.Message}",
                DbException => $"{name} failed: {invocation.CatalogPath}: {failure.Message} What was being written was rolled back.",
                _ => $"{name} failed: internal error ({failure.GetType().Name}): {failure.Message}",
            });
            return ExitCode.Failed;
        }
    }
}
