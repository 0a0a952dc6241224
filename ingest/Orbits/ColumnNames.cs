using Apsis.Ingest.Text;

namespace Apsis.Ingest.Orbits;

/// <summary>A column of a satellites CSV, and what else people call it.</summary>
/// <param name="Column">Our name for it.</param>
/// <param name="UnitName">Its unit, or empty.</param>
/// <param name="Others">Its names without a unit, spaces or signs, the most certain first.</param>
internal sealed record ColumnName(string Column, string UnitName, string Others)
{
    public Unit Unit { get; } = Units.Find(UnitName) ?? new(Dimension.None, 1);
}

internal static class ColumnNames
{
    private const string Ballistic = "ballisticcoefficient ballisticcoeff ballisticcoef ballistic bc";

    private static readonly ColumnName[] All =
    [
        new("id", "", "satelliteid satid noradcatid noradid norad catalognumber cataloguenumber case variant satellite spacecraft name "
            + "satellitename spacecraftname objectname missionname"),
        new("name", "", "satellitename spacecraftname objectname"),
        new("epoch", "", "epoch epochdate time datetime date timestamp utc separationtime separationdate deploymentdate deploymenttime "
            + "injectiondate startdate launchdate launch"),
        new("frame", "", "refframe referenceframe coordinateframe coordinatesystem"),
        new("a_km", "km", "a sma semimajoraxis"),
        new("e", "", "ecc eccentricity"),
        new("perigee_km", "km", "perigee perigeealtitude perigeeheight perigeealt periapsisaltitude hp"),
        new("apogee_km", "km", "apogee apogeealtitude apogeeheight apogeealt apoapsisaltitude ha"),
        new("altitude_km", "km", "altitude alt meanaltitude orbitaltitude orbitalaltitude orbitheight"),
        new("i_deg", "deg", "i inc incl inclination orbitinclination"),
        new("raan_deg", "deg", "raan raascnode rightascensionascendingnode ascendingnode node"),
        new("argp_deg", "deg", "argp aop argperigee argumentperigee argpericenter argumentperiapsis"),
        new("mean_anomaly_deg", "deg", "meananomaly"),
        new("ltan", "", "ltan mltan localtimeascendingnode meanlocaltimeascendingnode"),
        new("x_km", "km", "x rx posx xpos positionx"),
        new("y_km", "km", "y ry posy ypos positiony"),
        new("z_km", "km", "z rz posz zpos positionz"),
        new("vx_km_s", "km/s", "vx xdot velx xvel velocityx"),
        new("vy_km_s", "km/s", "vy ydot vely yvel velocityy"),
        new("vz_km_s", "km/s", "vz zdot velz zvel velocityz"),
        new("mass_kg", "kg", "mass finalmass drymass satellitemass spacecraftmass totalmass launchmass wetmass weight"),
        new("area_m2", "m2", "area crosssection crosssectionarea crosssectionalarea meanarea averagearea meancrosssection "
            + "meancrosssectionalarea averagecrosssection averagecrosssectionalarea avgarea avgcrosssection avgcrosssectionalarea "
            + "projectedarea referencearea a"),
        new("drag_area_m2", "m2", "dragarea ramarea frontalarea"),
        new("area_to_mass_m2_kg", "m2/kg", "areatomass areatomassratio areamassratio areaovermass areamass amratio amr"),
        new("cd_area_over_mass_m2_kg", "m2/kg", $"cdareaovermass cdam cdaoverm {Ballistic}"),
        new("ballistic_coefficient_kg_m2", "kg/m2", Ballistic),
        new("cr_area_over_mass_m2_kg", "m2/kg", "crareaovermass cram"),
        new("cd", "", "dragcoefficient dragcoeff dragcoef coefficientdrag dragcoefficientcd"),
        new("cr", "", "radiationcoefficient radiationcoef reflectivitycoefficient solarradcoeff srpcoefficient"),
        new("mission_years", "years", "mission missionduration missionlength missionlife missionlifetime"),
        new("manoeuvrable", "", "manoeuvrable maneuverable manoeuverable"),
        new("frozen", "", "frozen frozenorbit"),
        new("own", "", "own"),
        new("argp_band_deg", "deg", "argpband"),
        new("e_band", "", "eccband eccentricityband"),
        new("isp_s", "", "isp ispsec ispseconds specificimpulse specificimpulses specificimpulseseconds"),
        new("casualty_area_m2", "m2", "casualtyarea debriscasualtyarea dca"),
        new("diameter_m", "m", "diameter"),
        new("length_m", "m", "length"),
        new("width_m", "m", "width"),
        new("height_m", "m", "height"),
        new("pitch_deg", "deg", "pitch"),
        new("yaw_deg", "deg", "yaw"),
    ];

    private static readonly Dictionary<string, ColumnName> ByKey = All.ToDictionary(name => Table.Key(name.Column));

    private static readonly ILookup<string, (ColumnName, int)> ByStem =
        (from name in All from stem in name.Others.Split(' ').Index() select (stem.Item, Meaning: (name, stem.Index)))
        .ToLookup(pair => pair.Item, pair => pair.Meaning);

    /// <summary>The column whose own name has this <see cref="Table.Key"/>, or null.</summary>
    public static ColumnName? WithKey(string key) => ByKey.GetValueOrDefault(key);

    /// <summary>The columns that go by a name, each with that name's place among its others.</summary>
    public static IEnumerable<(ColumnName Name, int Rank)> WithStem(string stem) => ByStem[stem];
}
