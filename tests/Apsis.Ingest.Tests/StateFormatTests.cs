using Apsis.Catalog.Satellites;
using Apsis.Dynamics.Bodies;
using Apsis.Ingest.Tests.Samples;
using static Apsis.Ingest.Tests.Samples.StateSamples;

namespace Apsis.Ingest.Tests;

public sealed class StateFormatTests
{
    private const string Epoch = "2004-04-06T07:51:28.386009";

    [Theory]
    [InlineData("StateCsv")]
    [InlineData("OemKvn")]
    [InlineData("OemXml")]
    [InlineData("Deployments")]
    public void Every_format_gives_the_orbit_that_the_OPM_gives(string name)
    {
        TypedSatellite read = Sample.Read(Sample.All[name]).TypedSatellites.Single();
        Assert.Equal(("PLAN", new DateTime(2021, 3, 20)), (read.Name, read.Orbit!.Epoch));
        Assert.Equal(7000, read.Orbit.AKm, 1e-5);
        Assert.Equal(60, read.Orbit.I, 1e-7);
        Assert.Equal(name == "Deployments" ? ("PLAN", 0.04) : ("2030-002A", 0.02),
            (read.Id, read.Properties.DragAreaOverMass ?? read.Properties.AreaOverMass));
    }

    /// <summary>Vallado, Fundamentals of Astrodynamics and Applications, example 3-15. Without UT1 the Earth is 260 m off.</summary>
    [Theory]
    [InlineData("id,epoch,frame,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n"
        + $"a,{Epoch},ECEF,-1033.4793830,7901.2952754,6380.3565958,-3.225636520,-2.872451450,5.531924446", 300)]
    [InlineData("Name,Time (UTC),X J2000 (m),Y J2000 (m),Z J2000 (m),VX J2000 (m/s),VY J2000 (m/s),VZ J2000 (m/s)\n"
        + $"a,{Epoch},5102509.6,6123011.52,6378136.3,-4743.2196,790.5366,5533.75619", 2)]
    [InlineData("satellite_id,time_utc,x_m,y_m,z_m,vx_m_s,vy_m_s,vz_m_s\n"
        + $"a,{Epoch},5102508.958,6123011.401,6378136.928,-4743.22016,790.53650,5533.75573", 0.001)]
    [InlineData($$"""{"deployments": [{"name": "a", "date": "{{Epoch}}Z", "r_ecef_m": [-1033479.383, 7901295.2754, 6380356.5958],"""
        + """ "v_ecef_m_per_s": [-3225.63652, -2872.45145, 5531.924446]}]}""", 300)]
    public void A_state_is_turned_to_GCRF(string text, double metres)
    {
        var gcrf = Sample.Read(text).TypedSatellites.Single().Orbit!.ToOrbit().ToOsculating(null!).ToState(Earth.Gm);
        Near.Within(new(5102508.958, 6123011.401, 6378136.928), gcrf.Position, metres);
        Near.Within(new(-4743.22016, 790.53650, 5533.75573), gcrf.Velocity, metres / 1000);
    }

    [Theory]
    [InlineData(",GCRF,", ",,", "frame is missing")]
    [InlineData(",GCRF,", ",LVLH,", "the frame is 'LVLH'")]
    [InlineData(",7000,", ",7e6,", "beyond the Earth's reach")]
    [InlineData("6.535073845", "6535", "not on an ellipse")]
    public void A_state_that_cannot_be_placed_is_refused(string old, string changed, string message) =>
        Assert.Contains(message, Sample.Refusal(StateCsv.With(old, changed)));

    [Fact]
    public void An_ephemeris_ends_at_its_usable_stop_and_its_covariance_is_no_state()
    {
        string text = OemKvn.With("META_STOP", "USEABLE_STOP_TIME = 2021-03-19T23:30:00\nMETA_STOP")
            + "\nCOVARIANCE_START\nEPOCH = 2021-03-20T00:00:00\n1\n0 1\nCOVARIANCE_STOP";
        Assert.Equal(new DateTime(2021, 3, 19, 23, 0, 0), Sample.Read(text).TypedSatellites.Single().Orbit!.Epoch);
    }

    [Fact]
    public void An_ephemeris_that_ends_before_its_stop_time_was_cut() =>
        Assert.Contains("cut short", Sample.Refusal(OemKvn[..OemKvn.LastIndexOf('\n')]));

    [Theory]
    [InlineData("0")]
    [InlineData("-999")]
    public void A_fill_value_for_the_spacecraft_is_not_data(string fill)
    {
        var file = Sample.Read(OrbitSamples.Opm.With("DRAG_COEFF = 2.5", $"DRAG_COEFF = {fill}"));
        Assert.Null(file.TypedSatellites.Single().Properties.DragCoefficient);
        Assert.Contains("DRAG_COEFF", Assert.Single(file.Notes));
    }
}
