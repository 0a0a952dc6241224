using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Catalog.Sources;
using Apsis.Ingest.Orbits;
using Apsis.Ingest.Tests.Samples;
using static Apsis.Ingest.Tests.Samples.OrbitSamples;

namespace Apsis.Ingest.Tests;

public sealed class OrbitFormatTests
{
    private static readonly ElementSetRecord Set = new("100123", new(2031, 1, 4, 12, 0, 0), 15.25, 0.001, 97.5, 10.25, 90, 270, -1.25e-4)
    {
        MeanMotionDot = 1e-5,
        Name = "TESTSAT",
        Designator = "2030-001A",
    };

    [Theory]
    [InlineData("Tle")]
    [InlineData("OmmCsv")]
    [InlineData("OmmJson")]
    [InlineData("OmmKvn")]
    [InlineData("OmmXml")]
    public void Every_format_gives_the_same_element_set(string name) => Assert.Equal([Set], Sample.Read(Sample.All[name]).ElementSets);

    [Theory]
    [InlineData("    5", "5")]
    [InlineData("00005", "5")]
    [InlineData("J0001", "180001")]
    [InlineData("Z9999", "339999")]
    [InlineData("1234567", "1234567")]
    public void A_catalogue_number_has_one_identity(string text, string id) => Assert.Equal(id, CatalogueNumber.Parse(text, "id"));

    [Fact]
    public void A_pasted_set_is_read_when_its_meaning_is_certain()
    {
        string[] pastes =
        [
            $"Here it is:\n> TESTSAT\n> {Line1}\n> {Line2}\nBest wishes",
            $"<pre>TESTSAT<br>\n{Line1.Replace(" ", "&nbsp;", StringComparison.Ordinal)}<br>\n{Line2.Replace(' ', '\u00A0')}</pre>",
            $"TESTSAT\n{string.Join('\t', Line1.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Replace('-', '−')}\n{Line2}",
            $"TESTSAT\n{Line1[..68]}\n{Line2[..68]}",
        ];
        Assert.All(pastes, paste => Assert.Equal([Set], Sample.Read(paste).ElementSets));
    }

    [Fact]
    public void A_wrong_checksum_rejects_that_set_alone()
    {
        FileContents file = Sample.Read($"{Tle.With("97.5", "98.5")}\n{Tle}");
        Assert.Equal([Set], file.ElementSets);
        Assert.Equal(3, file.Rejections.Single().Line);
        Assert.Contains("checksum", file.Rejections[0].Reason);
    }

    [Theory]
    [InlineData("SGP/SGP4", "DSST", "only SGP4")]
    [InlineData("COMMENT Made up", "TIME_SYSTEM = TAI", "TIME_SYSTEM UTC")]
    [InlineData("COMMENT Made up", "CENTER_NAME = MARS", "only orbits about the Earth")]
    [InlineData("COMMENT Made up", "EPHEMERIS_TYPE = 4", "SGP4-XP")]
    [InlineData("[deg]", "[rad]", "INCLINATION is in 'rad'")]
    public void Elements_that_mean_something_else_are_refused(string old, string changed, string message) =>
        Assert.Contains(message, Sample.Refusal(OmmKvn.With(old, changed)));

    [Theory]
    [InlineData("<!DOCTYPE html>\n<html><body>404</body></html>", "HTML page")]
    [InlineData("No GP data found", "'No GP data found'")]
    [InlineData("[]", "empty")]
    [InlineData(" ", "empty")]
    public void A_failed_download_is_refused_by_name(string text, string message) => Assert.Contains(message, Sample.Refusal(text));

    [Fact]
    public void An_OPM_gives_an_osculating_orbit_and_the_spacecraft()
    {
        TypedSatellite plan = Sample.Read(Opm).TypedSatellites.Single();
        Assert.Equal(("2030-002A", "PLAN", ElementKind.Osculating), (plan.Id, plan.Name, plan.Orbit!.Kind));
        Assert.Equal(7000, plan.Orbit.AKm, 1e-5);
        Assert.Equal(60, plan.Orbit.I, 1e-7);
        Assert.Equal((100, 2, 2.5), (plan.Properties.Mass, plan.Properties.Area, plan.Properties.DragCoefficient));
        Assert.Equal(0.06, plan.Properties.RadiationAreaOverMass!.Value, 1e-15);
    }

    [Theory]
    [InlineData("TAI", 37)]
    [InlineData("GPS", 18)]
    [InlineData("TT", 69.184)]
    public void An_OPMs_epoch_is_turned_to_UTC(string scale, double secondsAhead) =>
        Assert.Equal(secondsAhead, (new DateTime(2021, 3, 20) - OrbitOf(Opm.With("UTC", scale)).Epoch).TotalSeconds, 1e-5);

    /// <summary>Vallado, Fundamentals of Astrodynamics and Applications, example 3-15: one state in four frames.</summary>
    [Theory]
    [InlineData("EME2000", "5102.5096 6123.01152 6378.1363 -4.7432196 0.7905366 5.53375619", 2)]
    [InlineData("MOD", "5094.0283745 6127.8708164 6380.2485164 -4.746263052 0.786014045 5.531790562", 4)]
    [InlineData("TOD", "5094.5162030 6127.3652784 6380.3445327 -4.746088385 0.786078324 5.531931288", 4)]
    [InlineData("ITRF2000", "-1033.4793830 7901.2952754 6380.3565958 -3.225636520 -2.872451450 5.531924446", 300)]
    public void An_OPMs_state_is_turned_to_GCRF(string frame, string state, double metres)
    {
        string text = Opm[..Opm.IndexOf("EPOCH", StringComparison.Ordinal)].With("GCRF", frame) + "EPOCH = 2004-04-06T07:51:28.386009\n"
            + string.Concat(
                ((string[])["X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"]).Zip(state.Split(' '), (key, value) => $"{key} = {value}\n"));
        var gcrf = OrbitOf(text).ToOrbit().ToOsculating(null!).ToState(Dynamics.Bodies.Earth.Gm);
        Near.Within(new(5102508.958, 6123011.401, 6378136.928), gcrf.Position, metres);
        Near.Within(new(-4743.22016, 790.53650, 5533.75573), gcrf.Velocity, metres / 1000);
    }

    [Fact]
    public void Both_publishers_SATCAT_say_the_same_and_select_no_satellites()
    {
        FileContents celestrak = Sample.Read(Satcat), spaceTrack = Sample.Read("""
            INTLDES,NORAD_CAT_ID,OBJECT_TYPE,SATNAME,LAUNCH,DECAY
            2030-001A,100123,PAYLOAD,TESTSAT,1/2/2030,
            2030-001B,100124,ROCKET BODY,"TEST R/B, UPPER",1/2/2030,11/25/2030
            """);
        Assert.Equal(new(
            "100124", "TEST R/B, UPPER", "2030-001B", ObjectType.RocketBody, new(2030, 1, 2), new(2030, 11, 25)), spaceTrack.Listings[1]);
        Assert.Equal("D", celestrak.Listings[1].Status);
        Assert.Equal(celestrak.Listings.Select(listing => listing with { Status = null }), spaceTrack.Listings);
        Assert.Equal(("celestrak", "space-track"), (celestrak.Source, spaceTrack.Source));
        Assert.Empty(celestrak.SatelliteIds);
    }

    [Fact]
    public void Any_list_of_numbers_and_decay_dates_is_read() =>
        Assert.Equal(
            [new("614", null, null, null, null, new(2024, 8, 13))], Sample.Read("norad_id,decay_date,note\n00614,2024-08-13,x").Listings);

    [Fact]
    public void A_misspelt_column_is_not_taken_for_a_missing_one() =>
        Assert.Contains("Is it 'mass_kg'?", Sample.Refusal(Fleet.With("mass_kg", "mas_kg")));

    private static TypedOrbit OrbitOf(string opm) => Sample.Read(opm).TypedSatellites.Single().Orbit!;
}
