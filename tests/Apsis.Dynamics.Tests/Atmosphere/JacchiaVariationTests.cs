using Apsis.Dynamics.Atmosphere;
using Apsis.Dynamics.Atmosphere.Jacchia;
using Apsis.Dynamics.Frames;
using Apsis.Dynamics.Time;
using static Apsis.Dynamics.Tests.Atmosphere.AirSamples;

namespace Apsis.Dynamics.Tests.Atmosphere;

public class JacchiaVariationTests
{
    private static readonly DateOnly MjdZero = new(1858, 11, 17);
    private static readonly Instant Equinox = Instant.FromUtc(new DateTime(2020, 3, 20, 3, 50, 0));

    [ReferenceTheory]
    [InlineData("jacchia71")]
    [InlineData("jacchia-roberts")]
    public void All_variations_match_the_INPE_programs(string name)
    {
        AtmosphereState Air(ReferenceRow row) => ((JacchiaModel)Model(name)).Air(
            new(row["alt_km"], row["lat_rad"], 0, row["ra_rad"] - row["sun_ra_rad"]),
            new(MjdZero.DayNumber + row["mjd_utc"], row["sun_dec_rad"], 0),
            row["f107_sfu"], row["f107a_sfu"], row["kp"]);
        var cases = ReferenceData.Table($"atmosphere/reference-{name}-full.csv").Select(row => (Row: row, Air: Air(row))).ToList();
        Assert.Equal(200, cases.Count);
        AllNear(1e-7, cases.Select(c => (c.Row["t_exo_K"], c.Air.ExosphericTemperature!.Value, $"{name} exospheric")));
        AllNear(2e-5, cases.Select(c => (c.Row["t_alt_K"], c.Air.Temperature, $"{name} full temperature")));
        AllNear(1e-3, cases.Select(c => (c.Row["rho_kg_per_m3"], c.Air.Density, $"{name} full density")));
        AllNear(1e-3, cases.Select(c => (c.Row["mean_molar_mass_g_per_mol"], c.Air.MolarMass, $"{name} full molar mass")));
    }

    // At 300 km GMAT has only Jacchia's geomagnetic formula for great heights, where we blend in the other.
    [ReferenceFact]
    public void Jacchia_Roberts_matches_GMAT_from_a_time_and_place() => AllNear(2e-3,
        from row in ReferenceData.Table("atmosphere/published-jacchia-roberts-gmat.csv")
        where row["alt_km"] != 300
        let place = new Geodetic(row["lat_deg"] * Angle.Degree, row["lon_deg"] * Angle.Degree, 1000 * row["alt_km"])
        let activity = new SolarActivity(row["f107_sfu"], row["f107a_sfu"], row["kp"] switch { 1 => 4, 4 => 27, _ => 400 })
        select (row["rho_kg_per_m3"], Atmospheres.JacchiaRoberts.At(Instant.FromUtc(row.Time("utc")), place, activity).Density,
            $"GMAT {row["alt_km"]} km"));

    [ReferenceFact]
    public void The_Sun_stands_where_the_reference_cases_have_it() => Assert.All(
        ReferenceData.Table("atmosphere/reference-jacchia71-full.csv"),
        row => Assert.Equal(
            row["sun_dec_rad"], Season.At(Instant.FromUtc(MjdZero.ToDateTime(default).AddDays(row["mjd_utc"]))).Declination, 3e-4));

    // The almanac's extremes: a sundial is 14.2 minutes slow on 11 February and 16.4 minutes fast on 3 November.
    [Theory]
    [InlineData(2, 11, -14.2)]
    [InlineData(11, 3, 16.4)]
    public void True_solar_time_is_used(int month, int day, double minutes) =>
        Assert.Equal(minutes, Season.At(Instant.FromUtc(new DateOnly(2021, month, day))).EquationOfTime / Math.Tau * 1440, 0.1);

    // Kp is taken 6.7 hours earlier in 1971. In 1977 it is 2.4 hours earlier at the magnetic poles and 7.2 hours at the magnetic equator.
    [Theory]
    [InlineData("jacchia71", 0, 0.5, 3)]
    [InlineData("jacchia71", 0, 1, 2)]
    [InlineData("jacchia77", 78.3, 2.3, 1)]
    [InlineData("jacchia77", 78.3, 2.5, 0)]
    [InlineData("jacchia77", -11.7, 1.1, 3)]
    [InlineData("jacchia77", -11.7, 1.3, 2)]
    public void Kp_is_that_of_the_lagged_interval(string name, double latitude, double hour, int intervalsBack)
    {
        double[] recent = [7, 27, 80, 179];
        var place = new Geodetic(latitude * Angle.Degree, 291 * Angle.Degree, 400e3);
        Instant time = Instant.FromUtc(new DateOnly(2020, 5, 5)) + 3600 * hour;
        var stormy = new SolarActivity(150, 150, 4) { History = new(recent[0], recent[1], recent[2], recent[3], 0, 0) };
        Assert.Equal(Model(name).At(time, place, new(150, 150, recent[intervalsBack])), Model(name).At(time, place, stormy));
    }

    // Kuga, Carrara and Rao 2011, eq. 3.62, and their account of the model: warmest near 17 h and coldest near 5 h.
    [Fact]
    public void In_1977_the_exosphere_swings_about_its_mean_and_peaks_in_the_late_afternoon()
    {
        double Exospheric(double latitude, double hour) => J77(Equinox, new(400, latitude, hour), 0).ExosphericTemperature!.Value;
        double[] hours = [.. Enumerable.Range(0, 96).Select(quarter => quarter / 4.0)];
        Near.Relative(5.48 * Math.Pow(140, 0.8) + 101.8 * Math.Pow(160, 0.4), Exospheric(90, 0), 1e-4);
        Assert.InRange(hours.MaxBy(hour => Exospheric(0, hour)), 16.5, 17.5);
        Assert.InRange(hours.MinBy(hour => Exospheric(0, hour)), 4.5, 5.5);
    }

    [Fact]
    public void In_1977_lighter_gases_peak_earlier_in_the_day()
    {
        double Peak(Func<Composition, double> gas) =>
            Enumerable.Range(0, 96).MaxBy(quarter => gas(J77(Equinox, new(450, 0, quarter / 4.0), 0).Composition!.Value)) / 4.0;
        Assert.True(Peak(n => n.Helium) + 3 < Peak(n => n.Oxygen) && Peak(n => n.Oxygen) < Peak(n => n.MolecularNitrogen));
    }

    [Fact]
    public void In_1977_a_storm_heats_the_poles_and_takes_their_helium_and_only_compresses_the_equator()
    {
        double amplitude = 57.5 * 5 * (1 + 0.027 * Math.Exp(2));
        AtmosphereState At(double latitude, double ap) =>
            Atmospheres.Jacchia77.At(Equinox, new(latitude * Angle.Degree, 291 * Angle.Degree, 300e3), new(160, 140, ap));
        Near.Relative(amplitude, At(78.3, 48).ExosphericTemperature!.Value - At(78.3, 0).ExosphericTemperature!.Value, 1e-3);
        Assert.True(At(78.3, 48).Composition!.Value.Helium < 0.5 * At(78.3, 0).Composition!.Value.Helium);
        Assert.True(At(78.3, 48).Composition!.Value.MolecularNitrogen > 2 * At(78.3, 0).Composition!.Value.MolecularNitrogen);
        Near.Relative(Math.Pow(10, 5.2e-4 * amplitude), At(-11.7, 48).Density / At(-11.7, 0).Density, 1e-6);
        Near.Relative(At(-11.7, 0).Temperature, At(-11.7, 48).Temperature, 1e-9);
    }

    [Fact]
    public void In_1977_helium_and_the_lower_thermosphere_gather_over_the_winter_pole()
    {
        Instant december = Instant.FromUtc(new DateOnly(2020, 12, 21)), june = Instant.FromUtc(new DateOnly(2020, 6, 21));
        Assert.True(J77(december, new(300, 80, 0), 0).Composition!.Value.Helium > 10 * J77(december, new(300, -80, 0), 0)
            .Composition!.Value.Helium);
        Assert.True(J77(december, new(110, 60, 0), 0).Density > 1.3 * J77(december, new(110, -60, 0), 0).Density);
        Assert.True(J77(june, new(110, -60, 0), 0).Density > 1.3 * J77(june, new(110, 60, 0), 0).Density);
    }

    // Models fitted to different data: a wrong sign or a lost term in one would part them by far more.
    [Theory]
    [InlineData(200)]
    [InlineData(400)]
    [InlineData(700)]
    public void Through_the_year_the_1977_model_stays_near_that_of_1971(double km) => AllNear(0.2, Enumerable.Range(0, 24).Select(half =>
    {
        Instant time = Equinox + half * Instant.SecondsPerYear / 24;
        double Global(AtmosphereModel model) => Enumerable.Range(0, 60).Average(
            k => model.At(time, new(Math.Asin((k + 0.5) / 30 - 1), 2.39996 * k, 1000 * km), new(150, 150, 7)).Density);
        return (Global(Atmospheres.Jacchia71), Global(Atmospheres.Jacchia77), $"1977 against 1971 at {km} km on {time}");
    }));

    private static AtmosphereState J77(Instant time, Spot spot, double ap) =>
        Atmospheres.Jacchia77.At(time, spot.At(time), new(160, 140, ap));
}
