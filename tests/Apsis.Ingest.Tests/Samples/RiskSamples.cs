namespace Apsis.Ingest.Tests.Samples;

/// <summary>Made-up tables of debris and of people.</summary>
internal static class RiskSamples
{
    public const string Ordem = """
         ORDEM 3.2.0 -  ORDEM Spacecraft Mode
          Year: 2030  Perigee Altitude = 500.000  Apogee Altitude = 500.000  inc =   51.60
          Size (m)   Flux       -Sigma     +Sigma
          --------   --------   --------   --------
          1.00E-02   4.00E-06   1.00E-07   1.00E-07
          1.00E-01   8.00E-07   1.00E-07   1.00E-07
          1.00E+00   3.00E-07   1.00E-08   1.00E-08
        """;

    public const string Master = """
        # ESA-MASTER Model
        # orbiting target (sphere) with parameters (ECI frame)   7078.100 km, 0.00000,  98.000 deg,   0.000 deg,   0.000 deg
        #   Title:            2D flux distribution vs. Object Diameter
        #   Spectrum:         differential
        #   Scale:            logarithmic
        #   Discretisation:     4 classes from  0.10000E-01 m to  0.10000E+03 m,  0.10000E+01 logarithmic class width
        #  Diameter  Human-made Meteoroids  Total
          0.0316  0.9000E-04  0.0000E+00  0.9000E-04
          0.3160  0.6000E-05  0.0000E+00  0.6000E-05
          3.1600  0.3000E-05  0.0000E+00  0.3000E-05
          31.600  0.1000E-05  0.0000E+00  0.1000E-05
        """;

    public const string Debris = """
        altitude_km,i_deg,flux_gt_1cm,flux_gt_10cm
        500,98,2.5e-5,1.5e-6
        600,98,4.5e-5,2.5e-6
        """;

    public const string Population = """
        lat_south_deg,lat_north_deg,people_per_km2
        -90,0,4.25
        0,90,27.5
        """;
}
