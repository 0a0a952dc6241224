using System.Data.Common;
using Apsis.Catalog;
using Apsis.Dynamics;
using Apsis.Pipeline.Results;

namespace Apsis.Pipeline.Operations;

/// <summary>Runs steps one after another, where one that fails does not stop the rest, and adds up how they went.</summary>
internal sealed class StepSequence(Call call)
{
    private Completion? completion;

    /// <summary>Done if every step was, failed if every step did, and otherwise done in part.</summary>
    public Completion Completion => completion ?? Completion.Done;

    /// <summary>Runs a step whose success counts for nothing, so that it does not turn a failed night into one done in part.</summary>
    public void Run(string name, Action step) => Run(name, () =>
    {
        step();
        return null;
    });

    /// <summary>Runs a step. It returns null if it had nothing to do.</summary>
    public void Run(string name, Func<Completion?> step)
    {
        if (Attempt(name, step) is { } next)
        {
            completion = completion?.And(next) ?? next;
        }
    }

    private Completion? Attempt(string name, Func<Completion?> step)
    {
        try
        {
            call.Stop.ThrowIfCancellationRequested();
            return step();
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or RequestException))
        {
            call.Tell(failure switch
            {
                OperationCanceledException => $"Interrupted: {name} was not done.",
                ApsisException or DynamicsException or IOException or UnauthorizedAccessException => $"{name} failed: {failure.Message}",
                DbException storage => $"{name} failed: {call.Describe(storage)}",
                _ => $"{name} failed: internal error ({failure.GetType().Name}): {failure.Message}",
            });
            return Completion.Failed;
        }
    }
}
