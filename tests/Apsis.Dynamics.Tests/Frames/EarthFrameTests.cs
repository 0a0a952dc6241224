using Apsis.Dynamics.Bodies;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Theories.Numerical;
using Apsis.Dynamics.Time;
using CsCheck;

namespace Apsis.Dynamics.Tests.Frames;

public class EarthFrameTests
{
    private const double Accuracy = 0.01 * Angle.Arcsecond;

    /// <summary>The origin and the pole are rows of ERFA 2.0's c2i06a, at days of TT from J2000.</summary>
    [Theory]
    [InlineData(-14000.25, -6.52536e-9, 3.741906985e-3, -3.741906981e-3, -5.1554978e-5)]
    [InlineData(7305.5, 1.115729e-8, -1.911344691e-3, 1.911344691e-3, -1.2355262e-5)]
    [InlineData(21900.0, 7.301062e-8, -5.801290543e-3, 5.801290543e-3, -1.0509790e-5)]
    public void The_equator_is_that_of_Iau_2006_and_2000A(double days, double originY, double originZ, double poleX, double poleY)
    {
        var time = new Instant(days * Instant.SecondsPerDay);
        Vector3d origin = new(Math.Sqrt(1 - originZ * originZ), originY, originZ);
        Vector3d pole = new(poleX, poleY, Math.Sqrt(1 - poleX * poleX - poleY * poleY));
        Near.Within(origin, EarthFrames.GcrfToIntermediate(time).X, Accuracy);
        Near.Within(pole, EarthFrames.GcrfToTeme(time).Z, Accuracy);
        Near.Within(pole, Precession.MeanPole(time), 10 * Angle.Arcsecond);
    }

    /// <summary>SOFA's published test of c2t06a, which has UT1 equal to TT at the start of 2006.</summary>
    [Fact]
    public void With_Ut1_and_polar_motion_the_rotation_is_Sofas()
    {
        const double TtMinusUtc = 32.184 + 32;
        var day = new DateOnly(2005, 12, 31);
        var orientation = new EarthOrientation([(day, TtMinusUtc, 2.55060238e-7, 1.860359247e-6)]);
        Rotation rotation = EarthFrames.GcrfToEarthFixed(Instant.FromUtc(day) + (86400 - TtMinusUtc), orientation);
        Near.Within(new(-0.1810332128305897, 0.9834769806938592, 0.6555550962998437e-4), rotation.X, Accuracy);
        Near.Within(new(-0.9834768134136215, -0.1810332203649131, 0.5749800844905594e-3), rotation.Y, Accuracy);
        Near.Within(new(0.5773474024748546e-3, 0.3961816829632691e-4, 0.9999998325501748), rotation.Z, Accuracy);
    }

    [Fact]
    public void Ut1_runs_smoothly_through_a_leap_second_and_is_held_beyond_the_data()
    {
        var eve = new DateOnly(2016, 12, 31);
        var orientation = new EarthOrientation([(eve, -0.408, 1e-6, 0), (eve.AddDays(1), 0.591, 3e-6, 0)]);
        double Ahead(Instant time) => orientation.At(time).Ut1 - EarthOrientation.None.At(time).Ut1;
        Assert.Equal(-0.4085, Ahead(Instant.FromUtc(eve) + 43200), 1e-5);
        Assert.Equal(2e-6, orientation.At(Instant.FromUtc(eve) + 43200).PoleX, 1e-10);
        Assert.Equal(0.591, Ahead(Instant.FromUtc(eve.AddDays(30))), 1e-6);
        Assert.Equal(-0.408, Ahead(Instant.FromUtc(eve.AddDays(-30))), 1e-6);
    }

    [Fact]
    public void The_interpolated_sky_is_the_computed_one()
    {
        var sky = new SkyTable(new(6e8), withMoon: true, SkyTable.FineSpacing);
        Seeded.Uniform(-1e5, 1e7).Check(seconds =>
        {
            var time = new Instant(6e8 + seconds);
            Near.Within(EarthFrames.GcrfToIntermediate(time).X, sky.At(seconds).ToIntermediate.X, 1e-4 * Angle.Arcsecond);
            Near.Within(EarthFrames.GcrfToIntermediate(time).Z, sky.Pole, 1e-4 * Angle.Arcsecond);
            Near.Within(Moon.Position(time), sky.MoonPosition, 250);
            Near.Within(Sun.Position(time), sky.SunPosition, 250);
        });
    }

    /// <summary>SOFA's published test of gc2gd on WGS 84.</summary>
    [Fact]
    public void Geodetic_coordinates_are_Sofas()
    {
        var place = Geodetic.FromEarthFixed(new(2e6, 3e6, 5.244e6));
        Assert.Equal(0.982793723247329, place.Longitude, 1e-14);
        Assert.Equal(0.97160184819075459, place.Latitude, 1e-13);
        Assert.Equal(331.4172461426060, place.Height, 1e-6);
    }

    [Fact]
    public void A_place_comes_back_from_its_position_at_any_latitude_and_height() =>
        Gen.Select(Seeded.Uniform(-1.8, 1.8), Seeded.Uniform(-Math.PI, Math.PI), Seeded.Uniform(0, 8.5)).Check(drawn =>
        {
            var place = new Geodetic(Math.Clamp(drawn.Item1, -Math.PI / 2, Math.PI / 2), drawn.Item2, Math.Pow(10, drawn.Item3));
            Near.Within(place.ToEarthFixed(), Geodetic.FromEarthFixed(place.ToEarthFixed()).ToEarthFixed(), 1e-6);
            Assert.Equal(place.Height, Geodetic.HeightOf(place.ToEarthFixed(), Vector3d.UnitZ), 1e-6);
        });
}
