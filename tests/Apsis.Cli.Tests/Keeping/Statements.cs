using static System.FormattableString;

namespace Apsis.Cli.Tests.Keeping;

/// <summary>Made-up files that state things, and a way to see which statement a forecast used.</summary>
internal static class Statements
{
    public const string FleetHeader = "id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2\n";

    /// <summary>The mean motions, in revolutions a day, of circular orbits near 300, 350 and 400 km.</summary>
    public const double At300Km = 15.91, At350Km = 15.73, At400Km = 15.56;

    private const string SetHeader = "OBJECT_NAME,OBJECT_ID,NORAD_CAT_ID,EPOCH,CREATION_DATE,MEAN_MOTION,ECCENTRICITY,INCLINATION,"
        + "RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n";

    public static string Plan(string id, int heightKm, string epoch = "2026-12-01", int massKg = 4) =>
        Invariant($"{id},{epoch},{heightKm},{heightKm},51,{massKg},0.05\n");

    public static string Set(
        int number, double meanMotion, string epoch = "2026-12-10", string created = "", string name = "SAT", string designator = "") =>
        Invariant($"{name},{designator},{number},{epoch}T00:00:00,{created},{meanMotion},0.0003,51,10,20,30,0.0004\n");

    public static string Sets(params string[] rows) => SetHeader + string.Concat(rows);

    public static string State(string id, string name, string epoch, int radiusKm) => Invariant($"""
        CCSDS_OPM_VERS = 2.0
        OBJECT_NAME = {name}
        OBJECT_ID = {id}
        CENTER_NAME = EARTH
        REF_FRAME = GCRF
        TIME_SYSTEM = UTC
        EPOCH = {epoch}T00:00:00
        X = {radiusKm}
        Y = 0
        Z = 0
        X_DOT = 0
        Y_DOT = 0
        Z_DOT = {Math.Sqrt(398600.44 / radiusKm)}
        MASS = 10
        DRAG_AREA = 0.1
        DRAG_COEFF = 2

        """);

    /// <summary>Saves a file on the desk and loads it.</summary>
    public static Outcome Load(this Desk desk, string name, string text) =>
        desk.Run("ingest", desk.Files.Write(name, text), "--format", "json").Expect(ExitCode.Done);

    /// <summary>Runs a night, and gives each current forecast's mean height to the nearest 50 km.</summary>
    public static Dictionary<string, int> Night(this Desk desk)
    {
        desk.Run(["nightly", "--offline", .. Operations.Samples.Quick]).Expect(ExitCode.Done);
        return desk.Heights("lifetime_current");
    }

    public static Dictionary<string, int> Heights(this Desk desk, string view) =>
        desk.Query($"select satellite_id, round((perigee_km + apogee_km) / 100) * 50 as km from {view}")
            .ToDictionary(row => row.Text("satellite_id")!, row => (int)row.Number("km"));
}
