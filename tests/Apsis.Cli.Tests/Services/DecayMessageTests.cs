using Apsis.Catalog;
using Apsis.Cli.Tests.Operations;
using Dapper;
using static Apsis.Cli.Tests.Keeping.Statements;

namespace Apsis.Cli.Tests.Services;

public sealed class DecayMessageTests : IDisposable
{
    private const string Decays = "NORAD_CAT_ID,OBJECT_NAME,MSG_EPOCH,DECAY_EPOCH,SOURCE,MSG_TYPE,PRECEDENCE\n";
    private const string Predicted = "7,SAT,2026-11-04 17:00:00,2026-12-12 0:00:00,60day_msg,Prediction,4\n";

    private const string Tips = """
        NORAD_CAT_ID,MSG_EPOCH,INSERT_EPOCH,DECAY_EPOCH,WINDOW,LAT,LON,NEXT_REPORT,ID
        7,2026-12-11 06:00:00,2026-12-11 06:05:00,2026-12-15 12:00:00,1440,-42.7,272.6,48,31
        7,2026-12-10 06:00:00,2026-12-10 06:05:00,2026-12-14 03:00:00,2880,10.0,13.3,72,30

        """;

    private readonly Desk desk = new();

    private string? DecayDate => desk.Query("select decay_date from satellites where id = '7'").Single().Text("decay_date");

    public void Dispose() => desk.Dispose();

    [Fact]
    public void A_prediction_whose_day_has_passed_is_no_fall_and_stands_beside_our_forecast()
    {
        desk.Load("sets.csv", Sets(Set(7, At300Km)));
        desk.Load("decay.csv", Decays + Predicted);
        desk.Load("tip.csv", Tips);
        Assert.Equal(["7"], desk.Night().Keys);

        var rows = desk.Query("select * from reentry_predictions order by source");
        Assert.Equal(["2026-12-12T00:00:00Z", "2026-12-15T12:00:00Z"], rows.Select(row => row.Text("predicted_utc")));
        Assert.Equal(1440, rows[1].Number("window_minutes"));
        TimeSpan later = rows[1].GetProperty("reentry_utc").GetDateTime() - rows[1].GetProperty("predicted_utc").GetDateTime();
        Assert.Equal(later.TotalDays, rows[1].Number("difference_days"), 4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_fall_with_the_lowest_precedence_and_then_the_newest_message_stands_until_it_is_forgotten(bool isReversed)
    {
        (string Name, string Row)[] files =
        [
            ("first.csv", "7,SAT,2026-12-14 08:00:00,2026-12-13 0:00:00,decay_msg,Historical,2\n"),
            ("satcat.csv", "7,SAT,2026-12-15 17:00:00,2026-12-11 0:00:00,satcat,Historical,1\n"),
            ("second.csv", "7,SAT,2026-12-16 08:00:00,2026-12-14 0:00:00,decay_msg,Historical,2\n"),
        ];
        Assert.All(isReversed ? files.Reverse() : files, file => desk.Load(file.Name, Decays + file.Row + Predicted));
        string After(string forgotten) => desk.Run("forget", forgotten).Code == 0 ? DecayDate! : "refused";
        Assert.Equal(["2026-12-11", "2026-12-14", "2026-12-13"], [DecayDate!, After("satcat.csv"), After("second.csv")]);
        Assert.Equal(1, desk.Count("reentry_predictions"));

        desk.Run("forget", "first.csv").Expect(ExitCode.Done);
        Assert.Equal(0, desk.Count("satellites"));
    }

    [Fact]
    public void A_fall_dated_in_the_future_is_rejected()
    {
        string file = desk.Files.Write("decay.csv", Decays + Predicted + "7,SAT,2026-12-14 08:00:00,2027-12-13,decay_msg,Historical,2\n");
        desk.Run("ingest", file).Expect(ExitCode.DoneInPart);
        Assert.Null(DecayDate);
    }

    [Fact]
    public void Loading_predictions_again_undoes_the_falls_that_release_1_0_made_of_them()
    {
        desk.Load("decay.csv", Decays + Predicted);
        using (var catalog = CatalogDatabase.OpenOrCreate(desk.Catalog))
        {
            catalog.Connection.Execute("""
                DELETE FROM decay_messages;
                UPDATE source_files SET kind = 'list', is_complete = 0;
                UPDATE satellite_listings SET source = 'user', decay_date = '2026-12-12';
                UPDATE satellites SET decay_date = '2026-12-12';
                """);
        }

        desk.Load("decay.csv", Decays + Predicted);
        Assert.Null(DecayDate);
    }

    [Fact]
    public void An_element_set_gives_its_objects_type_and_dates_and_a_SATCAT_overrules_them()
    {
        string[] lines = Sets(Set(7, At300Km)).Split('\n');
        var load = desk.Load("gp.csv", $"{lines[0]},OBJECT_TYPE,LAUNCH_DATE,DECAY_DATE\n{lines[1]},ROCKET BODY,2010-05-01,2026-12-12\n");
        Assert.Equal((1, 1), (load.Rows[0].Number("records"), load.Rows[0].Number("added")));
        Assert.Equal(
            1, desk.Count("satellites where (object_type, launch_date, decay_date) = ('rocket_body', '2010-05-01', '2026-12-12')"));

        desk.Load("satcat.json", """
            [{"NORAD_CAT_ID": "7", "SATNAME": "SAT", "DECAY": "2026-12-01", "CURRENT": "Y"},
             {"NORAD_CAT_ID": "7", "SATNAME": "OLD", "DECAY": "2026-12-02", "CURRENT": "N"}]
            """);
        Assert.Equal("2026-12-01", DecayDate);
    }

    [Theory]
    [InlineData("""[{"error":"You've violated your query rate limit."}]""", "rate limit")]
    [InlineData("""{"Login":"Failed"}""", "password")]
    [InlineData("Invalid query: \"GROUP=noaa&FORMAT=TLE\" (GROUP=noaa not found)", "group")]
    [InlineData("GP data has not updated since your last successful\ndownload of GROUP=active", "two hours")]
    public void A_saved_error_is_named_for_what_it_is(string text, string hint) =>
        Assert.Contains(hint, desk.Run("ingest", desk.Files.Write("reply.json", text)).Expect(ExitCode.Failed).Error);
}
