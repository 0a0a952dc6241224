using System.CommandLine;
using Apsis.Analysis.Frozen;
using Apsis.Batch.Jobs;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Cli.Options;
using Apsis.Reports.Frozen;
using Apsis.Reports.Tables;

namespace Apsis.Cli.Steps;

/// <summary>Designs frozen orbits, stores them and prints them.</summary>
internal static class DesignStep
{
    public static ExitCode Run(Invocation invocation)
    {
        (DesignRequest request, GravityChoice choice) = (DesignOptionSet.Read(invocation), ModelOptionSet.ReadGravity(invocation));

        // Paths are gravity models. Without them, a design that fails leaves no new catalog behind.
        (_, ExitCode ingested) = IngestStep.Run(invocation, invocation.Get(BatchOptionSet.Paths) ?? []);
        if (ingested == ExitCode.Failed)
        {
            return ingested;
        }

        ChosenGravity gravity;
        using (var source = CatalogDatabase.OpenToReadOrEmpty(invocation.CatalogPath))
        {
            gravity = GravityReader.Read(source, choice, FrozenJob.UsualDegree, zonalsOnly: true);
        }

        if (gravity.Note is { } note)
        {
            invocation.Terminal.Tell(note);
        }

        List<DesignRow> designs = [.. request.Rows(gravity.Field).TakeWhile(_ => !invocation.Stop.IsCancellationRequested)];
        invocation.Stop.ThrowIfCancellationRequested();
        Dictionary<string, object?> typed = DesignOptionSet.Symbols.OfType<Option>()
            .ToDictionary(option => option.Name.TrimStart('-'), option => (object?)invocation.Parsed.GetResult(option)?.Tokens[0].Value);
        using var catalog = CatalogDatabase.OpenOrCreate(invocation.CatalogPath);
        long runId = DesignRun.Store(catalog, gravity, request, designs, typed, invocation.Terminal.Now);
        bool forPeople = invocation.Format == OutputFormat.Table;
        DesignStore.Read(catalog, runId, rows => invocation.Print(forPeople ? DesignTable.ForPeople(rows) : rows));
        PlotOption.Write(invocation, () => FrozenPlots.Designs(request, designs));
        return ingested;
    }
}
