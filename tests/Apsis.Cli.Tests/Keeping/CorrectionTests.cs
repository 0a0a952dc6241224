using System.Text.Json;
using Apsis.Cli.Tests.Operations;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>Which statement stands, as a user who mistypes and corrects meets it.</summary>
public sealed class CorrectionTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_row_that_leaves_a_list_is_withdrawn_and_ingest_says_what_changed()
    {
        desk.Load("fleet.csv", FleetHeader + Plan("kept", 300) + Plan("moved", 300) + Plan("typo", 300));
        desk.Night();
        Outcome second = desk.Load("fleet.csv", FleetHeader + Plan("kept", 300) + Plan("moved", 350) + Plan("new", 400));
        JsonElement row = second.Rows.Single();
        Assert.Equal((1, 1, 1), (row.Number("added"), row.Number("changed"), row.Number("withdrawn")));
        Assert.Contains("Withdrawn: typo.", second.Error);
        Assert.DoesNotContain("typo", desk.Heights("lifetime_current").Keys);
        Assert.Equal(new() { ["kept"] = 300, ["moved"] = 350, ["new"] = 400 }, desk.Night());
        Assert.Equal(1, desk.Count("lifetime_results where satellite_id = 'typo'"));
    }

    [Fact]
    public void Lists_of_one_name_in_two_folders_are_two_lists()
    {
        desk.Load("north/fleet.csv", FleetHeader + Plan("n", 300));
        desk.Load("south/fleet.csv", FleetHeader + Plan("s", 350));
        Assert.Equal(["n", "s"], desk.Night().Keys.Order());
    }

    [Theory]
    [InlineData("", "", 400)]
    [InlineData("2026-12-12", "2026-12-11", 300)]
    [InlineData("2026-12-11", "2026-12-12", 400)]
    [InlineData("2099-01-01", "2026-12-12", 400)]
    public void Of_two_sets_with_one_epoch_the_later_issue_stands_and_else_the_later_load(string first, string second, int km)
    {
        desk.Load("a.csv", Sets(Set(5, At300Km, created: first)));
        Assert.Equal(1, desk.Load("b.csv", Sets(Set(5, At400Km, created: second))).Rows.Single().Number("changed"));
        Assert.Equal(km, desk.Night()["5"]);
    }

    [Fact]
    public void The_same_bytes_change_nothing_unless_another_version_came_between()
    {
        string Status(string name, double meanMotion) => desk.Load(name, Sets(Set(5, meanMotion))).Rows.Single().Text("status")!;
        Assert.Equal(["loaded", "loaded", "unchanged"], [Status("a.csv", At300Km), Status("b.csv", At400Km), Status("a.csv", At300Km)]);
        Assert.Equal(400, desk.Night()["5"]);
        Assert.Equal(["loaded", "loaded"], [Status("a.csv", At350Km), Status("a.csv", At300Km)]);
        Assert.Equal(300, desk.Night()["5"]);
    }

    [Fact]
    public void A_corrected_day_of_flux_stands_whatever_the_hashes_are()
    {
        foreach (string flux in (string[])["0131.0", "0122.0", "0143.0", "0114.0"])
        {
            desk.Load($"{flux}.txt", Samples.Flux(new(2026, 12, 1), 1).Replace("0120.0", flux));
            Assert.Equal(flux, $"{desk.Query("select f107_observed f from space_weather_daily").Single().Number("f"):0000}.0");
        }
    }

    [Fact]
    public void Tracking_takes_over_from_a_plan_and_the_stated_mass_and_area_stay()
    {
        desk.Load("fleet.csv", FleetHeader + Plan("5", 400, epoch: "2027-03-01"));
        Assert.Equal(400, desk.Night()["5"]);
        desk.Load("sets.csv", Sets(Set(5, At300Km)));
        Assert.Equal(300, desk.Night()["5"]);
        Assert.Equal(1, desk.Count("satellite_properties p join source_files f on f.id = p.file_id where stands and mass_kg = 4"));
        Assert.Equal(1, desk.Count("run_sources where file = 'fleet.csv' and run_id = (select run_id from lifetime_current)"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_designator_and_its_number_are_one_satellite_in_either_order(bool stateFirst)
    {
        (string Name, string Text)[] files =
            [("state.opm", State("2026-041C", "CUBE", "2026-12-12", 6778)), ("sets.csv", Sets(Set(5, At300Km, designator: "2026-041C")))];
        Array.ForEach(stateFirst ? files : [files[1], files[0]], file => desk.Load(file.Name, file.Text));
        Assert.Equal(new() { ["5"] = 400 }, desk.Night());
        Assert.Equal(2 * 0.1 / 10, desk.Query("select * from lifetime_current").Single().Number("cd_area_over_mass_m2_kg"), 1e-9);

        desk.Run("forget", "sets.csv").Expect(ExitCode.Done);
        Assert.Equal(["2026-041C"], desk.Night().Keys);
    }

    [Fact]
    public void Objects_that_share_a_stand_in_number_or_a_placeholder_are_kept_apart()
    {
        Outcome load = desk.Load("launch.csv", Sets(Set(99999, At300Km, name: "CUBE-A"), Set(99999, At400Km, name: "CUBE-B")));
        Assert.Contains("99999-CUBE-B", load.Error);
        desk.Load("c.opm", State("TBD", "CUBE-C", "2026-12-12", 6678));
        desk.Load("d.opm", State("TBD", "CUBE-D", "2026-12-12", 6728));
        Assert.Equal(new() { ["99999"] = 300, ["99999-CUBE-B"] = 400, ["CUBE-C"] = 300, ["CUBE-D"] = 350 }, desk.Night());
    }

    [Fact]
    public void Every_row_with_a_repeated_id_gets_a_result_or_a_message()
    {
        string file = desk.Files.Write("cases.csv", FleetHeader + Plan("a", 300) + Plan("a", 350) + Plan("a", 400, epoch: "2026-12-02"));
        Outcome run = desk.Run(["lifetime", file, .. Samples.Quick]).Expect(ExitCode.DoneInPart);
        Assert.Contains("line 2: no result", run.Error);
        Assert.Contains("line 3: the id", run.Error);
        Assert.Equal(400, desk.Heights("lifetime_latest")["a"]);
    }

    [Fact]
    public void A_decay_date_that_leaves_a_users_list_is_withdrawn()
    {
        desk.Load("sets.csv", Sets(Set(5, At300Km), Set(6, At300Km), Set(7, At300Km)));
        desk.Load("fallen.csv", "norad_id,decay_date\n5,2026-12-15\n6,2026-12-15\n");
        Assert.Equal(["7"], desk.Night().Keys);
        desk.Load("fallen.csv", "norad_id,decay_date\n6,2026-12-15\n");
        Assert.Equal(["5", "7"], desk.Night().Keys.Order());
    }

    [Fact]
    public void A_replay_uses_the_name_of_its_time()
    {
        desk.Load("sets.csv", Sets(Set(5, At300Km, "2026-12-01", name: "OBJECT C"), Set(5, At300Km, name: "CUBE")));
        Assert.Equal("OBJECT C", desk.Json(["lifetime", "--as-of", "2026-12-05", .. Samples.Quick]).Single().Text("name"));
        Assert.Equal("CUBE", desk.Json(["lifetime", .. Samples.Quick]).Single().Text("name"));
    }
}
