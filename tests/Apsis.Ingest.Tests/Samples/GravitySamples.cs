namespace Apsis.Ingest.Tests.Samples;

/// <summary>One made-up model to degree 3 in every format.</summary>
internal static class GravitySamples
{
    public const string IcgemHeader = """
        A model for tests.
        product_type            gravity_field
        modelname               TINY
        earth_gravity_constant  0.3986004415E+15
        radius                  0.63781363E+07
        max_degree              3
        errors                  formal (not calibrated)
        tide_system             zero_tide
        end_of_head ======

        """;

    public const string Icgem = IcgemHeader + """
        gfc 0 0  1.0d0       0.0d0
        gfc 2 0 -.484160D-03 0.000000e+00
        gfc 3 0  0.95000e-06 0.000000e+00
        gfc 2 1  0.00000e+00 0.000000e+00
        gfc 3 1  0.20000e-05 0.250000e-06
        gfc 2 2  0.24000e-05 -.140000e-05
        gfc 3 2  0.90000e-06 -.620000e-06
        gfc 3 3  0.72000e-06 0.141000e-05
        """;

    public const string Cof = """
        COMMENT   1
        CCCCC  A model for tests
        POTFIELD  3  3  1 3.98600441500000e+14 6.37813630000000e+06 1.00000000000000e+00
        RECOEF    2  0   -4.84160000000000e-04
        RECOEF    2  1    0.00000000000000e+00 0.00000000000000e+00
        RECOEF    2  2    2.40000000000000e-06-1.40000000000000e-06
        RECOEF    3  0    9.50000000000000e-07
        RECOEF    3  1    2.00000000000000e-06 2.50000000000000e-07
        RECOEF    3  2    9.00000000000000e-07-6.20000000000000e-07
        RECOEF    3  3    7.20000000000000e-07 1.41000000000000e-06
        END
        """;

    public const string Nga = """
           2   0 -0.48416D-03  0.00000D+00  0.10D-10  0.00D+00
           2   1  0.00000D+00  0.00000D+00  0.10D-10  0.10D-10
           2   2  0.24000D-05 -0.14000D-05  0.10D-10  0.10D-10
           3   0  0.95000D-06  0.00000D+00  0.10D-10  0.00D+00
           3   1  0.20000D-05  0.25000D-06  0.10D-10  0.10D-10
           3   2  0.90000D-06 -0.62000D-06  0.10D-10  0.10D-10
           3   3  0.72000D-06  0.14100D-05  0.10D-10  0.10D-10
        """;

    public const string Grv = $"""
        stk.v.4.0
        Model TINY
        Degree 3
        Order 3
        Gm 3.986004415e+14
        RefDistance 6378136.3
        Normalized Yes
        # A model for tests
        BEGIN Coefficients
        {Nga}
        END Coefficients
        """;

    public const string Shm = """
        CMMNT A model for tests
        EARTH 0.3986004415D+15 0.6378136300D+07
        SHM       3    3 1.00 fully normalized exclusive permanent tide
        GRCOF2    2    0 -.48416D-03 0.00000D+00 0.1D-10 0.0D+00  ynnn
        GRCOF2    3    0 0.95000D-06 0.00000D+00 0.1D-10 0.0D+00  ynnn
        GRCOF2    2    1 0.00000D+00 0.00000D+00 0.1D-10 0.1D-10  yynn
        GRCOF2    3    1 0.20000D-05 0.25000D-06 0.1D-10 0.1D-10  yynn
        GRCOF2    2    2 0.24000D-05 -.14000D-05 0.1D-10 0.1D-10  yynn
        GRCOF2    3    2 0.90000D-06 -.62000D-06 0.1D-10 0.1D-10  yynn
        GRCOF2    3    3 0.72000D-06 0.14100D-05 0.1D-10 0.1D-10  yynn
        """;

    public const string Grgs = """
        FIELD - A model for tests
         .63781363000000E+07 .29825781000000E+03 .39860044150000E+15 .72921151000000E-04
        MAXIMAL DEGREE :   3
         L  M DOT         CBAR                SBAR
          2  0DOT  .28000000000000E-10 0.00000000000000E+00
          2  0    -.48416000000000E-03 0.00000000000000E+00
          3  0     .95000000000000E-06 0.00000000000000E+00
          2  1    0.00000000000000E+00 0.00000000000000E+00
          3  1     .20000000000000E-05  .25000000000000E-06
          2  2     .24000000000000E-05 -.14000000000000E-05
          3  2     .90000000000000E-06 -.62000000000000E-06
          3  3     .72000000000000E-06  .14100000000000E-05
        """;

    public const string Table = """
        degree,order,C,S,note
        2,0,-4.8416e-4,nan,
        2,1,0,0,
        2,2,2.4e-6,-1.4e-6,
        3,0,9.5e-7,,
        3,1,2e-6,2.5e-7,
        3,2,9e-7,-6.2e-7,
        3,3,7.2e-7,1.41e-6,
        """;

    /// <summary>Version 2.0, whose C30 has two intervals.</summary>
    public static string Varying { get; } = Icgem.Replace("gfc 3 0  0.95000e-06 0.000000e+00", """
        gfct 3 0 0.95e-06 0.0 1e-12 0.0 20000101.0000 20091231.2360
        trnd 3 0 1.00e-09 0.0 1e-12 0.0 20000101.0000 20091231.2360
        acos 3 0 2.00e-09 0.0 1e-12 0.0 20000101.0000 20091231.2360 1.0
        asin 3 0 3.00e-09 0.0 1e-12 0.0 20000101.0000 20091231.2360 16.0
        gfct 3 0 0.99e-06 0.0 1e-12 0.0 20100101.0000 20500101.0000
        """, StringComparison.Ordinal);
}
