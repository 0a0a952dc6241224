namespace Apsis.Ingest.Tests.Samples;

/// <summary>One made-up state in every format: a circular orbit of radius 7000 km at 60°, at its node on the x axis.</summary>
internal static class StateSamples
{
    public const string StateCsv = """
        id,epoch,frame,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s,mass_kg,area_m2,name
        2030-002A,2021-03-20,GCRF,7000,0,0,0,3.773026644,6.535073845,100,2,PLAN
        """;

    public const string OemKvn = """
        CCSDS_OEM_VERS = 2.0
        META_START
        OBJECT_NAME = PLAN
        OBJECT_ID = 2030-002-A
        CENTER_NAME = Earth
        REF_FRAME = GCRF
        TIME_SYSTEM = UTC
        START_TIME = 2021-03-19T23:00:00
        STOP_TIME = 2021-03-20T00:00:00
        META_STOP
        COMMENT MASS=100.0
        COMMENT DRAG_AREA=2.0
        2021-03-19T23:00:00 0 7100 0 -7.5 0.000000000 0.100000000
        2021-03-20T00:00:00 7000 0 0 0 3.773026644 6.535073845
        """;

    public const string OemXml = """
        <oem version="3.0"><header><ORIGINATOR>TEST</ORIGINATOR></header><body><segment><metadata>
        <OBJECT_NAME>PLAN</OBJECT_NAME><OBJECT_ID>2030-002A</OBJECT_ID><REF_FRAME>GCRF</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM>
        <STOP_TIME>2021-03-20T00:00:00</STOP_TIME></metadata><data><COMMENT>MASS=100</COMMENT><COMMENT>DRAG_AREA = 2 [m**2]</COMMENT>
        <stateVector><EPOCH>2021-03-20T00:00:00</EPOCH><X units="km">7000</X><Y>0</Y><Z>0</Z>
        <X_DOT>0</X_DOT><Y_DOT>3.773026644</Y_DOT><Z_DOT>6.535073845</Z_DOT></stateVector>
        </data></segment></body></oem>
        """;

    public const string Deployments = """
        # Made up
        header:
          generation_date: 2021-03-20T01:00:00.000Z
        deployments:
        - name: PLAN
          date: 2021-03-20T00:00:00.000Z
          mean_perigee_altitude_km: 610.0
          ballistic_coef_kg_per_m2: 25.0
          r_gcrf_m: [+7000000.0, 0.0, 0.0]
          v_gcrf_m_per_s: [0.0, 3773.026644, 6535.073845]
        """;
}
