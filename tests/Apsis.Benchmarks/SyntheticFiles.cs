namespace Apsis.Benchmarks;

/// <summary>The lines of files in the publishers' layouts, of any length, with made-up values.</summary>
internal static class SyntheticFiles
{
    /// <summary>Coefficients of the size that Kaula's rule gives, with all the digits of EGM2008's.</summary>
    public static IEnumerable<string> Icgem(int degree)
    {
        yield return $"modelname KAULA\nearth_gravity_constant 0.3986004415E+15\nradius 0.63781363E+07\nmax_degree {degree}\nend_of_head";
        var random = new Random(1);
        for (int n = 2; n <= degree; n++)
        {
            for (int m = 0; m <= n; m++)
            {
                double size = 1e-5 / n / n, c = (n, m) == (2, 0) ? -4.84165e-4 : size * (random.NextDouble() - 0.5);
                yield return $"gfc {n,5} {m,4} {c,24:0.00000000000000e+00} {size * (random.NextDouble() - 0.5),24:0.00000000000000e+00}"
                    + "    0.7481239490e-11    0.7348347201e-11";
            }
        }
    }

    public static IEnumerable<string> Drao(int days) => (
        from day in Days(days)
        from hour in (int[])[17, 20, 23]
        select $"{day:yyyyMMdd}    {hour}0000      2461274.322   2314.70         "
            + $"{Flux(day):0000.0}       {Flux(day) + 2:0000.0}       0115.6    ")
        .Prepend("fluxdate    fluxtime    fluxjulian    fluxcarrington  fluxobsflux  fluxadjflux  fluxursi");

    public static IEnumerable<string> GfzThreeHourly(int days) =>
        from day in Days(days)
        from slot in Enumerable.Range(0, 8)
        select $"{day:yyyy MM dd} {3 * slot:00.0} {3 * slot + 1.5:00.00} 33707.00000 33707.06250  1.667    6 1";

    public static IEnumerable<string> Celestrak(int days) => Days(days)
        .Select(day =>
            $"{day:O},1700,19,43,40,30,20,37,23,43,37,273,32,27,15,7,22,9,32,22,21,1.1,5,134,{Flux(day):0.0},{Flux(day) + 2:0.0},OBS,"
            + "166.6,130.9,166.8,135.5")
        .Prepend("DATE,BSRN,ND,KP1,KP2,KP3,KP4,KP5,KP6,KP7,KP8,KP_SUM,AP1,AP2,AP3,AP4,AP5,AP6,AP7,AP8,AP_AVG,CP,C9,ISN,F10.7_OBS,F10.7_ADJ,"
            + "F10.7_DATA_TYPE,F10.7_OBS_CENTER81,F10.7_OBS_LAST81,F10.7_ADJ_CENTER81,F10.7_ADJ_LAST81")
        .Append($"{Days(days + 1).Last():O},1700,19,,,,,,,,,,,,,,,,,,,,,10,69.8,70.0,PRD,68.8,69.0,69.2,70.5");

    public static IEnumerable<string> Silso(int days) =>
        Days(days).Select(day => $"{day:yyyy;MM;dd;yyyy}.500;{Flux(day) - 60,4:0};  9.1;  30;1");

    public static IEnumerable<string> Omm(int objects) => Enumerable.Range(1, objects)
        .Select(id =>
            $"OBJECT {id},2020-001A,2026-08-18T00:55:00.137856,15.16679809,.00278136,90.2179,73.2093,103.4323,44.8474,{id},.397E-3")
        .Prepend("OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,"
            + "MEAN_ANOMALY,NORAD_CAT_ID,BSTAR");

    private static IEnumerable<DateOnly> Days(int count) => Enumerable.Range(0, count).Select(new DateOnly(1600, 1, 1).AddDays);

    private static double Flux(DateOnly day) => 140 + 60 * Math.Sin(day.DayNumber / 640.0) + 10 * Math.Sin(day.DayNumber / 4.3);
}
