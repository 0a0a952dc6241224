using System.Collections.Concurrent;
using Apsis.Analysis.Satellites;
using Apsis.Catalog;
using Apsis.Catalog.Runs;
using Apsis.Catalog.Satellites;
using Apsis.Dynamics;
using Apsis.Ingest;
using Apsis.Pipeline.Batch;
using CsCheck;
using Dapper;

namespace Apsis.Pipeline.Tests;

public sealed class BatchRunnerTests : IDisposable
{
    private const int Fleet = 1500;

    private readonly Scratch files = new();
    private readonly FixedClock clock = new();
    private readonly CatalogDatabase catalog;
    private readonly IReadOnlyList<SatelliteEntry> satellites;

    public BatchRunnerTests()
    {
        string rows = string.Concat(Enumerable.Range(1, Fleet).Select(id => $"{id},2027-01-01,7000,0,50\n"));
        using (var ingester = new Ingester(files.PathOf("apsis.db"), clock))
        {
            Assert.Equal(Fleet, ingester.Load([files.Write("fleet.csv", "id,epoch,a_km,e,i_deg\n" + rows)]).Single().Records);
        }

        catalog = CatalogDatabase.OpenOrCreate(files.PathOf("apsis.db"));
        catalog.Connection.Execute("CREATE TABLE trial (run_id, satellite_id, result, PRIMARY KEY (run_id, satellite_id))");
        satellites = SatelliteReader.List(catalog, SatelliteSelection.All, new(clock.Now));
    }

    private long Stored => catalog.Connection.ExecuteScalar<long>("SELECT count(*) FROM trial");

    private string[] Statuses => [.. catalog.Connection.Query<string>("SELECT status FROM runs ORDER BY id")];

    public void Dispose()
    {
        catalog.Dispose();
        files.Dispose();
    }

    [Fact]
    public void A_satellite_whose_analysis_throws_gets_its_reason_and_the_run_goes_on()
    {
        RunSummary summary = Run(Job(id => id switch
        {
            "7" => throw new DynamicsException("It has fallen."),
            "8" => throw new InvalidOperationException("A bug."),
            _ => "fine",
        }));
        Assert.Equal([("7", "It has fallen."), ("8", "Internal error (InvalidOperationException): A bug.")], summary.Failures.Order());
        Assert.Equal(Fleet, Stored);
        Assert.Equal(["finished"], Statuses);
    }

    [Fact]
    public void Cancelling_keeps_what_is_finished_and_resuming_does_each_of_the_rest_once()
    {
        using var stop = new CancellationTokenSource();
        var analysed = new ConcurrentBag<string>();
        TrialJob job = Job(id =>
        {
            analysed.Add(id);
            if (id == "100")
            {
                stop.Cancel();
            }

            return id == "7" ? throw new DynamicsException("It has fallen.") : "fine";
        });
        RunSummary first = Run(job, threads: 1, stop.Token);
        Assert.Equal((true, 100, 100L), (first.Interrupted, first.Done, Stored));
        Assert.Equal(["interrupted"], Statuses);

        RunSummary second = Run(job);
        Assert.Equal((first.RunId, 100, Fleet, "7"), (second.RunId, second.Resumed, second.Done, second.Failures.Single().SatelliteId));
        Assert.Equal(satellites.Select(entry => entry.Id).Order(), analysed.Order());
        Assert.Equal(["finished"], Statuses);
        Assert.Equal(0, catalog.Connection.ExecuteScalar<long>("SELECT count(*) FROM run_progress"));
    }

    [Fact]
    public void Cancelling_does_not_wait_for_an_analysis_that_goes_on_and_on()
    {
        using var stop = new CancellationTokenSource();
        var endless = new TaskCompletionSource<string>();
        TrialJob job = Job(id =>
        {
            if (id != "3")
            {
                return "fine";
            }

            stop.Cancel();
            return endless.Task.Result;
        });
        Assert.Equal(2, Run(job, threads: 1, stop.Token).Done);
        Assert.Equal(["interrupted"], Statuses);
        endless.SetResult("late");
    }

    [Fact]
    public void A_run_that_another_process_is_working_on_is_not_taken_over()
    {
        TrialJob job = Job(_ => "fine");
        using var other = OpenRun.Begin(catalog, PlanOf(job), resume: true, clock.Now);
        Assert.NotEqual(other.Id, Run(job).RunId);
        Assert.Equal(["running", "finished"], Statuses);
    }

    [Fact]
    public void A_full_disk_stops_the_run_with_what_was_stored_and_the_next_completes_it()
    {
        TrialJob job = Job(_ => new string('x', 1000));
        catalog.Connection.Execute($"PRAGMA max_page_count = {catalog.Connection.ExecuteScalar<long>("PRAGMA page_count") + 220}");
        RunSummary full = Run(job);
        Assert.Contains("full", full.StorageFailure);
        Assert.InRange(Stored, 1, Fleet - 1);
        Assert.Equal(full.Done, Stored);

        catalog.Connection.Execute("PRAGMA max_page_count = 1000000");
        Assert.Equal(full.RunId, Run(job).RunId);
        Assert.Equal(Fleet, Stored);
        Assert.Equal("ok", catalog.Connection.ExecuteScalar<string>("PRAGMA integrity_check"));
    }

    [Fact]
    public void Workers_wait_for_a_writer_that_falls_behind_and_are_let_go_when_it_gives_up()
    {
        int analysed = 0;
        using (new Workers<string>(Job(_ => $"{Interlocked.Increment(ref analysed)}"), catalog, satellites, threads: 2, default))
        {
            Assert.True(SpinWait.SpinUntil(() => Volatile.Read(ref analysed) >= Workers<string>.Backlog + 2, TimeSpan.FromMinutes(2)));
            Thread.Sleep(200);
        }

        Assert.Equal(Workers<string>.Backlog + 2, analysed);
    }

    [Fact]
    public void Shards_split_any_list_evenly_and_without_overlap()
    {
        Gen.Select(Gen.Int[0, 3].Array[0, 60], Gen.Int[1, 20]).Check(drawn =>
        {
            (int[] days, int count) = drawn;
            SatelliteEntry[] list = [.. satellites.Zip(days, (entry, day) => entry with { AsOf = entry.AsOf.AddDays(day) })];
            var parts = Enumerable.Range(1, count).Select(number => new Shard(number, count).PartOf(list)).ToList();
            Assert.Equal(list.Select(entry => entry.Id).Order(), parts.SelectMany(part => part).Select(entry => entry.Id).Order());
            Assert.InRange(parts.Max(part => part.Count) - parts.Min(part => part.Count), 0, 1);
        });
    }

    private TrialJob Job(Func<string, string> analyse) =>
        new(new(catalog, new() { AsOf = clock.Now }, new(DefaultDegree: 2, ZonalsOnly: true), satellites), analyse);

    private RunPlan PlanOf(TrialJob job) => new(job.Verb, job.Options, satellites, RunPlan.InputsDigest(catalog));

    private RunSummary Run(TrialJob job, int threads = 3, CancellationToken stop = default)
    {
        using var snapshot = CatalogDatabase.OpenSnapshot(catalog.Path);
        return new BatchRunner(catalog, snapshot, clock, threads).Run(job, PlanOf(job), null, stop);
    }

    private sealed record TrialJob(RunInputs Inputs, Func<string, string> Analysis) : ISatelliteJob<string>
    {
        public string Verb => "trial";

        public IReadOnlyDictionary<string, object?> Options => Inputs.Describe();

        public TimeSpan History => TimeSpan.Zero;

        public string Analyse(SatelliteEntry entry, Satellite satellite) => Analysis(satellite.Id);

        public string Failure(string reason) => $"!{reason}";

        public string? FailureOf(string result) => result is ['!', .. var reason] ? reason : null;

        public void Store(CatalogDatabase catalog, long runId, IReadOnlyList<(SatelliteEntry Entry, string Result)> results) =>
            catalog.Connection.Execute(
                "INSERT INTO trial VALUES (@runId, @Id, @Result)", results.Select(item => new { runId, item.Entry.Id, item.Result }));
    }
}
