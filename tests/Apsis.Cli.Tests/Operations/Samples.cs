using static System.FormattableString;

namespace Apsis.Cli.Tests.Operations;

/// <summary>Small made-up files, and a way to compare whole catalogs' results.</summary>
internal static class Samples
{
    public static readonly string[] Quick = ["--solar", "constant:150,15", "--horizon-years", "1"];

    /// <summary>An element set of satellite 90002 on which SGP4 fails: its lunar terms take the eccentricity past 1.</summary>
    public const string FailingSet = """
        NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,ARG_OF_PERICENTER,RA_OF_ASC_NODE,MEAN_ANOMALY,BSTAR
        90002,2026-08-10T00:00:00,0.01,0.9,60,135,0,180,0
        """;

    /// <summary>DRAO's table, with a reading of 120 sfu on each day.</summary>
    public static string Flux(DateOnly first, int days) =>
        "fluxdate    fluxtime    fluxjulian    fluxcarrington  fluxobsflux  fluxadjflux  fluxursi\n" +
        "----------  ----------  ------------  --------------  -----------  -----------  ----------\n" +
        string.Concat(Enumerable.Range(0, days).Select(first.AddDays).Select(day =>
            Invariant($"{day:yyyyMMdd}    200000      {day.DayNumber + 1721426.333:F3}   2300.000  0120.0  0118.0  0106.2\n")));

    public static string Fleet(int satellites) => "id,epoch,perigee_km,apogee_km,i_deg,cd_area_over_mass_m2_kg\n"
        + string.Concat(Enumerable.Range(0, satellites)
            .Select(k => Invariant($"s{k},2027-01-01,{230 + k % 53},{290 + k % 31},{7 * k % 180},0.03\n")));

    public static string Gravity => """
        product_type gravity_field
        modelname TINY
        earth_gravity_constant 3.986004415e14
        radius 6378136.3
        max_degree 2
        errors no
        end_of_head
        gfc 0 0 1 0
        gfc 2 0 -4.84165e-4 0
        gfc 2 1 0 0
        gfc 2 2 2.439e-6 -1.400e-6

        """;

    /// <summary>Every row of every table of results that a run has, without the run's id.</summary>
    public static string[] ResultsOf(this Desk desk, long runId) =>
    [
        .. desk.Query("select t.name from sqlite_schema t, pragma_table_info(t.name) c where t.type = 'table' and c.name = 'run_id'")
            .Select(table => table.Text("name"))
            .SelectMany(table => desk.Query(Invariant($"select * from {table} where run_id = {runId}"))
                .Select(row => $"{table}: {string.Join(' ', row.EnumerateObject().Where(field => field.Name != "run_id"))}"))
            .Order(StringComparer.Ordinal),
    ];

    public static long Count(this Desk desk, string rows) => (long)desk.Query($"select count(*) as n from {rows}").Single().Number("n");

    public static void AssertSound(this Desk desk)
    {
        Assert.Equal("ok", desk.Query("pragma integrity_check").Single().Text("integrity_check"));
        Assert.Empty(desk.Query("pragma foreign_key_check"));
    }
}
