using static System.FormattableString;

namespace Apsis.Ingest.Tests.Samples;

/// <summary>Made-up values in the layouts of the publishers of indices, forecasts and time.</summary>
internal static class IndexSamples
{
    public const string DraoTable = """
        fluxdate    fluxtime    fluxjulian    fluxcarrington  fluxobsflux  fluxadjflux  fluxursi
        ----------  ----------  ------------  --------------  -----------  -----------  ----------
        20310104    180000      2462871.239   2373.21         0103.4       0100.0       0090.0
        20310104    200000      2462871.322   2373.21         0104.4       0101.0       0090.9
        20310105    200000      2462872.322   2373.25         0106.5       0103.0       0092.7
        """;

    public const string DraoOldest = """
        "Julian Date,  Rotation,  year,  mo,  dy,   Obs.,   Adj.,    URSI-D"
        2432187.20,  1248.2754,  1950,  07,  01,     .0,     .0,     .0
        2432188.20,  1248.3120,  1950,  07,  02,  120.0,  124.0   111.6
        2432189.20,  1248.3490,  1950,  07,  03,  121.0,  125.1,  112.6
        """;

    public const string DraoMiddle = """
        Julian Day   Carrington  <---Date--->   U.T. Flux Density Values in s.f.u.
        =========================================================================
        02450128.250  01906.052  1998  07  14  1730  000090.0  000093.0  000083.7
        02450128.333  01906.055  1998  07  14  2000
        02450129.333  01906.092  1998  07  15  2000  000091.0  000094.0  000084.6  1  0  SEC
        """;

    public const string DraoMonthly = """
        Monthly averages of Solar 10.7 cm flux
         Year   Mon   Obsflux    Adjflux    Absflux
         2031    1     103.40     100.00      90.00
         2031    2     112.75     110.00      99.00
        """;

    public const string GfzDaily = """
        # Made up
        2031 01 04 36163 36163.5 2691 19  2.667  0.000  1.000  1.000  1.000  1.000  1.000  1.000  12  0  4  4  4  4  4  4  4   0  104.4  101.0 2
        2031 01 05 36164 36164.5 2691 20  9.000 -1.000 -1.000 -1.000 -1.000 -1.000 -1.000 -1.000 400 -1 -1 -1 -1 -1 -1 -1 -1  -1   -1.0   -1.0 0
        """;

    public const string GfzJson = """
        {"meta":{"source":"GFZ Potsdam"},"datetime":["2031-01-04T00:00:00Z","2031-01-04T03:00:00Z"],"Kp":[2.667,0.0],"status":["def","def"]}
        """;

    public const string GfzTab = """
        310104  3- 0o 1o 1o  1o 1o 1o 1o    9- Q2K  4 0.1
        310105  9o 1o 1o 1o  1o 1o 1o 1o   16o     54 1.6
        3101                                  Mean 29 0.85

        3101 Q  4
        """;

    public const string Wdc = """
        31 1 426911927 0101010101010 87 12  0  4  4  4  4  4  4  40.10
        31 1 52691209010101010101010160400  4  4  4  4  4  4  4 541.67
        """;

    public const string Ngdc = """
        31 1 426911927 0101010101010 87 12  0  4  4  4  4  4  4  40.10 17100.00
        31 1 5269120901 101010101010163400  5  4  4  4  4  4  4 541.67---  0.03
        31 1 62691211010101010101010 80  4  4  4  4  4  4  4  4  40.10  0102.52
        """;

    public const string SilsoDaily = """
        2031  1 03 2031.007   -1  -1.0    0
        2031  1 04 2031.010    0   0.0   31
        2031  1 05 2031.012   24   2.5   28 *
        2031  1 06 2031.015   26   2.5   28 *
        """;

    public const string SilsoHemispheres = """
        2031;01;04;2031.010;  30; 12; 18;   3.0;  2.0;  2.0;  19; -1; -1;1
        2031;01;05;2031.012;  24; 24;  0;   2.5;  2.5;  1.0;  21; 20; 20;0
        """;

    public const string SilsoEstimate = "2031, 01, 04, 2031.010,  31,   3.1,  20,  25,\n2031, 01, 05, 2031.012,  23,   2.4,  17,  22,";

    public const string SilsoVersion1 = "2001,01,04,2001.010,101,1\n2001,01,05,2001.012,112,1";

    public const string SilsoMonthly = "2031;01;2031.042;  25.5;  3.0;  900;1\n2031;02;2031.123;  31.5;  3.0;  800;0";

    public const string SilsoSmoothed = "2031;01;2031.042;  28.5;  3.0;  900;0\n2031;02;2031.123;  -1.0; -1.0;  800;0";

    public const string CelestrakText = """
        DATATYPE CssiSpaceWeather
        VERSION 1.2
        UPDATED 2031 Jan 06 02:30:00 UTC
        NUM_OBSERVED_POINTS 2
        BEGIN OBSERVED
        2031 01 04 2691 19 27  0 10 10 10 10 10 10  87  12   0   4   4   4   4   4   4   4 0.1 0   0 101.0 0 100.0 100.0 104.4 103.0 103.0
        2031 01 05 2691 20 10 10 10 10 10 10 10 10  80   4   4   4   4   4   4   4   4   4 0.1 0  24 103.0 4 100.0 100.0 106.5 103.0 103.0
        END OBSERVED
        NUM_MONTHLY_PREDICTED_POINTS 1
        BEGIN MONTHLY_PREDICTED
        2031 03 01 2693 21                                                                        30  95.0    95.0  95.0  96.7  96.7  96.7
        END MONTHLY_PREDICTED
        """;

    public const string CelestrakCsv = """
        DATE,KP1,KP2,KP3,KP4,KP5,KP6,KP7,KP8,AP1,AP2,AP3,AP4,AP5,AP6,AP7,AP8,AP_AVG,ISN,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_OBS_LAST81
        2031-01-04,27,0,10,10,10,10,10,10,12,0,4,4,4,4,4,4,4,0,104.4,101.0,OBS,103.0
        2031-01-05,10,10,10,10,10,10,10,10,4,4,4,4,4,4,4,4,4,24,106.5,103.0,INT,103.0
        2031-03-01,,,,,,,,,,,,,,,,,,30,96.7,95.0,PRM,96.7
        """;

    public const string Msafe = """
          TABLE 3 ESTIMATES OF 13-MONTH SMOOTH SOLAR ACTIVITY
                                 PERCENTILE                    PERCENTILE
                          95.0%       50%      5.0%     95.0%       50%      5.0%
         2030.5003   JUL    90.0      80.0      70.0      12.0       9.0       6.0
         2030.5837   AUG    91.0      81.0      71.0      13.0      10.0       7.5
        """;

    public const string SwpcCycle = """
        [{"time-tag": "2030-07", "predicted_ssn": 24.0, "predicted_f10.7": 78.0, "high_f10.7": 87.0, "low_f10.7": 70.0},
         {"time-tag": "2030-08", "predicted_ssn": 12.0, "predicted_f10.7": 72.0, "high_f10.7": 8.0, "low_f10.7": 67.7}]
        """;

    public const string SwpcMonthly = """[{"time-tag": "2031-01", "ssn": 25.5, "smoothed_ssn": -1.0, "f10.7": 103.4}]""";

    public const string Swpc45Text = """
        :Product: 45 Day AP Forecast  45DF.txt
        :Issued: 2031 Jan 03 2115 UTC
        45-DAY AP FORECAST
        04Jan31 008 05Jan31 012
        45-DAY F10.7 CM FLUX FORECAST
        04Jan31 104 05Jan31 098
        99999
        """;

    public const string Swpc45Json = """
        {"issued": "2031-01-03T21:15:00Z", "units": {"f107": "sfu"}, "data": [
         {"time": "2031-01-04T00:00:00Z", "metric": "ap", "value": 8}, {"time": "2031-01-04T00:00:00Z", "metric": "f107", "value": 104},
         {"time": "2031-01-05T00:00:00Z", "metric": "ap", "value": 12}, {"time": "2031-01-05T00:00:00Z", "metric": "f107", "value": 98}]}
        """;

    public const string SwpcGeomagnetic = """
        :Product: Daily Geomagnetic Data          DGD.txt
        :Issued: 0630 UT 05 Jan 2031
        2031 01 04     6  2 0 1 1 1 1 1 1    11  3 1 1 2 2 1 1 1     5   2.67  0.00  1.00  1.00  1.00  1.00  1.00  1.00
        2031 01 05    -1  2 1-1-1-1-1-1-1    -1  1 2-1-1-1-1-1-1     6   2.00  1.33 -1.00 -1.00 -1.00 -1.00 -1.00 -1.00
        """;

    public const string SwpcSolar = """
        :Product: Daily Solar Data            DSD.txt
        2031 01 04  104     21       40      1    -999      *   1  0  0  0  0  0  0
        2031 01 05   -1     24       50      0    -999   B2.1   0  0  0  0  0  0  0
        """;

    public const string OrientationText = """
        VERSION 1.1
        BEGIN NGA_COEFFICIENTS
          62870.00   .120000   .000000
        END NGA_COEFFICIENTS
        BEGIN OBSERVED
        2031 01 04 62870  0.121000  0.301000 -0.2510000  0.0003000 -0.110000 -0.008000  0.000300 -0.000200  37
        END OBSERVED
        BEGIN PREDICTED
        2031 01 05 62871  0.118000  0.302000 -0.2520000  0.0002000 -0.110000 -0.008000  0.000300 -0.000200  37
        END PREDICTED
        """;

    public const string OrientationIersCsv = """
        MJD;Year;Month;Day;Type;x_pole;y_pole;Type;UT1-UTC;Type;dX
        62870;2031;01;04;final;0.121000;0.301000;final;-0.2510000;prediction;0.100
        62871;2031;01;05;prediction;0.118000;0.302000;prediction;-0.2520000;prediction;0.100
        62872;2031;01;06;;;;;;;
        """;

    public const string OrientationCsv = """
        DATE,MJD,X,Y,UT1-UTC,LOD,DAT,DATA_TYPE
        2031-01-04,62870,0.121000,0.301000,-0.2510000,0.0003000,37,O
        2031-01-05,62871,0.118000,0.302000,-0.2520000,0.0002000,37,P
        """;

    public const string C04Of2014 = """
                   EOP (IERS) 14 C04 TIME SERIES
              Date      MJD      x          y        UT1-UTC       LOD         dX        dY
        2031   1   4  62870   0.121000   0.301000  -0.2510000   0.0003000   0.000300  -0.000200
        2031   1   5  62871   0.118000   0.302000  -0.2520000   0.0002000   0.000300  -0.000200
        """;

    public const string C04Of2020 = """
        # YR  MM  DD  HH       MJD        x(")        y(")  UT1-UTC(s)       dX(")      dY(")       xrt(")
        2031   1   4   0  62870.00    0.121000    0.301000  -0.2510000    0.000300   -0.000200   -0.001000
        2031   1   5   0  62871.00    0.118000    0.302000  -0.2520000    0.000300   -0.000200   -0.001000
        """;

    public const string Scenario = "date,f107,ap,note\n2031-01,150.5,12,high\n2031-02,140,,low";

    public const string LeapIers = "#  MJD  day month year\n    41317.0    1  1 1972       10\n    41499.0    1  7 1972       11";

    public const string LeapUsno = """
         1968 FEB  1 =JD 2439887.5  TAI-UTC=   4.2131700 S + (MJD - 39126.) X 0.002592 S
         1972 JAN  1 =JD 2441317.5  TAI-UTC=  10.0       S + (MJD - 41317.) X 0.0      S
         1972 JUL  1 =JD 2441499.5  TAI-UTC=  11.0       S + (MJD - 41317.) X 0.0      S
        """;

    public static string GfzThreeHourly { get; } = string.Join('\n', Enumerable.Range(0, 8).Select(slot => Invariant(
        $"2031 01 04 {3 * slot:00.0} {3 * slot + 1.5:00.00} 36163.00000 36163.06250 ")
        + slot switch { 0 => "2.667 12 1", 1 => "0.000 0 1", _ => "1.000 4 1" }));

    public static string Swpc27 { get; } = ":Product: 27-day Space Weather Outlook Table 27DO.txt\n:Issued: 2031 Jan 01 0300 UTC\n"
        + string.Join('\n', Enumerable.Range(1, 27).Select(day => Invariant($"2031 Jan {day:00}     {100 + day}          10          3")));

    public static string Finals { get; } = string.Join('\n', ((string[])
    [
        "31 1 4 62870.00 I  0.120000 0.000010  0.300000 0.000010  I-0.2500000 0.0000100".PadRight(134) + "   .121000   .301000  -.2510000",
        "31 1 5 62871.00 P  0.118000 0.000500  0.302000 0.000500  P-0.2520000 0.0001000",
        "31 1 6 62872.00",
    ]).Select(row => row.PadRight(187)));
}
