using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Satellites;

namespace Apsis.Batch;

/// <summary>One analysis as a batch runs it: what to compute for a satellite, and how to store the results.</summary>
internal interface ISatelliteJob<TResult>
{
    /// <summary>The verb that the run is recorded under.</summary>
    string Verb { get; }

    RunInputs Inputs { get; }

    /// <summary>The run's options by their names on the command line.</summary>
    IReadOnlyDictionary<string, object?> Options { get; }

    /// <summary>How much of each satellite's history, before its latest orbit, the analysis needs.</summary>
    TimeSpan History { get; }

    /// <summary>Called on several threads at once. The result must not depend on which other satellites are in the run.</summary>
    TResult Analyse(SatelliteEntry entry, Satellite satellite);

    /// <summary>The result for a satellite whose analysis threw.</summary>
    TResult Failure(string reason);

    /// <summary>Why a result is a failure, or null.</summary>
    string? FailureOf(TResult result);

    /// <summary>Called on one thread, inside a transaction.</summary>
    void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, TResult Result)> results);
}
