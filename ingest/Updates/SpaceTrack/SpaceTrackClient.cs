using Apsis.Catalog.Runs;
using Apsis.Catalog.Storage;
using Apsis.Catalog.Updates;
using static System.FormattableString;
using static Apsis.Ingest.Updates.SpaceTrack.SpaceTrackBudget;

namespace Apsis.Ingest.Updates.SpaceTrack;

/// <summary>
/// Fetches what is due from Space-Track: the whole sky, the SATCAT, the messages on re-entries, and some batches of history.
/// </summary>
internal sealed class SpaceTrackClient : IDisposable
{
    /// <summary>
    /// The service advises ten days. The first request, or one after a gap, also takes the objects that are seldom tracked.
    /// </summary>
    private const int RecentDays = 10, FirstDays = 30;

    /// <summary>A message can be published some time after its own epoch, so each query overlaps the last.</summary>
    private const int OverlapDays = 1;

    private const string HistoryColumns = "NORAD_CAT_ID,OBJECT_NAME,OBJECT_ID,CREATION_DATE,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
        + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,EPHEMERIS_TYPE,CLASSIFICATION_TYPE,BSTAR,MEAN_MOTION_DOT";

    private static readonly string[] Classes = [Sets, Satcat, Decays, Tips];

    private readonly UpdateRun run;
    private readonly Source source;
    private readonly Credentials credentials;
    private readonly SpaceTrackBudget budget;
    private readonly SpaceTrackSession session;
    private readonly List<FileReport> files = [];
    private readonly List<string> failures = [];
    private readonly List<string> done = [];
    private bool hasAsked;

    private SpaceTrackClient(UpdateRun run, Source source, Credentials credentials)
    {
        (this.run, this.source, this.credentials) = (run, source, credentials);
        budget = new(run, source);
        session = new(run, source, credentials, budget);
    }

    public static SourceReport Update(UpdateRun run, Source source, Credentials credentials)
    {
        if (credentials.Missing is { } missing)
        {
            run.Tell(source, missing);
            return new(source.Name, SourceStatus.Skipped, missing) { IsIdle = true };
        }

        using IDisposable? alone = FileLock.TryTake(run.Catalog.Path, "space-track");
        if (alone is null)
        {
            return new(source.Name, SourceStatus.Skipped, "another update of this catalog is asking Space-Track now.");
        }

        using var client = new SpaceTrackClient(run, source, credentials);
        return client.Update();
    }

    public void Dispose() => session.Dispose();

    private SourceReport Update()
    {
        if (run.Catalog.Write(() => HoldStore.Find(run.Catalog, budget.Service, run.Now)) is { } hold)
        {
            return new(source.Name, SourceStatus.Failed, UpdateRun.Describe(hold));
        }

        try
        {
            foreach (string subject in Classes.Where(subject => budget.NextTime(subject) <= run.Now))
            {
                FetchClass(subject);
            }

            FetchHistory();
            session.LogOut();
        }
        catch (ServiceStopException stop)
        {
            failures.Add(stop.Message);
            return Report() with { NeverConnected = stop.NeverConnected && done.Count == 0 };
        }

        return Report();
    }

    private SourceReport Report()
    {
        if (failures.Count > 0)
        {
            return run.Fail(source, string.Join(' ', failures)) with { Files = files };
        }

        if (hasAsked)
        {
            return run.Succeed(source, files, message: $"fetched {string.Join(", ", done)}.");
        }

        string next = SqlText.Seconds(Classes.Min(budget.NextTime));
        return DownloadStore.Read(run.Catalog, source.Url).Failure is { } earlier
            ? new(source.Name, SourceStatus.Failed, $"not asked before {next}. Earlier: {earlier}")
            : new(source.Name, SourceStatus.Skipped, $"not asked again before {next}.");
    }

    private void FetchClass(string subject)
    {
        if (subject == Sets && !source.IsLocal)
        {
            run.Wait(UntilQuiet(run.Now));
        }

        int days = budget.LastAnswer(Sets) > run.Now.AddDays(-RecentDays / 2.0) ? RecentDays : FirstDays;
        string filters = subject switch
        {
            Sets => Invariant($"decay_date/null-val/epoch/%3Enow-{days}/"),
            Satcat => "CURRENT/Y/",
            _ => NewMessages(subject),
        };
        if (Fetch(subject, filters))
        {
            done.Add(subject);
        }
    }

    /// <summary>
    /// All messages the first time, and then those from the newest one on. That goes by the service's dates, not this computer's clock.
    /// </summary>
    private string NewMessages(string subject) =>
        DownloadStore.NewestMessage(run.Catalog, OriginOf(subject), run.Now) is { } newest
            ? Invariant($"MSG_EPOCH/%3E{newest.AddDays(-OverlapDays):yyyy-MM-dd}/")
        : budget.LastAnswer(subject) is not null ? Invariant($"MSG_EPOCH/%3Enow-{FirstDays}/")
        : "";

    private void FetchHistory()
    {
        // Room for a login, the query and the logout. The plan rests on the current sets, so those must have come once.
        const int Room = 3;
        if (budget.HistoryLeft <= 0 || budget.LastAnswer(Sets) is null)
        {
            return;
        }

        int objects = 0;
        foreach (HistoryBatch batch in HistoryPlan.Batches(run, source, budget.HistoryFailures).Take(budget.HistoryLeft))
        {
            string filters = Invariant($"NORAD_CAT_ID/{string.Join(',', batch.Numbers)}/EPOCH/{batch.Days.First:O}--{batch.Days.Last:O}/");
            if (!budget.HasRoomFor(Room) || !Fetch(History, $"{filters}predicates/{HistoryColumns}/"))
            {
                break;
            }

            run.Catalog.Write(() => HistoryStore.NoteFetched(run.Catalog, batch.Numbers, batch.Days));
            objects += batch.Numbers.Count;
        }

        if (objects > 0)
        {
            done.Add(Invariant($"the history of {objects} objects"));
        }
    }

    /// <summary>Asks for a class and loads the reply. Returns whether that went well, as it does for an empty reply.</summary>
    private bool Fetch(string subject, string filters)
    {
        if (!hasAsked)
        {
            hasAsked = true;
            run.Catalog.Write(() => DownloadStore.Ask(run.Catalog, source.Url, source.Name, run.Now));
        }

        string path = run.PathFor($"{source.Name}-{subject}.json");
        string? failure = session.Query(subject, filters, path, answer => Load(subject, answer, path));
        failures.AddRange(failure is null ? [] : [failure]);
        return failure is null;
    }

    private string? Load(string subject, Answer answer, string path)
    {
        if (answer.Validators is null || answer.Text.Trim() is "" or "\"\"")
        {
            if (subject is Sets or Satcat)
            {
                run.Tell(source, $"the reply for the class {subject} has no records.");
            }

            return null;
        }

        LoadedDownload loaded = run.Load(path, OriginOf(subject), session.AddressOf(subject));
        files.AddRange(loaded.Files);
        return loaded.Failure is null ? null : credentials.Conceal(loaded.Failure);
    }

    /// <summary>The current sets go under the source's own address, as any other source's do.</summary>
    private string OriginOf(string subject) => subject == Sets ? source.Url : session.AddressOf(subject);
}
