namespace Apsis.Ingest.Tests.Samples;

/// <summary>One made-up element set in every format, and other files about satellites.</summary>
internal static class OrbitSamples
{
    public const string OmmCsv = """
        OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,NORAD_CAT_ID,BSTAR,MEAN_MOTION_DOT,X
        TESTSAT,2030-001A,2031-01-04 12:00:00,15.25,.001,97.5,10.25,90,270,100123,-.125E-3,.1E-4,0
        """;

    public const string OmmJson = """
        [{"OBJECT_NAME": "TESTSAT", "OBJECT_ID": "2030-001A", "EPOCH": "2031-01-04T12:00:00.000000Z", "MEAN_MOTION": "15.25",
          "ECCENTRICITY": 0.001, "INCLINATION": 97.5, "RA_OF_ASC_NODE": 10.25, "ARG_OF_PERICENTER": 90, "MEAN_ANOMALY": 270,
          "NORAD_CAT_ID": "100123", "BSTAR": -1.25e-4, "MEAN_MOTION_DOT": 1e-5, "DECAY_DATE": null}]
        """;

    public const string OmmKvn = """
        CCSDS_OMM_VERS = 2.0
        COMMENT Made up
        OBJECT_NAME = TESTSAT
        OBJECT_ID = 2030-001A
        MEAN_ELEMENT_THEORY = SGP/SGP4
        EPOCH = 2031-004T12:00:00
        MEAN_MOTION = 15.25 [rev/day]
        ECCENTRICITY = .001
        INCLINATION = 97.5 [deg]
        RA_OF_ASC_NODE = 10.25
        ARG_OF_PERICENTER = 90
        MEAN_ANOMALY = 270
        NORAD_CAT_ID = 100123
        BSTAR = -.125E-3
        MEAN_MOTION_DOT = .1E-4
        MEAN_MOTION_DDOT = 0
        """;

    public const string OmmXml = """
        <?xml version="1.0" encoding="UTF-8"?>
        <ndm><omm version="2.0"><body><OBJECT_NAME>TESTSAT</OBJECT_NAME><OBJECT_ID>2030-001A</OBJECT_ID><REF_FRAME>TEME</REF_FRAME>
        <EPOCH>2031-01-04T12:00:00</EPOCH><MEAN_MOTION units="rev/day">15.25</MEAN_MOTION><ECCENTRICITY>.001</ECCENTRICITY>
        <INCLINATION>97.5</INCLINATION><RA_OF_ASC_NODE>10.25</RA_OF_ASC_NODE><ARG_OF_PERICENTER>90</ARG_OF_PERICENTER>
        <MEAN_ANOMALY>270</MEAN_ANOMALY><NORAD_CAT_ID>100123</NORAD_CAT_ID><BSTAR>-.125E-3</BSTAR><MEAN_MOTION_DOT>.1E-4</MEAN_MOTION_DOT>
        </body></omm></ndm>
        """;

    /// <summary>A circular orbit of radius 7000 km at 60°, at its node on the x axis.</summary>
    public const string Opm = """
        CCSDS_OPM_VERS = 3.0
        OBJECT_NAME = PLAN
        OBJECT_ID = 2030-002A
        CENTER_NAME = EARTH
        REF_FRAME = GCRF
        TIME_SYSTEM = UTC
        MASS = 100 [kg]
        DRAG_AREA = 2 [m**2]
        DRAG_COEFF = 2.5
        SOLAR_RAD_AREA = 4
        SOLAR_RAD_COEFF = 1.5
        EPOCH = 2021-03-20T00:00:00
        X = 7000 [km]
        Y = 0
        Z = 0
        X_DOT = 0
        Y_DOT = 3.773026644
        Z_DOT = 6.535073845 [km/s]
        """;

    public const string Satcat = """
        OBJECT_NAME,OBJECT_ID,NORAD_CAT_ID,OBJECT_TYPE,OPS_STATUS_CODE,LAUNCH_DATE,DECAY_DATE,ORBIT_TYPE
        TESTSAT,2030-001A,100123,PAY,+,2030-01-02,,ORB
        "TEST R/B, UPPER",2030-001B,100124,R/B,D,2030-01-02,2030-11-25,IMP
        """;

    public const string SatcatJson = """
        [{"NORAD_CAT_ID": "100124", "SATNAME": "TEST R/B", "OBJECT_TYPE": "ROCKET BODY", "LAUNCH": "2030-01-02", "DECAY": "2030-11-25"}]
        """;

    public const string Decays = """
        NORAD_CAT_ID,MSG_EPOCH,DECAY_EPOCH,SOURCE,PRECEDENCE,MSG_TYPE
        100124,2030-10-02 17:00:00,2030-11-20 0:00:00,60day_msg,4,Prediction
        100124,2030-11-26 17:00:00,2030-11-25 0:00:00,satcat,1,Historical
        """;

    public const string TipJson = """
        [{"NORAD_CAT_ID": "100124", "MSG_EPOCH": "2030-11-24 06:00:00", "DECAY_EPOCH": "2030-11-25 03:04:00", "WINDOW": "300", "LON": "13.3"}]
        """;

    public const string Fleet = """
        id,epoch,perigee_km,apogee_km,i_deg,mass_kg,area_m2,name
        007,2031-01-04,500.5,520,97.5,12,0.25,São José
        b,2031-01-25,600,600,51.6,4,0.03,Second
        """;

    public static string Line1 { get; } = Signed("1 A0123U 30001A   31004.50000000  .00001000  00000-0 -12500-3 0  999");

    public static string Line2 { get; } = Signed("2 A0123  97.5000  10.2500 0010000  90.0000 270.0000 15.25000000 1234");

    public static string Tle { get; } = $"0 TESTSAT\n{Line1}\n{Line2}";

    private static string Signed(string line) => line + (char)('0' + (line.Where(char.IsDigit).Sum(c => c - '0') + line.Count('-')) % 10);
}
