using Apsis.Analysis.Ballistics;
using Apsis.Analysis.Satellites;
using Apsis.Catalog.Satellites;
using Apsis.Ingest.Tests.Samples;

namespace Apsis.Ingest.Tests;

/// <summary>A satellites CSV with headings, units and numbers as people write them.</summary>
public sealed class HeadingTests
{
    private const string OrbitColumns = "id,epoch,perigee_km,apogee_km,i_deg", OrbitCells = "a,2031-01-04,500,1250.5,97.5";

    [Theory]
    [InlineData("Name,Launch date,Perigee (km),Apogee altitude [km],Inclination (°),Mass (kg),Area (m²)", "500,1250.5,97.5,1450,2")]
    [InlineData("Satellite,Epoch (UTC),perigee_m,apogee_m,i_rad,mass_g,area_cm2", "5e5,1250500,1.7016960206944713,1.45e6,2e4")]
    [InlineData("Case,Date,Perigee,Apogee,Inclination,Dry mass,Cross-section", "500 km,1250.5km,97.5,1.45 t,2 m^2")]
    [InlineData("id,epoch,\"Perigee, km\",Apogee in km,Incl. (deg),Mass (kg),Drag area (m2)", "500,\"1,250.5\",97.5,\"1,450\",2")]
    [InlineData("id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2", "500,\"1250,5\",\"97,5\",1 450,\"2,000\"")]
    public void Each_spelling_gives_the_same_satellite(string header, string cells) => AssertIsTheStage($"{header}\na,2031-01-04,{cells}");

    [Theory]
    [InlineData("1.250,5;97,5;1.450")]
    [InlineData("1'250.5;97.5;1'450")]
    [InlineData("1\u202F250,5;97,5;1\u00A0450")]
    public void Thousands_separators_are_read_where_the_file_proves_them(string cells) =>
        AssertIsTheStage($"{OrbitColumns.Replace(',', ';')};mass_kg;area_m2\na;2031-01-04;500;{cells};2");

    [Fact]
    public void A_comma_that_nothing_explains_is_not_guessed_at() => Assert.Contains(
        "Does that mark thousands?", Sample.Refusal($"{OrbitColumns},mass_kg,area_m2\na,2031-01-04,500,520,98,\"1,450\",2"));

    [Theory]
    [InlineData("area_to_mass_m2_kg", "0.003", 0.0066, BallisticSource.Properties)]
    [InlineData("A/m (cm2/g),Drag coefficient", "0.03,2.5", 0.0075, BallisticSource.Given)]
    [InlineData("ballistic_coefficient_kg_m2", "50", 0.02, BallisticSource.Given)]
    [InlineData("Ballistic coefficient (m²/kg)", "0.004", 0.004, BallisticSource.Given)]
    [InlineData("mass_kg,drag_area_m2", "10,0.5", 0.11, BallisticSource.Properties)]
    [InlineData("mass_kg,area_m2,drag_area_m2,cd", "10,2,0.5,2", 0.1, BallisticSource.Given)]
    [InlineData("mass_kg,area_m2,cd,Solar array area (m2),drag_sail", "10,2,2,9,no", 0.4, BallisticSource.Given)]
    public void Each_way_to_state_drag_gives_its_coefficient(string columns, string cells, double expected, BallisticSource source)
    {
        SatelliteProperties stated = Sample.Read($"{OrbitColumns},{columns}\n{OrbitCells},{cells}").TypedSatellites.Single().Properties;
        BallisticEstimate estimate = BallisticEstimator.FromProperties(stated);
        Assert.Equal(expected, estimate.Craft.DragAreaOverMass, 1e-12);
        Assert.Equal(source, estimate.Source);
    }

    [Theory]
    [InlineData("Ballistic coefficient", "50")]
    [InlineData("BC", "50")]
    [InlineData("B*", "0.0003")]
    [InlineData("CdA", "0.2")]
    [InlineData("A/m", "0.003")]
    [InlineData("mass_to_area", "300")]
    [InlineData("Tumbling area (m2)", "0.1")]
    [InlineData("mass_kg,area_m2,drag_factor", "10,1,2.7")]
    public void A_column_that_looks_like_drag_and_is_not_understood_is_an_error(string columns, string cells) =>
        Assert.Contains($"'{columns.Split(',')[^1]}'", Sample.Refusal($"{OrbitColumns},{columns}\n{OrbitCells},{cells}"));

    [Fact]
    public void Two_statements_of_drag_must_agree() => Assert.Contains(
        "Give one or the other", Sample.Refusal($"{OrbitColumns},mass_kg,area_m2,area_to_mass_m2_kg\n{OrbitCells},10,1,0.01"));

    [Theory]
    [InlineData("Mass,area_m2", "12,1", "mass_kg")]
    [InlineData("RAAN", "1.5", "raan_deg")]
    public void A_quantity_without_a_unit_is_refused(string columns, string cells, string ours) =>
        Assert.Contains($"Is it '{ours}'?", Sample.Refusal($"{OrbitColumns},{columns}\n{OrbitCells},{cells}"));

    [Theory]
    [InlineData("id,epoch,Height (km),i_deg", "a,2031-01-04,510,98")]
    [InlineData("id,epoch,perigee_km,apogee_km,i_deg,height_km", "a,2031-01-04,500,520,98,9000")]
    public void A_height_in_kilometres_is_the_orbits_unless_it_has_a_size_already(string header, string cells) =>
        Assert.Equal(6378.137 + 510, Sample.Read($"{header}\n{cells}").TypedSatellites.Single().Orbit!.AKm, 1e-9);

    [Theory]
    [InlineData("own,argp_band_deg,e_band,isp_s", "no,5,n/a,220")]
    [InlineData("Own (Y/N),Argp band (°),Eccentricity band,Specific impulse (s)", "N,5,-,220")]
    [InlineData("Own,Argp band [deg],e band,Isp,Owner", "false,5,,220,us")]
    public void The_columns_of_an_operator_follow_the_same_rules(string columns, string cells)
    {
        SatelliteProperties read = Sample.Read($"{OrbitColumns},{columns}\n{OrbitCells},{cells}").TypedSatellites.Single().Properties;
        Assert.Equal((false, 5, null, 220), (read.Own, read.PerigeeBandDeg, read.EccentricityBand, read.SpecificImpulse));
    }

    private static void AssertIsTheStage(string text)
    {
        TypedSatellite read = Sample.Read(text).TypedSatellites.Single();
        Assert.Equal(("a", new DateTime(2031, 1, 4)), (read.Id, read.Orbit!.Epoch));
        Assert.Equal(6378.137 + (500 + 1250.5) / 2, read.Orbit.AKm, 1e-9);
        Assert.Equal(97.5, read.Orbit.I, 1e-9);
        Assert.Equal(1450, read.Properties.Mass!.Value, 1e-9);
        Assert.Equal(2, read.Properties.Area!.Value, 1e-12);
    }
}
