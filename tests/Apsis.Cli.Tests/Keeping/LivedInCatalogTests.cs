using Apsis.Cli.Tests.Operations;
using static System.FormattableString;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>
/// A model-based test. The model is the list of files that still stand, in the order of loading. After any history, the catalog must
/// answer as a new one that is given only those.
/// </summary>
public sealed class LivedInCatalogTests : IDisposable
{
    private const int Steps = 24;

    /// <summary>The observed flux drives these forecasts, so a revised index shows in them.</summary>
    private static readonly string[] Night = ["nightly", "--offline", "--horizon-years", "0.2", "--as-of", "2026-12-20"];

    private static readonly string[] Answers =
    [
        "lifetime_current", "space_weather_daily", "(select id, name, designator, decay_date from standing_satellites)",
    ];

    private readonly Desk lived = new(), fresh = new();
    private readonly List<LoadedText> loads = [];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    /// <summary>Of a user's list only the last version stands.</summary>
    private IEnumerable<LoadedText> Standing =>
        loads.Where(load => !load.IsList || load == loads.FindLast(other => other.Name == load.Name));

    public void Dispose()
    {
        lived.Dispose();
        fresh.Dispose();
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_history_gives_the_forecasts_of_a_new_catalog_with_only_what_still_stands(int seed)
    {
        var random = new Random(seed);
        Load(new("anchor.csv", FleetHeader + Plan("anchor", 250), IsList: true));
        for (int step = 0; step < Steps; step++)
        {
            TakeStep(random, step);
        }

        Standing.ToList().ForEach(load => fresh.Load(load.Name, load.Text));
        lived.Run(Night).Expect(ExitCode.Done);
        fresh.Run(Night).Expect(ExitCode.Done);
        Assert.All(Answers, view => Assert.Equal(Rows(fresh, view), Rows(lived, view)));
        Assert.Equal(lived.Count("element_sets"), lived.Query("select sets from element_set_count").Single().Number("sets"));
        lived.AssertSound();
    }

    private static string[] Rows(Desk desk, string view) =>
    [
        .. desk.Query($"select * from {view}")
            .Select(row => string.Join(' ', row.EnumerateObject().Where(field => field.Name != "run_id"))).Order(StringComparer.Ordinal),
    ];

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static LoadedText Fleet(Random random)
    {
        string name = Pick(random, "a.csv", "b.csv");
        string[] ids = ["p", "5", "2026-041C", name];
        IEnumerable<string> rows = ids.Where(id => id == name || random.Next(2) == 0)
            .Select(id => Plan(id, Pick(random, 250, 280), Pick(random, "2026-12-01", "2026-12-15"), Pick(random, 4, 8)));
        return new(name, FleetHeader + string.Concat(rows), IsList: true);
    }

    private static LoadedText Tracking(Random random, int step)
    {
        IEnumerable<string> rows = Enumerable.Range(5, 2).Where(number => number == 6 || random.Next(2) == 0).Select(number => Set(
            number, Pick(random, 16.0, 16.05), Pick(random, "2026-12-09", "2026-12-10"), Pick(random, "", "2026-12-11", "2026-12-12"),
            Pick(random, "OBJECT", "CUBE"), number == 6 ? "2026-041C" : ""));
        return new(Invariant($"sets-{step}.csv"), Invariant($"# {step}\n") + Sets([.. rows]), IsList: false);
    }

    private static LoadedText Flux(Random random, int step)
    {
        string table = Samples.Flux(new DateOnly(2026, 12, Pick(random, 1, 5)), Pick(random, 10, 14));
        string text = table.Replace("0120.0", Pick(random, "0120.0", "0135.0", "0150.0")) + new string('\n', step + 1);
        return new(Invariant($"flux-{step}.txt"), text, IsList: false);
    }

    private void TakeStep(Random random, int step)
    {
        switch (random.Next(10))
        {
            case 0 or 1:
                Load(Fleet(random));
                break;
            case 2 or 3:
                Load(Tracking(random, step));
                break;
            case 4:
                Load(Flux(random, step));
                break;
            case 5:
                Load(new("fallen.csv", $"norad_id,decay_date\n{Pick(random, "5", "6", "9")},2026-12-16\n", IsList: true));
                break;
            case 6 or 7 when Standing.Skip(1).ToArray() is { Length: > 0 } standing:
                Forget(Pick(random, standing));
                break;
            case 8:
                lived.Run(["lifetime", "--id", "p", "--perigee-km", "200", "--apogee-km", "200", "--i-deg", "9", .. Samples.Quick])
                    .Expect(ExitCode.Done);
                break;
            default:
                lived.Run(Night).Expect(ExitCode.Done);
                break;
        }
    }

    private void Load(LoadedText load)
    {
        lived.Load(load.Name, load.Text);
        if (!Standing.Contains(load))
        {
            loads.Remove(load);
            loads.Add(load);
        }
    }

    private void Forget(LoadedText load)
    {
        lived.Run("forget", load.Name).Expect(ExitCode.Done);
        loads.Remove(load);
    }

    private sealed record LoadedText(string Name, string Text, bool IsList);
}
