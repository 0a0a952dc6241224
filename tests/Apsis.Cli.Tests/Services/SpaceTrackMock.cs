using System.Globalization;
using System.Text.Json;
using System.Web;
using Apsis.Cli.Tests.Operations;
using static System.FormattableString;

namespace Apsis.Cli.Tests.Services;

/// <summary>A request that the mock got: its class, or login or logout, and its filters by their names in capitals.</summary>
internal sealed record Query(DateTime Time, string Subject, IReadOnlyDictionary<string, string> Filters)
{
    public int[] Numbers => [.. Filters["NORAD_CAT_ID"].Split(',').Select(number => int.Parse(number, CultureInfo.InvariantCulture))];
}

/// <summary>
/// Space-Track as its documents describe it, with a made-up sky. The higher an object's number, the lower it flies. Each gets a new set
/// every day, but every fourth only once in four days.
/// </summary>
internal sealed class SpaceTrackMock : IDisposable
{
    public const string User = "operator@example.org", Password = "c0rrect horse&\"é/";
    public const int FirstNumber = 40_000;

    /// <summary>A real history has a set every day. Fewer keep the tests quick.</summary>
    private const int HistoryStepDays = 30;

    private readonly Desk desk;
    private readonly Dictionary<string, Queue<Reply?>> faults = [];
    private int session;

    public SpaceTrackMock(Desk desk, int objects)
    {
        (this.desk, Objects) = (desk, objects);
        Server.Otherwise = Answer;
        (desk.Variables["SPACETRACK_USER"], desk.Variables["SPACETRACK_PASSWORD"]) = (User, Password);
    }

    public Publisher Server { get; } = new();

    public int Objects { get; }

    public List<Query> Queries { get; } = [];

    public IEnumerable<string> Subjects => Queries.Select(query => query.Subject);

    /// <summary>The rows of the classes decay and tip.</summary>
    public Dictionary<string, List<Dictionary<string, string?>>> Messages { get; } = new() { ["decay"] = [], ["tip"] = [] };

    /// <summary>How far the desk's clock is ahead of the true time.</summary>
    public TimeSpan ClockError { get; set; }

    public Action<Query>? OnQuery { get; set; }

    private DateTime Now => desk.Clock.Now - ClockError;

    public string Entry(string more = "") => $$"""{"name": "st", "kind": "space-track", "url": "{{Server.UrlOf("/")}}"{{more}}}""";

    /// <summary>Gives these replies in turn to the next requests for a subject. Null is the usual one.</summary>
    public void Next(string subject, params Reply?[] replies) => faults[subject] = new(replies);

    /// <summary>Checks all requests so far against the service's published limits.</summary>
    public void AssertWithinLimits()
    {
        int Most(TimeSpan window, string? subject = null)
        {
            DateTime[] times = [.. Queries.Where(query => (subject ?? query.Subject) == query.Subject).Select(query => query.Time)];
            return times.Select(start => times.Count(time => time >= start && time < start + window)).DefaultIfEmpty().Max();
        }

        Assert.InRange(Most(TimeSpan.FromMinutes(1)), 0, 29);
        Assert.InRange(Most(TimeSpan.FromHours(1)), 0, 299);
        Assert.All(["gp", "tip"], subject => Assert.InRange(Most(TimeSpan.FromHours(1), subject), 0, 1));
        Assert.All(["satcat", "decay"], subject => Assert.InRange(Most(TimeSpan.FromHours(23.5), subject), 0, 1));
        Assert.InRange(Queries.Count(query => query.Subject == "decay" && !query.Filters.ContainsKey("MSG_EPOCH")), 0, 1);
        Assert.Distinct(Queries.Where(query => query.Subject == "gp_history").SelectMany(query => query.Numbers));
    }

    public void Dispose() => Server.Dispose();

    private static DateTime Time(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture);

    private static Dictionary<string, string?> Set(int number, DateTime epoch) => new()
    {
        ["OBJECT_NAME"] = Invariant($"OBJECT {number}"),
        ["NORAD_CAT_ID"] = Invariant($"{number}"),
        ["EPOCH"] = Invariant($"{epoch:s}"),
        ["MEAN_MOTION"] = Invariant($"{15.3 + (number - FirstNumber) * 1e-4}"),
        ["ECCENTRICITY"] = "0.0003",
        ["INCLINATION"] = "51",
        ["RA_OF_ASC_NODE"] = "10",
        ["ARG_OF_PERICENTER"] = "20",
        ["MEAN_ANOMALY"] = "30",
        ["BSTAR"] = "0.0004",
    };

    private Reply Answer(string request)
    {
        string[] path = [.. request.Split(' ')[1].Split('/', StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString)];
        var query = path is ["basicspacedata", "query", "class", var subject, .. var pairs]
            ? new Query(Now, subject, pairs.Chunk(2).ToDictionary(pair => pair[0].ToUpperInvariant(), pair => pair[1]))
            : new Query(Now, path[^1], new Dictionary<string, string>());
        Queries.Add(query);
        OnQuery?.Invoke(query);
        if (faults.TryGetValue(query.Subject, out var queue) && queue.TryDequeue(out Reply? fault) && fault is not null)
        {
            return fault;
        }

        return query.Subject == "login" ? LogIn(request)
            : request.Contains(Invariant($"Cookie: chocolatechip=s{session}\n"), StringComparison.Ordinal)
                ? Reply.Of(200, JsonSerializer.Serialize(Rows(query)), $"Date: {Now:R}")
                : Reply.Of(401, """{"error":"You must be logged in to complete this action"}""");
    }

    private Reply LogIn(string request)
    {
        var form = HttpUtility.ParseQueryString(request.Split('\n')[^1]);
        string cookie = Invariant($"Set-Cookie: chocolatechip=s{++session}; Max-Age=7200; path=/; HttpOnly; Secure");
        bool isRight = request.StartsWith("POST /ajaxauth/login ", StringComparison.Ordinal)
            && (form["identity"], form["password"]) == (User, Password);
        return Reply.Of(200, isRight ? "\"\"" : """{"Login":"Failed"}""", cookie, $"Date: {Now:R}");
    }

    private IEnumerable<Dictionary<string, string?>> Rows(Query query) => query.Subject switch
    {
        "gp" => Enumerable.Range(FirstNumber, Objects).Select(number =>
            new Dictionary<string, string?>(Set(number, Now.Date.AddDays(number % 4 == 0 ? -(Now.DayOfYear % 4) : 0)))
            {
                ["OBJECT_TYPE"] = "DEBRIS",
                ["DECAY_DATE"] = null,
            }),
        "satcat" => Enumerable.Range(FirstNumber, Objects).Select(number => new Dictionary<string, string?>
        {
            ["NORAD_CAT_ID"] = Invariant($"{number}"),
            ["SATNAME"] = Invariant($"OBJECT {number}"),
            ["LAUNCH"] = "2014-06-19",
            ["DECAY"] = null,
            ["CURRENT"] = "Y",
            ["FILE"] = Invariant($"{Now.DayOfYear}"),
        }),
        "gp_history" =>
            from number in query.Numbers
            let range = query.Filters["EPOCH"].Split("--").Select(Time).ToArray()
            from step in Enumerable.Range(0, (range[1] - range[0]).Days / HistoryStepDays)
            where range[0].AddDays(step * HistoryStepDays) < Now
            select Set(number, range[0].AddDays(step * HistoryStepDays)),
        "decay" or "tip" => Messages[query.Subject].Where(row => Time(row["MSG_EPOCH"]!) > Since(query)),
        _ => [],
    };

    private DateTime Since(Query query) => query.Filters.GetValueOrDefault("MSG_EPOCH") switch
    {
        null => DateTime.MinValue,
        ['>', 'n', 'o', 'w', .. var days] => Now.AddDays(double.Parse(days, CultureInfo.InvariantCulture)),
        var date => Time(date[1..]),
    };
}
