using Apsis.Catalog;
using Apsis.Catalog.Updates;

namespace Apsis.Ingest.Updates.SpaceTrack;

/// <summary>
/// Space-Track's limits (its "API Use Guidelines"), against the catalog's log of requests. The log goes by the host, so another name for
/// the source, or another account, starts no new budget.
/// </summary>
internal sealed class SpaceTrackBudget(UpdateRun run, Source source)
{
    public const string Login = "login", Logout = "logout";
    public const string Sets = "gp", Satcat = "satcat", Decays = "decay", Tips = "tip", History = "gp_history";

    /// <summary>The service allows under 30 and 300. The rest is left for delays on the way, and for the user's own browser.</summary>
    private const int MaxPerMinute = 25, MaxPerHour = 250;

    private const int MaxRefusedLoginsPerHour = 3;

    /// <summary>The hour, in UTC, at which the SATCAT is renewed.</summary>
    private const int SatcatHour = 17;

    private static readonly TimeSpan Minute = TimeSpan.FromMinutes(1), Hour = TimeSpan.FromHours(1);

    /// <summary>A nightly job does not start on the same minute each night.</summary>
    private static readonly TimeSpan Day = TimeSpan.FromHours(23.5);

    /// <summary>The service is busiest around each hour and half hour, and asks programs to keep away then.</summary>
    private static readonly TimeSpan BusyMargin = TimeSpan.FromMinutes(3), BusyPeriod = TimeSpan.FromMinutes(30);

    public string Service => ServiceOf(source);

    public RequestLog Log { get; } = run.OpenLog(source, ServiceOf(source));

    public bool MayLogIn => Log.Since(run.Now - Hour)
        .Count(request => request is { Subject: Login, Outcome: RequestOutcome.Refused }) < MaxRefusedLoginsPerHour;

    /// <summary>How many batches of history may still be asked for today.</summary>
    public int HistoryLeft => source.HistoryRequests - Served(History).Count(request => request.Asked > run.Now - Day);

    /// <summary>How many of the last requests for history, in a row, came to nothing.</summary>
    public int HistoryFailures => Served(History).TakeWhile(request => request.Outcome != RequestOutcome.Answered).Count();

    /// <summary>Whether any Space-Track source has given the whole sky since it may last have been asked to.</summary>
    public static bool HasFreshSets(CatalogDatabase catalog, DateTime now) =>
        RequestLog.WasAnswered(catalog, Sets, now - Hour, now + DownloadStore.MaxClockSkew);

    /// <summary>How long to wait for a quiet minute.</summary>
    public static TimeSpan UntilQuiet(DateTime now)
    {
        var sinceBusyBegan = TimeSpan.FromTicks((now + BusyMargin).Ticks % BusyPeriod.Ticks);
        return sinceBusyBegan < 2 * BusyMargin ? 2 * BusyMargin - sinceBusyBegan : TimeSpan.Zero;
    }

    public bool HasRoomFor(int requests) =>
        Log.Since(run.Now - Minute).Count + requests <= MaxPerMinute && Log.Since(run.Now - Hour).Count + requests <= MaxPerHour;

    /// <summary>The first time at which a class may be asked for again.</summary>
    public DateTime NextTime(string subject)
    {
        if (Served(subject).FirstOrDefault()?.Asked is not { } last)
        {
            return DateTime.MinValue;
        }

        DateTime renewed = last.AddHours(-SatcatHour).Date.AddDays(1).AddHours(SatcatHour);
        return subject switch
        {
            Satcat when renewed > last + Day => renewed,
            Satcat or Decays => last + Day,
            _ => last + Hour,
        };
    }

    /// <summary>When a class last came and was loaded, as far as the log goes back.</summary>
    public DateTime? LastAnswer(string subject) => Log.Of(subject).Find(request => request.Outcome == RequestOutcome.Answered)?.Asked;

    private static string ServiceOf(Source source) => $"space-track {source.Host}";

    private IEnumerable<LoggedRequest> Served(string subject) =>
        Log.Of(subject).Where(request => request.Outcome != RequestOutcome.TurnedAway);
}
