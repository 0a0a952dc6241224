using Apsis.Cli.Tests.Keeping;
using Apsis.Cli.Tests.Operations;

namespace Apsis.Cli.Tests.Thrust;

/// <summary>Two objects are tracked for ten days, and then each gets the other's element set.</summary>
public sealed class WrongSetTests : IDisposable
{
    private const int High = 1, Low = 2, BadDay = 11;

    private readonly Desk desk = new();

    public WrongSetTests()
    {
        desk.Load("history.csv", PolarSets.File(Enumerable.Range(1, BadDay - 1).SelectMany(day => Sets(day, High, Low))));
        desk.Load("bad.csv", PolarSets.File(Sets(BadDay, Low, High)));
    }

    public void Dispose() => desk.Dispose();

    [Fact]
    public void Cross_tagged_sets_wait_and_are_named()
    {
        Assert.Equal(new() { ["1"] = 600, ["2"] = 400 }, desk.Night());
        Assert.Equal(["1 waiting 2026-12-11", "2 waiting 2026-12-11"], SetAside());
        Assert.All(desk.Query("select reason from sets_set_aside"), row => Assert.Contains("90.0° off", row.Text("reason")));
        Assert.All(desk.Query("select message from lifetime_current"), row => Assert.Contains("2026-12-11 06:00", row.Text("message")));
    }

    [Fact]
    public void A_later_set_of_the_old_orbit_shows_that_they_were_wrong()
    {
        desk.Night();
        desk.Load("good.csv", PolarSets.File(Sets(BadDay + 1, High, Low)));
        Assert.Equal(new() { ["1"] = 600, ["2"] = 400 }, desk.Night());
        Assert.Equal(["1 wrong 2026-12-11", "2 wrong 2026-12-11"], SetAside());
        Assert.Equal(0, desk.Count("lifetime_sets_aside where run_id = 1"));
    }

    [Fact]
    public void A_later_set_of_the_new_orbit_confirms_them()
    {
        desk.Night();
        desk.Load("swapped.csv", PolarSets.File(Sets(BadDay + 1, Low, High)));
        Assert.Equal(new() { ["1"] = 400, ["2"] = 600 }, desk.Night());
        Assert.Empty(SetAside());
    }

    [Fact]
    public void A_what_if_does_not_change_the_view()
    {
        desk.Night();
        desk.Run(["lifetime", "--as-of", "2026-12-08", .. Samples.Quick]).Expect(ExitCode.Done);
        Assert.Equal(2, desk.Count("sets_set_aside where run_id = 1"));
    }

    private static string[] Sets(int day, int atHigh, int atLow) =>
        [PolarSets.Set(atHigh, "A DEB", day, 600 - 0.02 * day), PolarSets.Set(atLow, "B DEB", day, 400 - 0.4 * day, nodeDeg: 100)];

    private IEnumerable<string?> SetAside() => desk
        .Query("select concat_ws(' ', satellite_id, status, date(epoch_utc)) as line from sets_set_aside order by 1")
        .Select(row => row.Text("line"));
}
