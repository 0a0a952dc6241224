using System.Globalization;
using Apsis.Analysis.Frozen;
using Apsis.Catalog;
using Apsis.Catalog.Frozen;
using Apsis.Catalog.Gravity;
using Apsis.Catalog.Runs;
using Apsis.Dynamics;
using Apsis.Dynamics.Time;
using Apsis.Pipeline.Jobs;
using Apsis.Pipeline.Requests;
using Apsis.Pipeline.Results;
using Apsis.Reports.Frozen;
using Apsis.Reports.Tables;
using static System.FormattableString;

namespace Apsis.Pipeline.Operations;

/// <summary>Designs frozen orbits, and stores them as a run.</summary>
internal static class DesignOperation
{
    public static Result Run(Call call, DesignRequest request)
    {
        request.Validate();
        Completion loaded = IngestOperation.LoadNamed(call, request.Paths).Completion;
        if (loaded == Completion.Failed)
        {
            return new(loaded);
        }

        // The catalog is only read until there is something to store, so a design that fails leaves no new one behind.
        ChosenGravity gravity = ReadGravity(call, request);
        DesignGrid grid = GridOf(request, Instant.FromUtc(request.Epoch ?? call.Now.Date));
        List<DesignRow> designs = [.. grid.Rows(gravity.Field).TakeWhile(_ => !call.Stop.IsCancellationRequested)];
        call.Stop.ThrowIfCancellationRequested();

        using var catalog = call.OpenOrCreate();
        var record = new FinishedRun("frozen design", Describe(request, grid, gravity), call.Now, call.Now)
        {
            Notes = gravity.Note is { } note ? [note] : [],
            FileIds = gravity.FileId is { } file ? [file] : [],
        };
        var run = new StoredRun(record.Store(catalog, id => DesignStore.Store(catalog, id, grid.Epoch, designs)), loaded, call.CatalogPath);
        return new(loaded)
        {
            RunId = run.Id,
            Source = run.Rows(DesignStore.Read),
            ForPeople = (output, rows) => TextTable.Write(output, DesignTable.ForPeople(rows)),
            Chart = () => FrozenPlots.Designs(grid, designs),
        };
    }

    private static ChosenGravity ReadGravity(Call call, DesignRequest request)
    {
        using var catalog = CatalogDatabase.OpenSnapshotOrEmpty(call.CatalogPath);
        ChosenGravity gravity = GravityReader.Read(catalog, request.Gravity, FrozenJob.DefaultDegree, zonalsOnly: true);
        call.TellOnce(gravity.Note is { } note ? [note] : []);
        return gravity;
    }

    private static DesignGrid GridOf(DesignRequest request, Instant epoch)
    {
        static double?[] InSi(IReadOnlyList<double> values, double unit) =>
            values.Count == 0 ? [null] : [.. values.Select(value => value * unit)];
        IReadOnlyList<string> theories = request.Compare ? WatchRequest.Theories : [request.Theory];
        return new(InSi(request.SemiMajorAxesKm, 1000), InSi(request.InclinationsDeg, Angle.Degree), theories, epoch)
        {
            Cycle = request.Repeat,
            Node = request.LocalTime is { } time ? FrozenDesigner.NodeAt(time, epoch) : Angle.Degree * request.NodeDeg ?? 0,
        };
    }

    private static Dictionary<string, object?> Describe(DesignRequest request, DesignGrid grid, ChosenGravity gravity) => new()
    {
        ["a-km"] = Describe(request.SemiMajorAxesKm),
        ["i-deg"] = Describe(request.InclinationsDeg),
        ["ltan"] = request.LocalTime?.ToString("HH:mm:ss", CultureInfo.InvariantCulture),
        ["repeat"] = request.Repeat is var (revolutions, days) ? Invariant($"{revolutions}/{days}") : null,
        ["raan-deg"] = request.NodeDeg?.ToString(CultureInfo.InvariantCulture),
        ["theory"] = string.Join(',', grid.Theories),
        ["epoch"] = grid.Epoch.ToString(),
        ["gravity"] = gravity.Field.Name,
        ["degree"] = gravity.Field.Degree,
    };

    /// <summary>A number, or FROM:TO:STEP with the mean step. The run's rows have every value.</summary>
    private static string? Describe(IReadOnlyList<double> values) => values switch
    {
        [] => null,
        [var only] => Invariant($"{only}"),
        [var first, .., var last] => Invariant($"{first}:{last:G12}:{(last - first) / (values.Count - 1):G12}"),
    };
}
