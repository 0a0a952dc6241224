using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;

namespace Apsis.Pipeline.Batch;

/// <summary>One analysis as a batch runs it: what to compute for a satellite, and how to store the results.</summary>
internal interface ISatelliteJob<TResult>
{
    /// <summary>The verb that the run is recorded under.</summary>
    string Verb { get; }

    RunInputs Inputs { get; }

    /// <summary>Every option that can change a result, by its name on the command line.</summary>
    IReadOnlyDictionary<string, object?> Options { get; }

    /// <summary>How much of each satellite's history, before its latest orbit, the analysis needs.</summary>
    TimeSpan History { get; }

    /// <summary>Called on several threads at once. The result must not depend on which other satellites are in the run.</summary>
    TResult Analyse(SatelliteEntry entry, Satellite satellite);

    /// <summary>The result for a satellite whose analysis threw.</summary>
    TResult Failure(string reason);

    /// <summary>Why a result is a failure, or null.</summary>
    string? FailureOf(TResult result);

    /// <summary>
    /// Called on one thread, inside a transaction. A resumed run and a shard see only some of the satellites, so whatever is shown
    /// afterwards must be read back from tables with <c>run_id</c> and <c>satellite_id</c>.
    /// </summary>
    void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, TResult Result)> results);
}
