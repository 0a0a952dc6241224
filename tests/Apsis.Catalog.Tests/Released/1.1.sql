-- A catalog of made-up data as version 1.1 writes it. Never edit this file.
PRAGMA user_version = 21; PRAGMA application_id = 1097888617;
PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE source_files (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL UNIQUE,
    size_bytes  INTEGER NOT NULL,
    format      TEXT NOT NULL,
    loaded_utc  TEXT NOT NULL,
    -- When the publisher issued it: as the file says, else the day after its last observation. For a typed file, when it was saved.
    issued_utc  TEXT,
    records     INTEGER NOT NULL,
    satellites  INTEGER NOT NULL
, load_order INTEGER NOT NULL DEFAULT 0, kind TEXT NOT NULL DEFAULT 'published' CHECK (kind IN ('published', 'list', 'question')), stands INTEGER NOT NULL DEFAULT 1, forgotten_utc TEXT, is_complete INTEGER NOT NULL DEFAULT 0) STRICT;
INSERT INTO source_files VALUES(1,'decays.csv','5df4cd0ebb048d2d81469d4e8fb74bf3141f3e9f5d5273466cd7a0b03025d451',37,'SATCAT or decay dates CSV','2026-12-20T05:35:20Z','2026-12-20T05:35:16.915801Z',1,0,9,'list',0,NULL,0);
INSERT INTO source_files VALUES(2,'finals','e1d8f5358a44cfe9cdfbe63f1691a8260b2bb1104529bc1d61de4dce28806293',79,'IERS Earth orientation','2026-12-20T05:35:20Z','2026-01-02T00:00:00.000000Z',1,0,1,'published',1,NULL,0);
INSERT INTO source_files VALUES(3,'flux.txt','fcf90ceffc0c7e969cb4178d47297a061e54362b473db9369e1551cd79325318',273,'DRAO flux table','2026-12-20T05:35:21Z','2026-01-05T00:00:00.000000Z',3,0,2,'published',1,NULL,0);
INSERT INTO source_files VALUES(4,'kp.txt','5365cc545f0fa7ad11a3097164ff17deb551e464c7b51cca7d0592be1aaca119',117,'GFZ daily indices','2026-12-20T05:35:21Z','2026-01-02T00:00:00.000000Z',1,0,3,'published',1,NULL,0);
INSERT INTO source_files VALUES(5,'leap.dat','2378a2a93af944de3fa62925b505d119b6df0f2c43092e700bdef7f5885266e6',91,'leap seconds','2026-12-20T05:35:21Z','2017-01-02T00:00:00.000000Z',2,0,4,'published',1,NULL,0);
INSERT INTO source_files VALUES(6,'month.csv','1b82ecb38379a210a5747a3647f9b6a95d8ddadbd5e6eed36963a404e2af7eae',37,'SILSO sunspot numbers','2026-12-20T05:35:21Z','2026-02-01T00:00:00.000000Z',1,0,5,'published',1,NULL,0);
INSERT INTO source_files VALUES(7,'own.csv','c6c4f1935add75f2056849148201deacba4dbf945d9838f1200cee8792ccd7ef',150,'satellites CSV','2026-12-20T05:35:21Z','2026-12-20T05:35:16.915836Z',1,1,10,'list',1,NULL,0);
INSERT INTO source_files VALUES(8,'plan.csv','b98b6a2ea620fe7af198ca81e51843ef7496d877ef87270330ae9238aa0a80d4',67,'solar scenario CSV','2026-12-20T05:35:22Z','2026-12-20T05:35:16.915380Z',3,0,8,'list',1,NULL,0);
INSERT INTO source_files VALUES(9,'sets.csv','a39a8c76ab1ce89e6eecc571097a2441d50dea93219f8a79055fb2f09ee7d087',588,'OMM CSV','2026-12-20T05:35:22Z','2026-01-21T00:00:00.000000Z',6,1,6,'published',1,NULL,0);
INSERT INTO source_files VALUES(10,'toy.gfc','da79f7a48e1e6f295876a879171a1cc4ca9769127deb43c91ba232baa23b0dff',170,'ICGEM gravity model','2026-12-20T05:35:22Z',NULL,3,0,7,'published',1,NULL,0);
INSERT INTO source_files VALUES(11,'sets.csv','80ee38736512a9877301490229b5cb2cdb57bc030aaaa2487691c40bc1ae8362',2365,'OMM CSV','2026-12-24T19:50:57Z','2026-01-22T00:00:00.000000Z',22,1,11,'published',1,NULL,1);
INSERT INTO source_files VALUES(12,'fleet.csv','bc9d6a3efba4595620a4fe2da20f97c19e56609526b5bf8bf9254b7f090ebd70',202,'satellites CSV','2026-12-24T19:50:57Z','2026-12-24T19:50:56.436696Z',2,2,12,'list',1,NULL,1);
INSERT INTO source_files VALUES(13,'decays.csv','c0d12519abc1ff3a0a9e5ff2980d2b2a7c2c4b32314bf370dc1e0782ac34ae4f',130,'Space-Track decay or TIP messages','2026-12-24T19:50:57Z','2026-01-10T17:00:00.000000Z',1,0,13,'published',1,NULL,1);
INSERT INTO source_files VALUES(14,'debris.csv','ea53a1e482bc3388acfb0fd3f455fafe50c158cf2ea1800f1d4dd14b96c7cfbb',73,'debris flux CSV','2026-12-24T19:50:57Z',NULL,4,0,14,'list',1,NULL,1);
INSERT INTO source_files VALUES(15,'people.csv','b306e35c9aeadf77bf754ce5a353840c8b1aaa9ffe38c52903602319aae13014',64,'population CSV','2026-12-24T19:50:57Z',NULL,2,0,15,'list',1,NULL,1);
INSERT INTO source_files VALUES(16,'wrong.csv','e307c1221f85abf71f994b4b12d498505bba1b29acb657745db095c76f5d8522',30,'satellites CSV','2026-12-24T19:50:57Z','2026-12-24T19:50:56.436854Z',1,1,16,'list',0,'2026-12-24T19:50:58Z',0);
CREATE TABLE rejected_records (
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    line    INTEGER NOT NULL,
    reason  TEXT NOT NULL,
    text    TEXT NOT NULL
) STRICT;
INSERT INTO rejected_records VALUES(3,5,'the row has 3 fields, not 7.','20260103 200000 bad');
INSERT INTO rejected_records VALUES(12,2,'area_m2 is missing. Drag needs both mass_kg and area_m2, or mass_kg and a shape, or area_to_mass_m2_kg, or ballistic_coefficient_kg_m2, or cd_area_over_mass_m2_kg.','69002,,,,,100,,,,');
CREATE TABLE flux_readings (
    date              TEXT NOT NULL,
    source            TEXT NOT NULL,
    digest            INTEGER NOT NULL,
    -- NULL where the source gives one value for the day.
    time_of_day_s     INTEGER,
    -- Counts the file's earlier readings with the same date and time.
    repeat            INTEGER NOT NULL,
    f107_observed_sfu REAL NOT NULL,
    f107_adjusted_sfu REAL NOT NULL,
    -- The one of the two that was not published, and was derived from the other with the Sun's distance.
    derived           TEXT CHECK (derived IN ('observed', 'adjusted')),
    -- 1 where the publisher filled in a day without a reading.
    interpolated      INTEGER NOT NULL,
    issued_utc        TEXT NOT NULL,
    file_id           INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO flux_readings VALUES('2026-01-01','drao',-8628386580724193286,72000,0,150.5,145.5,NULL,0,'2026-01-05T00:00:00.000000Z',3,NULL);
INSERT INTO flux_readings VALUES('2026-01-01','gfz',727857735793081859,NULL,0,150.5,145.5,NULL,0,'2026-01-02T00:00:00.000000Z',4,NULL);
INSERT INTO flux_readings VALUES('2026-01-02','drao',8680188061742298540,72000,0,151.49999999999999999,146.5,NULL,0,'2026-01-05T00:00:00.000000Z',3,NULL);
INSERT INTO flux_readings VALUES('2026-01-04','drao',2241696895840712084,72000,0,152.5,147.5,NULL,0,'2026-01-05T00:00:00.000000Z',3,NULL);
CREATE TABLE geomagnetic_days (
    date       TEXT NOT NULL,
    source     TEXT NOT NULL,
    digest     INTEGER NOT NULL,
    ap         REAL,
    -- The eight three-hourly values, by the hour at which each begins.
    kp_00 REAL, kp_03 REAL, kp_06 REAL, kp_09 REAL, kp_12 REAL, kp_15 REAL, kp_18 REAL, kp_21 REAL,
    ap_00 REAL, ap_03 REAL, ap_06 REAL, ap_09 REAL, ap_12 REAL, ap_15 REAL, ap_18 REAL, ap_21 REAL,
    definitive INTEGER NOT NULL,
    issued_utc TEXT NOT NULL,
    file_id    INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO geomagnetic_days VALUES('2026-01-01','gfz',7784317893467340961,7.0,2.0,2.0,2.0,2.0,2.0,2.0,2.0,2.0,7.0,7.0,7.0,7.0,7.0,7.0,7.0,7.0,0,'2026-01-02T00:00:00.000000Z',4,NULL);
CREATE TABLE sunspot_days (
    date           TEXT NOT NULL,
    source         TEXT NOT NULL,
    digest         INTEGER NOT NULL,
    -- Version 2 of the series is about 1.4 times version 1. The two are never mixed.
    version        INTEGER NOT NULL CHECK (version IN (1, 2)),
    sunspot_number REAL NOT NULL,
    north          REAL,
    south          REAL,
    definitive     INTEGER NOT NULL,
    issued_utc     TEXT NOT NULL,
    file_id        INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO sunspot_days VALUES('2026-01-01','gfz',-4853157033637632783,2,100.0,NULL,NULL,0,'2026-01-02T00:00:00.000000Z',4,NULL);
CREATE TABLE daily_indices (
    date               TEXT PRIMARY KEY,
    -- The day's own reading as published, and the value that the day's readings alone support. A run starts from the second, so that
    -- it can compare neighbouring days without seeing any after its as-of date.
    f107_published_sfu REAL,
    f107_of_day_sfu    REAL,
    f107_observed_sfu  REAL,
    f107_adjusted_sfu  REAL,
    -- measured; other_readings, where the noon reading is missing or faulty; burst_removed; or filled, by interpolation.
    f107_quality       TEXT CHECK (f107_quality IN ('measured', 'other_readings') OR f107_quality IN ('burst_removed', 'filled')),
    f107_source        TEXT,
    f107_file_id       INTEGER REFERENCES source_files (id),
    -- The mean of the cleaned observed flux over the 81 days around the date, and how many of them had a value (at least 41).
    f107_mean81_sfu    REAL,
    f107_mean81_days   INTEGER,
    ap                 REAL,
    -- definitive, provisional or filled.
    ap_quality         TEXT CHECK (ap_quality IN ('definitive', 'provisional') OR ap_quality = 'filled'),
    ap_source          TEXT,
    ap_digest          INTEGER,
    ap_file_id         INTEGER REFERENCES source_files (id),
    sunspot_number     REAL,
    sunspot_source     TEXT
) STRICT, WITHOUT ROWID;
INSERT INTO daily_indices VALUES('2026-01-01',150.5,150.5,150.5,145.5,'measured','drao',3,NULL,NULL,7.0,'provisional','gfz',7784317893467340961,4,100.0,'gfz');
INSERT INTO daily_indices VALUES('2026-01-02',151.49999999999999999,151.49999999999999999,151.49999999999999999,146.5,'measured','drao',3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO daily_indices VALUES('2026-01-03',NULL,NULL,152.0,147.0,'filled',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO daily_indices VALUES('2026-01-04',152.5,152.5,152.5,147.5,'measured','drao',3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE solar_forecasts (
    id         INTEGER PRIMARY KEY,
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    source     TEXT NOT NULL,
    issued_utc TEXT NOT NULL,
    resolution TEXT NOT NULL CHECK (resolution IN ('day', 'month')),
    -- The first day that the forecast no longer really predicts, whatever rows it has from then on.
    end_date   TEXT NOT NULL
) STRICT;
INSERT INTO solar_forecasts VALUES(1,8,'user:plan','2026-12-20T05:35:16.915380Z','month','2026-04-01');
CREATE TABLE solar_forecast_values (
    forecast_id            INTEGER NOT NULL REFERENCES solar_forecasts (id),
    -- For a month, its first day.
    date                   TEXT NOT NULL,
    f107_observed_sfu      REAL NOT NULL,
    f107_adjusted_sfu      REAL NOT NULL,
    derived                TEXT CHECK (derived IN ('observed', 'adjusted')),
    f107_adjusted_low_sfu  REAL,
    f107_adjusted_high_sfu REAL,
    ap                     REAL,
    ap_low                 REAL,
    ap_high                REAL,
    sunspot_number         REAL,
    PRIMARY KEY (forecast_id, date)
) STRICT, WITHOUT ROWID;
INSERT INTO solar_forecast_values VALUES(1,'2026-01-01',140.0,135.466086900029552,'adjusted',NULL,NULL,12.0,NULL,NULL,NULL);
INSERT INTO solar_forecast_values VALUES(1,'2026-02-01',138.0,134.65569848445684896,'adjusted',NULL,NULL,12.0,NULL,NULL,NULL);
INSERT INTO solar_forecast_values VALUES(1,'2026-03-01',136.0,134.52191032547708005,'adjusted',NULL,NULL,11.0,NULL,NULL,NULL);
CREATE TABLE gravity_models (
    id          INTEGER PRIMARY KEY,
    file_id     INTEGER NOT NULL REFERENCES source_files (id),
    name        TEXT NOT NULL COLLATE NOCASE,
    gm_m3_s2    REAL NOT NULL,
    radius_m    REAL NOT NULL,
    max_degree  INTEGER NOT NULL,
    max_order   INTEGER NOT NULL,
    tide_system TEXT CHECK (tide_system IN ('tide_free', 'zero_tide', 'mean_tide')),
    -- For a time-variable model, the time at which its coefficients were evaluated.
    epoch_utc   TEXT
) STRICT;
INSERT INTO gravity_models VALUES(1,10,'TOY',398600441500000.0,6378136.2999999998138,2,2,'tide_free',NULL);
CREATE TABLE gravity_coefficients (
    model_id INTEGER NOT NULL REFERENCES gravity_models (id),
    m        INTEGER NOT NULL,
    n        INTEGER NOT NULL,
    c        REAL NOT NULL,
    s        REAL NOT NULL,
    PRIMARY KEY (model_id, m, n)
) STRICT, WITHOUT ROWID;
INSERT INTO gravity_coefficients VALUES(1,0,2,-0.00048400000000000000096,0.0);
INSERT INTO gravity_coefficients VALUES(1,1,2,0.0,0.0);
INSERT INTO gravity_coefficients VALUES(1,2,2,2.3999999999999998914e-06,-1.3999999999999999367e-06);
CREATE TABLE satellites (
    -- For a catalogued object, its number without leading zeros.
    id          TEXT PRIMARY KEY,
    name        TEXT,
    -- The date of the record that the name is from. The newest name wins.
    named_utc   TEXT,
    designator  TEXT,
    object_type TEXT,
    launch_date TEXT,
    decay_date  TEXT
, undated_label_id INTEGER) STRICT, WITHOUT ROWID;
INSERT INTO satellites VALUES('69002','TEST TWO','2026-01-01T00:00:00.000000Z','2025-901A',NULL,NULL,NULL,NULL);
INSERT INTO satellites VALUES('99001','TEST OBJECT','2026-01-21T00:00:00.000000Z',NULL,NULL,NULL,NULL,1);
INSERT INTO satellites VALUES('held','Held mapper','0001-01-01T00:00:00.000000Z',NULL,NULL,NULL,NULL,NULL);
INSERT INTO satellites VALUES('low','Low cubesat','0001-01-01T00:00:00.000000Z',NULL,NULL,NULL,NULL,NULL);
INSERT INTO satellites VALUES('mapper','Mapper','0001-01-01T00:00:00.000000Z',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE element_sets (
    satellite_id               TEXT NOT NULL REFERENCES satellites (id),
    epoch_utc                  TEXT NOT NULL,
    digest                     INTEGER NOT NULL,
    mean_motion_rev_day        REAL NOT NULL,
    e                          REAL NOT NULL,
    i_deg                      REAL NOT NULL,
    raan_deg                   REAL NOT NULL,
    argp_deg                   REAL NOT NULL,
    mean_anomaly_deg           REAL NOT NULL,
    bstar                      REAL NOT NULL,
    -- Half the rate of the mean motion, as TLEs and OMMs give it.
    mean_motion_dot_rev_day2   REAL,
    file_id                    INTEGER NOT NULL REFERENCES source_files (id), label_id INTEGER, created_utc TEXT, stated_id TEXT, origin TEXT CHECK (origin IN ('supplemental', 'other_theory')),
    PRIMARY KEY (satellite_id, epoch_utc, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO element_sets VALUES('69002','2026-01-01T00:00:00.000000Z',-6952794941873896022,15.488818119999999467,0.0005000000000000000104,51.600000000000001421,10.0,20.0,0.0,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-02T00:00:00.000000Z',-7925636880328143751,15.489159889999999819,0.0005000000000000000104,51.600000000000001421,5.0490000000000003765,23.702899999999999635,175.97450000000000613,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-03T00:00:00.000000Z',761877185150247732,15.489501660000000171,0.0005000000000000000104,51.600000000000001421,0.097799999999999998046,27.405899999999999039,352.07209999999997762,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-04T00:00:00.000000Z',5282298296292871092,15.489843450000000402,0.0005000000000000000104,51.600000000000001421,355.14640000000002829,31.109200000000001296,168.29269999999999641,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-05T00:00:00.000000Z',6410274243644170524,15.490185260000000511,0.0005000000000000000104,51.600000000000001421,350.1945999999999799,34.81260000000000332,344.63630000000000563,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-06T00:00:00.000000Z',-8112975079187444165,15.49052707000000062,0.0005000000000000000104,51.600000000000001421,345.24270000000001346,38.516199999999997771,161.10300000000000864,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-07T00:00:00.000000Z',-969387004260095583,15.490868900000000607,0.0005000000000000000104,51.600000000000001421,340.2903999999999769,42.219999999999998862,337.69279999999997699,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-08T00:00:00.000000Z',-6667860846185003342,15.491210739999999645,0.0005000000000000000104,51.600000000000001421,335.33789999999999054,45.923999999999999487,154.40559999999999263,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-09T00:00:00.000000Z',-3908184580257356557,15.491552589999999511,0.0005000000000000000104,51.600000000000001421,330.38519999999999754,49.628199999999999649,331.24139999999999872,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-10T00:00:00.000000Z',8886066543442839493,15.491894459999999255,0.0005000000000000000104,51.600000000000001421,325.43220000000002301,53.332599999999999338,148.20040000000000191,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-11T00:00:00.000000Z',893365316963673925,15.492236339999999827,0.0005000000000000000104,51.600000000000001421,320.47890000000001009,57.037199999999998569,325.28239999999999554,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-12T00:00:00.000000Z',-2284794388257472604,15.49257822999999945,0.0005000000000000000104,51.600000000000001421,315.52539999999999053,60.741999999999997327,142.48750000000001136,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-13T00:00:00.000000Z',-7224713878348423059,15.4929201299999999,0.0005000000000000000104,51.600000000000001421,310.57170000000002118,64.446899999999999407,319.81560000000001763,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-14T00:00:00.000000Z',5473875710966564517,15.493262050000000229,0.0005000000000000000104,51.600000000000001421,305.61770000000001345,68.152100000000004342,137.26689999999999258,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-15T00:00:00.000000Z',-8783852899018559338,15.473110500000000655,0.0005000000000000000104,51.600000000000001421,300.66340000000002419,71.857399999999998383,314.84120000000001481,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-16T00:00:00.000000Z',616781624317507055,15.473451689999999203,0.0005000000000000000104,51.600000000000001421,295.72410000000002128,75.551500000000004321,125.16100000000000136,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-17T00:00:00.000000Z',-4783908410107603610,15.473792890000000355,0.0005000000000000000104,51.600000000000001421,290.78460000000001172,79.245800000000002683,295.60359999999997171,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-18T00:00:00.000000Z',-6034619600558999833,15.474134100000000557,0.0005000000000000000104,51.600000000000001421,285.84489999999999553,82.940299999999993474,106.16899999999999692,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-19T00:00:00.000000Z',-7836135067080726592,15.474475330000000639,0.0005000000000000000104,51.600000000000001421,280.90489999999999782,86.635000000000005112,276.85730000000000926,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-20T00:00:00.000000Z',-2690851668432727138,15.47481656000000072,0.0005000000000000000104,51.600000000000001421,275.96460000000001854,90.329800000000005869,87.668400000000005437,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-21T00:00:00.000000Z',-8555376319523383057,15.475157810000000679,0.0005000000000000000104,51.600000000000001421,271.02409999999997581,94.024900000000002364,258.60239999999998872,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('69002','2026-01-22T00:00:00.000000Z',-8575843736236958547,15.475499080000000517,0.0005000000000000000104,56.600000000000001421,266.08330000000000837,97.720100000000002186,69.659199999999998455,0.00029999999999999997371,NULL,11,3,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-01T00:00:00.000000Z',-7200938577537872537,15.80000000000000071,0.0005000000000000000104,51.600000000000001421,300.0,40.0,10.0,0.0005000000000000000104,NULL,9,NULL,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-05T00:00:00.000000Z',5255329566723228812,15.812640000000000028,0.0005000000000000000104,51.600000000000001421,279.19999999999998863,40.0,10.0,0.0005000000000000000104,NULL,9,NULL,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-09T00:00:00.000000Z',-6078862715206455504,15.826560000000000627,0.0005000000000000000104,51.600000000000001421,258.39999999999997725,40.0,10.0,0.0005000000000000000104,NULL,9,NULL,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-13T00:00:00.000000Z',4479635937522144305,15.84176000000000073,0.0005000000000000000104,51.600000000000001421,237.59999999999999432,40.0,10.0,0.0005000000000000000104,NULL,9,NULL,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-17T00:00:00.000000Z',1796200255871285595,15.858240000000000335,0.0005000000000000000104,51.600000000000001421,216.80000000000001136,40.0,10.0,0.0005000000000000000104,NULL,9,NULL,NULL,NULL,NULL);
INSERT INTO element_sets VALUES('99001','2026-01-21T00:00:00.000000Z',-611524987655776938,15.875999999999999446,0.0005000000000000000104,51.600000000000001421,196.0,40.0,10.0,0.0005000000000000000104,NULL,9,1,NULL,NULL,NULL);
CREATE TABLE typed_orbits (
    satellite_id     TEXT NOT NULL REFERENCES satellites (id),
    file_id          INTEGER NOT NULL REFERENCES source_files (id),
    epoch_utc        TEXT NOT NULL,
    elements         TEXT NOT NULL CHECK (elements IN ('osculating', 'mean')),
    a_km             REAL NOT NULL,
    e                REAL NOT NULL,
    i_deg            REAL NOT NULL,
    raan_deg         REAL NOT NULL,
    argp_deg         REAL NOT NULL,
    mean_anomaly_deg REAL NOT NULL, stated_id TEXT,
    PRIMARY KEY (satellite_id, file_id, epoch_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO typed_orbits VALUES('held',12,'2026-01-20T00:00:00.000000Z','mean',7148.1369999999997163,0.0,98.500000000000000003,0.0,0.0,0.0,NULL);
INSERT INTO typed_orbits VALUES('low',12,'2026-01-20T00:00:00.000000Z','mean',6658.1369999999997161,0.0,51.600000000000001421,0.0,0.0,0.0,NULL);
INSERT INTO typed_orbits VALUES('mapper',7,'2026-01-25T00:00:00.000000Z','mean',7148.7600000000002184,0.0011600000000000000068,98.489999999999994885,0.0,90.0,0.0,NULL);
CREATE TABLE satellite_properties (
    satellite_id             TEXT NOT NULL REFERENCES satellites (id),
    file_id                  INTEGER NOT NULL REFERENCES source_files (id),
    -- The ballistic coefficient Cd·A/m. It wins over every other source.
    cd_area_over_mass_m2_kg  REAL,
    -- Cr·A/m, for radiation pressure and albedo.
    cr_area_over_mass_m2_kg  REAL,
    mass_kg                  REAL,
    -- The mean cross-section.
    area_m2                  REAL,
    -- The drag coefficient. It wins over the shape's.
    cd                       REAL,
    -- The radiation coefficient. It wins over the shape's.
    cr                       REAL,
    -- The length of the operational phase.
    mission_years            REAL,
    -- 1 if it can manoeuvre.
    manoeuvrable             INTEGER,
    -- 1 if it is meant to hold a frozen orbit.
    frozen                   INTEGER,
    -- The outside, from which Cd and Cr follow. The columns below are NULL without one.
    shape                    TEXT CHECK (shape IN ('sphere', 'plate', 'box', 'cylinder', 'panels')),
    -- Of a sphere or a cylinder.
    diameter_m               REAL,
    -- Of a plate, a box or a cylinder.
    length_m                 REAL,
    -- Of a plate or a box.
    width_m                  REAL,
    -- Of a box.
    height_m                 REAL,
    -- A JSON array with, for each panel, its area in m² and the three components of its outward normal.
    panels                   TEXT,
    -- The direction of flight, from the body's xy plane towards z. NULL if it tumbles.
    pitch_deg                REAL,
    -- The direction of flight, from the body's x axis towards y. NULL if it tumbles.
    yaw_deg                  REAL,
    -- Schaaf and Chambré's σ, for the molecules' momentum along the normal.
    normal_accommodation     REAL,
    -- Their τ, for momentum along the surface.
    tangential_accommodation REAL,
    wall_temperature_k       REAL,
    -- The part of the light that is reflected.
    reflectivity             REAL,
    -- The part of the reflected light that leaves as from a mirror.
    specular_fraction        REAL,
    -- The part of the absorbed light that the lit face gives off again as heat.
    reemission               REAL, created_utc TEXT, name TEXT, stated_id TEXT, area_to_mass_m2_kg REAL, own INTEGER, argp_band_deg REAL, e_band REAL, isp_s REAL, casualty_area_m2 REAL, fragments TEXT,
    PRIMARY KEY (satellite_id, file_id)
) STRICT, WITHOUT ROWID;
INSERT INTO satellite_properties VALUES('held',12,NULL,NULL,900.0,8.0,NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Held mapper',NULL,NULL,NULL,3.0,NULL,220.0,NULL,NULL);
INSERT INTO satellite_properties VALUES('low',12,NULL,NULL,4.0,0.029999999999999998889,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'Low cubesat',NULL,NULL,NULL,NULL,NULL,NULL,0.5,NULL);
INSERT INTO satellite_properties VALUES('mapper',7,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,1,'sphere',4.0,NULL,NULL,NULL,NULL,NULL,NULL,1.0,1.0,300.0,0.5,0.5,1.0,NULL,'Mapper',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE runs (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    verb          TEXT NOT NULL,
    -- A run whose process was killed stays 'running' until the next run begins.
    status        TEXT NOT NULL CHECK (status IN ('running', 'finished', 'interrupted')),
    started_utc   TEXT NOT NULL,
    ended_utc     TEXT,
    version       TEXT NOT NULL,
    -- The options by their names on the command line, with defaults filled in.
    options_json  TEXT NOT NULL,
    -- The defaults and the stale data that the whole run rests on, one to a line.
    notes         TEXT,
    -- The command that began it, without the options that cannot change a result.
    command       TEXT,
    -- How many satellites it has when it is finished.
    satellites    INTEGER,
    -- A digest of the program's version and of every file that the catalog had loaded.
    inputs_sha256 TEXT,
    -- A digest of those inputs, the options and the satellites. A run is resumed, and shards are merged, only where it is the same.
    plan_sha256   TEXT,
    -- In a shard's own file, which part of the run it holds, counted from 1.
    shard         INTEGER,
    -- The number of parts, in a shard's file and in a run that was merged from shards.
    shards        INTEGER,
    -- When 'nightly --keep-detail-days' first removed curves or samples of it.
    thinned_utc   TEXT
, series TEXT CHECK (series IN ('nightly', 'plain')), is_whole INTEGER NOT NULL DEFAULT 0, is_legacy INTEGER NOT NULL DEFAULT 0) STRICT;
INSERT INTO runs VALUES(1,'lifetime','finished','2026-12-20T05:35:26Z','2026-12-20T05:35:31Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":3}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'lifetime --satellite 99001 --as-of 2026-01-25 --gravity EGM96 --samples 3',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','372b7c0483ec04a30f7af710129d3f7bdbd9e4bd7b0006a3e00a55f82a5b4135',NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(2,'lifetime','finished','2026-12-20T05:35:33Z','2026-12-20T05:35:36Z','1.0.0','{"as-of":"2026-01-26T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":1,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 22 days before the as-of date.','\n',char(10)),'lifetime --as-of 2026-01-26 --gravity egm96 --horizon-years 1',2,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','66311a097d7901af8d39de4a227e7352f9cfaf5249d76f51cb5f32db0705e225',NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(3,'hindcast','finished','2026-12-20T05:35:39Z','2026-12-20T05:35:40Z','1.0.0','{"as-of":"2026-12-20T05:35:37Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0,"lead-days":"40"}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 52 days before the as-of date.','\n',char(10)),'hindcast --lead-days 40 --gravity egm96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','086b258197438eabe8f2709def34e8a9ad74ac5206f9d7c8105f4ed55333b623',NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(4,'comply','finished','2026-12-20T05:35:42Z','2026-12-20T05:35:44Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0,"rule":"fcc","mission-years":null,"manoeuvrable":null}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'comply --satellite 99001 --rule fcc --as-of 2026-01-25 --gravity EGM96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','45b8554d9ddcb235bad5cb5fd04b728f9ca07cdb04d97149e6eaf8625dc8d3ae',NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(5,'frozen','finished','2026-12-20T05:35:45Z','2026-12-20T05:35:45Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":70,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"theory":"averaged","compare":true,"days":10,"argp-band":10,"e-band":null,"latitude-deg":0,"target-a-km":null,"brief":false}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'frozen --satellite mapper --compare --days 10 --as-of 2026-01-25 --gravity EGM96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','d38539d31dce3eb6f0e4ff5b2e7ee95b20427b5f69fe7db63c474f701015a2cd',NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(6,'frozen design','finished','2026-12-20T05:35:46Z','2026-12-20T05:35:46Z','1.0.0','{"a-km":"7148","i-deg":"98","ltan":null,"repeat":null,"raan-deg":null,"epoch":"2026-12-20T00:00:00Z","theory":"averaged","gravity":"EGM96","degree":70}','Running on the built-in EGM96 gravity field: the catalog has no file of it.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(7,'propagate','finished','2026-12-20T05:35:46Z','2026-12-20T05:35:46Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":8,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"days":0.001,"step-s":60,"method":"numerical","reentry-km":120,"tolerance-m":null,"formulation":null,"integrator":null,"steps-per-orbit":null,"fixed-axis":false,"solar-time":"mean","shadow":"conical","love-number":null}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.\nThe catalog has no Earth orientation for these dates: UT1 is taken as UTC, with no polar motion.','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,1);
INSERT INTO runs VALUES(8,'comply','finished','2026-12-24T19:50:59Z','2026-12-24T19:51:00Z','1.1.0','{"as-of":"2026-01-22T00:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":2,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","horizon-years":100,"reentry-km":120,"method":"averaged","samples":0,"rule":"fcc","mission-years":null,"manoeuvrable":null}','The observed solar flux is stale: it ends on 2026-01-04, 18 days before the as-of date.','comply --satellite low --as-of 2026-01-22T00:00:00Z --rule fcc',1,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','799f7d0cc90cd892386f0f4a174b90418e55f969fe2ee910634d79e1238ec426',NULL,NULL,NULL,'plain',0,0);
INSERT INTO runs VALUES(9,'lifetime','finished','2026-12-24T19:51:01Z','2026-12-24T19:51:01Z','1.1.0','{"as-of":"2026-01-22T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":2,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","horizon-years":1,"reentry-km":120,"method":"averaged","samples":0}','The observed solar flux is stale: it ends on 2026-01-04, 18 days before the as-of date.','nightly --as-of 2026-01-22T12:00:00Z --horizon-years 1',5,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','2ded30828f4007b3cfdff49f748be6b0191ed5466765b9c5a396c02fd3ed45c8',NULL,NULL,'2026-12-24T19:51:04Z','nightly',1,0);
INSERT INTO runs VALUES(10,'frozen','finished','2026-12-24T19:51:01Z','2026-12-24T19:51:02Z','1.1.0','{"as-of":"2026-01-22T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","theory":"averaged","days":365,"argp-band":10,"e-band":null,"latitude-deg":0,"target-a-km":null,"own-boxes":true,"compare":false,"brief":true}','The observed solar flux is stale: it ends on 2026-01-04, 18 days before the as-of date.','nightly --as-of 2026-01-22T12:00:00Z --horizon-years 1',3,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','e94905fc49b393da7924e36df01cb8f07a6f5e9cebce252a74544087d431bd03',NULL,NULL,'2026-12-24T19:51:05Z','nightly',1,0);
INSERT INTO runs VALUES(11,'comply','finished','2026-12-24T19:51:02Z','2026-12-24T19:51:02Z','1.1.0','{"as-of":"2026-01-22T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":2,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","horizon-years":100,"reentry-km":120,"method":"averaged","samples":0,"rule":"fcc","mission-years":null,"manoeuvrable":null}','The observed solar flux is stale: it ends on 2026-01-04, 18 days before the as-of date.','comply --satellite low --as-of 2026-01-22T12:00:00Z --rule fcc',1,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','e61d522b3c51878205f5fe1992e618408fd12ca5073466d783a1a0f663e36920',NULL,NULL,NULL,'plain',0,0);
INSERT INTO runs VALUES(12,'lifetime','finished','2026-12-24T19:51:04Z','2026-12-24T19:51:05Z','1.1.0','{"as-of":"2026-01-23T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":2,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","horizon-years":1,"reentry-km":120,"method":"averaged","samples":0}','The observed solar flux is stale: it ends on 2026-01-04, 19 days before the as-of date.','nightly --as-of 2026-01-23T12:00:00Z --horizon-years 1',5,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','a74ba2d0e8443aa736debc2888227d8f9dd22cdd10d1ce9fb344c1f52a0e17f0',NULL,NULL,NULL,'nightly',1,0);
INSERT INTO runs VALUES(13,'frozen','finished','2026-12-24T19:51:05Z','2026-12-24T19:51:05Z','1.1.0','{"as-of":"2026-01-23T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","theory":"averaged","days":365,"argp-band":10,"e-band":null,"latitude-deg":0,"target-a-km":null,"own-boxes":true,"compare":false,"brief":true}','The observed solar flux is stale: it ends on 2026-01-04, 19 days before the as-of date.','nightly --as-of 2026-01-23T12:00:00Z --horizon-years 1',3,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','ac709fe8190db9f69887d6ac64422f1f77ce615f545a104821be7ecd5d8cca5c',NULL,NULL,NULL,'nightly',1,0);
INSERT INTO runs VALUES(14,'comply','finished','2026-12-24T19:51:05Z','2026-12-24T19:51:06Z','1.1.0','{"as-of":"2026-01-23T12:00:00Z","solar":"forecast","gravity":"TOY","degree":2,"order":2,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"like":null,"density-correction":"auto","co2":"auto","horizon-years":100,"reentry-km":120,"method":"averaged","samples":0,"rule":"fcc","mission-years":null,"manoeuvrable":null}','The observed solar flux is stale: it ends on 2026-01-04, 19 days before the as-of date.','comply --satellite low --as-of 2026-01-23T12:00:00Z --rule fcc',1,'75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2','b228e1e2907c6f2575080ad1ec0b857590659bd970e35c14913aceecc8b6668a',NULL,NULL,NULL,'plain',0,0);
CREATE TABLE run_files (
    run_id  INTEGER NOT NULL REFERENCES runs (id),
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (run_id, file_id)
) STRICT, WITHOUT ROWID;
INSERT INTO run_files VALUES(1,3);
INSERT INTO run_files VALUES(1,4);
INSERT INTO run_files VALUES(1,6);
INSERT INTO run_files VALUES(1,8);
INSERT INTO run_files VALUES(1,9);
INSERT INTO run_files VALUES(2,3);
INSERT INTO run_files VALUES(2,4);
INSERT INTO run_files VALUES(2,6);
INSERT INTO run_files VALUES(2,7);
INSERT INTO run_files VALUES(2,8);
INSERT INTO run_files VALUES(2,9);
INSERT INTO run_files VALUES(3,3);
INSERT INTO run_files VALUES(3,4);
INSERT INTO run_files VALUES(3,6);
INSERT INTO run_files VALUES(3,8);
INSERT INTO run_files VALUES(3,9);
INSERT INTO run_files VALUES(4,3);
INSERT INTO run_files VALUES(4,4);
INSERT INTO run_files VALUES(4,6);
INSERT INTO run_files VALUES(4,8);
INSERT INTO run_files VALUES(4,9);
INSERT INTO run_files VALUES(5,3);
INSERT INTO run_files VALUES(5,4);
INSERT INTO run_files VALUES(5,6);
INSERT INTO run_files VALUES(5,7);
INSERT INTO run_files VALUES(5,8);
INSERT INTO run_files VALUES(7,3);
INSERT INTO run_files VALUES(7,4);
INSERT INTO run_files VALUES(7,6);
INSERT INTO run_files VALUES(7,7);
INSERT INTO run_files VALUES(7,8);
INSERT INTO run_files VALUES(8,3);
INSERT INTO run_files VALUES(8,4);
INSERT INTO run_files VALUES(8,6);
INSERT INTO run_files VALUES(8,8);
INSERT INTO run_files VALUES(8,10);
INSERT INTO run_files VALUES(8,12);
INSERT INTO run_files VALUES(8,14);
INSERT INTO run_files VALUES(8,15);
INSERT INTO run_files VALUES(9,3);
INSERT INTO run_files VALUES(9,4);
INSERT INTO run_files VALUES(9,6);
INSERT INTO run_files VALUES(9,7);
INSERT INTO run_files VALUES(9,8);
INSERT INTO run_files VALUES(9,9);
INSERT INTO run_files VALUES(9,10);
INSERT INTO run_files VALUES(9,11);
INSERT INTO run_files VALUES(9,12);
INSERT INTO run_files VALUES(10,3);
INSERT INTO run_files VALUES(10,4);
INSERT INTO run_files VALUES(10,6);
INSERT INTO run_files VALUES(10,7);
INSERT INTO run_files VALUES(10,8);
INSERT INTO run_files VALUES(10,10);
INSERT INTO run_files VALUES(10,12);
INSERT INTO run_files VALUES(11,3);
INSERT INTO run_files VALUES(11,4);
INSERT INTO run_files VALUES(11,6);
INSERT INTO run_files VALUES(11,8);
INSERT INTO run_files VALUES(11,10);
INSERT INTO run_files VALUES(11,12);
INSERT INTO run_files VALUES(11,14);
INSERT INTO run_files VALUES(11,15);
INSERT INTO run_files VALUES(12,3);
INSERT INTO run_files VALUES(12,4);
INSERT INTO run_files VALUES(12,6);
INSERT INTO run_files VALUES(12,7);
INSERT INTO run_files VALUES(12,8);
INSERT INTO run_files VALUES(12,9);
INSERT INTO run_files VALUES(12,10);
INSERT INTO run_files VALUES(12,11);
INSERT INTO run_files VALUES(12,12);
INSERT INTO run_files VALUES(13,3);
INSERT INTO run_files VALUES(13,4);
INSERT INTO run_files VALUES(13,6);
INSERT INTO run_files VALUES(13,7);
INSERT INTO run_files VALUES(13,8);
INSERT INTO run_files VALUES(13,10);
INSERT INTO run_files VALUES(13,12);
INSERT INTO run_files VALUES(14,3);
INSERT INTO run_files VALUES(14,4);
INSERT INTO run_files VALUES(14,6);
INSERT INTO run_files VALUES(14,8);
INSERT INTO run_files VALUES(14,10);
INSERT INTO run_files VALUES(14,12);
INSERT INTO run_files VALUES(14,14);
INSERT INTO run_files VALUES(14,15);
CREATE TABLE run_progress (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    -- Why its analysis failed, if it did.
    failure      TEXT,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE snapshot_selection (
    -- An array of ids, or NULL for every satellite.
    satellite_ids_json TEXT,
    -- The ids of the files that were named with the command.
    file_ids_json      TEXT NOT NULL
, named_sets_json TEXT) STRICT;
CREATE TABLE lifetime_forecasts (
    satellite_id                  TEXT NOT NULL REFERENCES satellites (id),
    run_id                        INTEGER NOT NULL REFERENCES runs (id),
    -- Nothing dated from this time on was used, unless the run asked for hindsight.
    as_of                         TEXT NOT NULL,
    -- The epoch of the orbit that the forecast starts from.
    epoch_utc                     TEXT,
    -- What happens to the median case.
    outcome                       TEXT NOT NULL CHECK (outcome IN ('reentry', 'beyond_horizon', 'failed')),
    -- The median, counted from epoch_utc.
    lifetime_days                 REAL,
    reentry_utc                   TEXT,
    -- The window: one chance in twenty of coming down before p05, and one after p95. An end beyond the horizon is NULL.
    reentry_p05_utc               TEXT,
    reentry_p95_utc               TEXT,
    -- Mean heights above the equatorial radius at the epoch.
    perigee_km                    REAL,
    apogee_km                     REAL,
    -- The ballistic coefficient, and one standard deviation of it.
    cd_area_over_mass_m2_kg       REAL,
    cd_area_over_mass_sigma_m2_kg REAL,
    cr_area_over_mass_m2_kg       REAL,
    -- 'given' by the user, fitted to the element 'history', matched to one 'element_set', from stated 'properties', or the 'default'.
    ballistic_source              TEXT,
    -- 1 if it is holding or raising its orbit: the forecast then says what happens if that stops at the epoch. NULL for a typed or a high orbit.
    manoeuvring                   INTEGER,
    -- The sources of solar activity over the lifetime, in order of first use.
    solar_source                  TEXT,
    -- Why it failed, or what was assumed.
    message                       TEXT, solar_source_id INTEGER, message_id INTEGER, thrust TEXT CHECK (thrust IN ('lowering', 'climbing') OR thrust = 'holding'), descent_km_day REAL, is_best_estimate INTEGER, convention_reentry_utc TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_forecasts VALUES('69002',9,'2026-01-22T12:00:00Z','2026-01-21T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,415.24885479323660319,433.7627146499752939,0.010613660559098979374,0.0010146788204010302909,0.0062717085121948516063,'history',1,NULL,NULL,3,1,'holding',NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('69002',12,'2026-01-23T12:00:00Z','2026-01-21T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,415.24885479323660319,433.7627146499752939,0.010613660559098979374,0.0010146788204010302909,0.0062717085121948516063,'history',1,'climatology','Set aside until a later set confirms it: the element set of 2026-01-22 00:00 (its plane is 5.0° off). It raised its orbit by 2026-01-15; the forecast is for no more thrust.',NULL,NULL,'holding',NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('99001',1,'2026-01-25T00:00:00Z','2026-01-21T00:00:00.000000Z','reentry',31.067944678019870253,'2026-02-21T01:37:50Z','2026-02-17T03:17:10Z','2026-03-01T13:34:22Z',301.12246182280591711,317.94223858804718928,0.015933137614426440276,0.0015277021698271923792,0.0094150358630701695694,'history',0,'climatology',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO lifetime_forecasts VALUES('99001',2,'2026-01-26T00:00:00Z','2026-01-21T00:00:00.000000Z','reentry',33.802651392264223772,'2026-02-23T19:15:49Z','2026-02-15T14:29:12Z','2026-03-06T09:50:22Z',301.12246182280591711,317.94223858804718928,0.015933137614426440276,0.0015277021698271923792,0.0094150358630701695694,'history',0,'climatology',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO lifetime_forecasts VALUES('99001',9,'2026-01-22T12:00:00Z','2026-01-21T00:00:00.000000Z','reentry',33.922248688558184425,'2026-02-23T22:08:02Z','2026-02-16T20:57:10Z','2026-03-05T19:07:03Z',301.12246182280591711,317.94223858804718928,0.021139962783101571425,0.0021115898534093294029,0.012491796190014564302,'history',0,NULL,NULL,3,NULL,NULL,NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('99001',12,'2026-01-23T12:00:00Z','2026-01-21T00:00:00.000000Z','reentry',33.906189182573172047,'2026-02-23T21:44:55Z','2026-02-16T21:12:01Z','2026-03-05T18:29:00Z',301.12246182280591711,317.94223858804718928,0.021139962783101571425,0.0021115898534093294029,0.012491796190014564302,'history',0,'climatology',NULL,NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('held',9,'2026-01-22T12:00:00Z','2026-01-20T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,770.0,770.0,0.019555555555555558661,0.0074311111111111122912,0.011555555555555556759,'properties',NULL,NULL,NULL,3,2,NULL,NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('held',12,'2026-01-23T12:00:00Z','2026-01-20T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,770.0,770.0,0.019555555555555558661,0.0074311111111111122912,0.011555555555555556759,'properties',NULL,'climatology','Read as mean: mean height 770.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density.',NULL,NULL,NULL,NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('low',9,'2026-01-22T12:00:00Z','2026-01-20T00:00:00.000000Z','reentry',22.478821353040359554,'2026-02-11T11:29:30Z','2026-01-31T07:18:10Z','2026-03-04T22:06:52Z',280.0,280.0,0.016500000000000000777,0.0062700000000000003994,0.0097499999999999999861,'properties',NULL,NULL,NULL,3,4,NULL,NULL,1,'2026-02-07T06:09:16Z');
INSERT INTO lifetime_forecasts VALUES('low',12,'2026-01-23T12:00:00Z','2026-01-20T00:00:00.000000Z','reentry',22.473567471827070817,'2026-02-11T11:21:56Z','2026-01-31T07:11:17Z','2026-03-04T21:25:24Z',280.0,280.0,0.016500000000000000777,0.0062700000000000003994,0.0097499999999999999861,'properties',NULL,'climatology','Read as mean: mean height 280.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density. The plain convention gives 2026-02-07.',NULL,NULL,NULL,NULL,1,'2026-02-07T06:10:30Z');
INSERT INTO lifetime_forecasts VALUES('mapper',2,'2026-01-26T00:00:00Z','2026-01-25T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,762.33043839999936608,778.91556160000061481,0.017782602667334258816,0.0,0.011170107212763707993,'given',NULL,'climatology',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO lifetime_forecasts VALUES('mapper',9,'2026-01-22T12:00:00Z','2026-01-25T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,762.33043839999936608,778.91556160000061481,0.017782602667334258816,0.0035565205334668519368,0.011170107212763707993,'given',NULL,NULL,NULL,3,5,NULL,NULL,1,NULL);
INSERT INTO lifetime_forecasts VALUES('mapper',12,'2026-01-23T12:00:00Z','2026-01-25T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,762.33043839999936608,778.91556160000061481,0.017782602667334258816,0.0035565205334668519368,0.011170107212763707993,'given',NULL,'climatology','Read as mean: mean height 770.6 km. Best estimate, in the corrected density.',NULL,NULL,NULL,NULL,1,NULL);
CREATE TABLE lifetime_curves (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    time_utc     TEXT NOT NULL,
    perigee_km   REAL NOT NULL,
    apogee_km    REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, time_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_curves VALUES(1,'99001','2026-01-21T00:00:00Z',301.12200000000001408,317.94200000000000726);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-01-24T17:37:45Z',295.33499999999997955,312.52600000000001045);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-01-28T06:01:11Z',289.00900000000001456,306.92200000000002546);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-01-31T05:13:56Z',282.90100000000001046,301.64100000000001954);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-02T17:41:31Z',277.12400000000002365,296.58499999999997953);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-04T22:34:10Z',271.58199999999999363,291.56999999999999317);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-06T21:37:55Z',266.17300000000000182,286.46499999999997499);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-10T04:10:05Z',255.76699999999999591,276.09199999999998454);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-12T16:17:46Z',245.98099999999999453,265.82999999999998407);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-14T13:57:15Z',236.79400000000001113,255.91399999999998725);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-16T00:44:55Z',228.18299999999999271,246.47800000000000862);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-17T14:21:57Z',216.18500000000000227,233.20799999999999841);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-18T15:55:27Z',205.18600000000000705,220.98599999999998999);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-19T09:28:59Z',195.0689999999999884,209.72599999999999909);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-19T21:38:38Z',185.74999999999999999,199.34800000000001319);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-20T06:06:55Z',177.16200000000000613,189.7810000000000059);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-20T13:36:12Z',166.73400000000000887,178.15700000000001068);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-20T17:18:03Z',159.61799999999999499,170.21199999999998908);
INSERT INTO lifetime_curves VALUES(1,'99001','2026-02-21T01:37:50Z',120.0,120.0);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-01-21T00:00:00Z',301.12200000000001408,317.94200000000000726);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-01-25T01:31:07Z',295.33499999999997955,312.52600000000001045);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-01-28T21:20:15Z',289.00900000000001456,306.92200000000002546);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-01T02:49:06Z',282.90100000000001046,301.64100000000001954);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-03T20:36:00Z',277.12400000000002365,296.58499999999997953);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-06T06:07:55Z',271.58199999999999363,291.56999999999999317);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-08T09:20:14Z',266.17300000000000182,286.46499999999997499);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-11T22:47:10Z',255.76699999999999591,276.09199999999998454);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-14T16:12:25Z',245.98099999999999453,265.82999999999998407);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-16T17:53:02Z',236.79400000000001113,255.91399999999998725);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-18T07:44:28Z',228.18299999999999271,246.47800000000000862);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-20T00:40:11Z',216.18500000000000227,233.20799999999999841);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-21T04:28:39Z',205.18600000000000705,220.98599999999998999);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-21T23:34:56Z',195.0689999999999884,209.72599999999999909);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-22T12:48:48Z',185.74999999999999999,199.34800000000001319);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-22T22:01:50Z',177.16200000000000613,189.7810000000000059);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-23T06:10:39Z',166.73400000000000887,178.15700000000001068);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-23T10:12:02Z',159.61799999999999499,170.21199999999998908);
INSERT INTO lifetime_curves VALUES(2,'99001','2026-02-23T19:15:49Z',120.0,120.0);
INSERT INTO lifetime_curves VALUES(2,'mapper','2026-01-25T00:00:00Z',762.33000000000004092,778.91600000000005363);
INSERT INTO lifetime_curves VALUES(2,'mapper','2026-05-03T23:33:13Z',762.07899999999995088,778.7259999999999991);
INSERT INTO lifetime_curves VALUES(2,'mapper','2026-08-10T23:27:04Z',761.86500000000000908,778.66800000000000636);
INSERT INTO lifetime_curves VALUES(2,'mapper','2026-11-17T23:56:48Z',761.69100000000003092,778.56100000000003549);
INSERT INTO lifetime_curves VALUES(2,'mapper','2027-01-25T06:00:00Z',761.7440000000000282,778.32399999999995541);
INSERT INTO lifetime_curves VALUES(12,'69002','2026-01-21T00:00:00Z',415.24900000000002364,433.76299999999997679);
INSERT INTO lifetime_curves VALUES(12,'69002','2026-04-14T08:45:08Z',407.81499999999999772,424.59800000000001317);
INSERT INTO lifetime_curves VALUES(12,'69002','2026-07-18T01:49:12Z',400.82400000000001226,416.86700000000001865);
INSERT INTO lifetime_curves VALUES(12,'69002','2026-10-19T11:33:14Z',393.25200000000000955,409.228999999999985);
INSERT INTO lifetime_curves VALUES(12,'69002','2027-01-07T05:27:04Z',386.10700000000002774,399.61399999999997589);
INSERT INTO lifetime_curves VALUES(12,'69002','2027-01-21T06:00:00Z',385.06999999999999317,397.9830000000000041);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-01-21T00:00:00Z',301.12200000000001408,317.94200000000000726);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-01-25T03:05:07Z',295.83899999999999862,311.89999999999997726);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-01-28T23:16:14Z',290.05599999999998318,305.6279999999999859);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-01T06:05:33Z',284.33100000000001727,299.63999999999998634);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-04T01:13:54Z',278.85199999999997545,293.97199999999997998);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-06T12:10:02Z',273.52899999999999635,288.42899999999997361);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-08T16:43:15Z',268.27999999999997272,282.90300000000002);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-12T08:41:13Z',257.92300000000000182,271.910000000000025);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-15T02:56:17Z',248.02299999999999613,261.46399999999999862);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-17T04:13:13Z',238.69300000000001204,251.72900000000001342);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-18T17:15:36Z',229.91700000000000159,242.63300000000000977);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-20T09:00:54Z',217.71799999999998931,229.98699999999999477);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-21T12:01:10Z',206.52400000000000091,218.23900000000000431);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-22T06:28:53Z',196.17199999999999703,207.18199999999998795);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-22T18:58:41Z',186.62899999999999068,196.88700000000000045);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-23T03:26:58Z',177.85800000000000409,187.35499999999998976);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-23T10:42:56Z',167.23400000000000886,175.73900000000000432);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-23T12:01:27Z',164.75600000000000022,173.02000000000001023);
INSERT INTO lifetime_curves VALUES(12,'99001','2026-02-23T21:44:55Z',120.0,120.0);
INSERT INTO lifetime_curves VALUES(12,'held','2026-01-20T00:00:00Z',770.0,770.0);
INSERT INTO lifetime_curves VALUES(12,'held','2026-04-28T23:24:07Z',769.77899999999999636,769.7939999999999827);
INSERT INTO lifetime_curves VALUES(12,'held','2026-08-05T23:06:26Z',769.57500000000004548,769.74400000000002819);
INSERT INTO lifetime_curves VALUES(12,'held','2026-11-12T23:21:29Z',769.39599999999995815,769.66600000000005366);
INSERT INTO lifetime_curves VALUES(12,'held','2027-01-20T06:00:00Z',769.41899999999998271,769.46199999999998907);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-20T00:00:00Z',280.0,280.0);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-22T07:22:41Z',274.98099999999999455,276.15300000000002);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-24T11:59:53Z',269.76100000000002409,272.09399999999999409);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-26T11:27:01Z',264.66300000000001092,267.99900000000002363);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-28T06:22:53Z',259.69200000000000727,263.83300000000002682);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-29T21:10:08Z',254.85499999999998977,259.59600000000000363);
INSERT INTO lifetime_curves VALUES(12,'low','2026-01-31T08:14:26Z',250.12600000000000477,255.28299999999998703);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-02T20:09:12Z',240.96899999999999409,246.53600000000000136);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-04T19:44:44Z',232.19599999999999794,237.83400000000000317);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-06T08:46:49Z',223.83199999999999364,229.39699999999999136);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-07T13:18:00Z',215.90700000000001069,221.34399999999999409);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-08T11:14:47Z',208.39099999999999113,213.65700000000001068);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-09T04:02:45Z',201.25299999999998589,206.32699999999999818);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-09T22:03:02Z',191.26300000000000522,196.04499999999998749);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-10T10:05:23Z',182.09200000000001296,186.58899999999999864);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-10T18:12:36Z',173.65999999999999659,177.882000000000005);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-10T23:43:08Z',165.90799999999998703,169.86500000000000909);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-11T02:22:43Z',161.08500000000000795,164.87100000000000931);
INSERT INTO lifetime_curves VALUES(12,'low','2026-02-11T11:21:56Z',120.0,120.0);
INSERT INTO lifetime_curves VALUES(12,'mapper','2026-01-25T00:00:00Z',762.33000000000004092,778.91600000000005363);
INSERT INTO lifetime_curves VALUES(12,'mapper','2026-05-04T00:22:16Z',762.14400000000000544,778.7010000000000218);
INSERT INTO lifetime_curves VALUES(12,'mapper','2026-08-11T01:06:42Z',762.08799999999996543,778.52200000000004818);
INSERT INTO lifetime_curves VALUES(12,'mapper','2026-11-18T02:28:11Z',761.85000000000002275,778.50699999999994817);
INSERT INTO lifetime_curves VALUES(12,'mapper','2027-01-25T06:00:00Z',761.82200000000000273,778.37099999999998091);
CREATE TABLE lifetime_samples (
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    -- From 0.
    sample                  INTEGER NOT NULL,
    -- Which of the run's solar futures it met.
    solar_member            INTEGER NOT NULL,
    -- The coefficient that was drawn, which carries the error of the density model too.
    cd_area_over_mass_m2_kg REAL NOT NULL,
    -- NULL beyond the horizon.
    lifetime_days           REAL,
    reentry_utc             TEXT,
    PRIMARY KEY (run_id, satellite_id, sample)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_samples VALUES(1,'99001',0,0,0.021290265565535419767,31.067944678019870253,'2026-02-21T01:37:50Z');
INSERT INTO lifetime_samples VALUES(1,'99001',1,1,0.016141274556194445261,27.136917588376888942,'2026-02-17T03:17:10Z');
INSERT INTO lifetime_samples VALUES(1,'99001',2,2,0.015590217418303804752,39.565527958073822389,'2026-03-01T13:34:22Z');
CREATE TABLE ballistic_arcs (
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    start_utc               TEXT NOT NULL,
    end_utc                 TEXT NOT NULL,
    -- The coefficient that explains this arc's loss of height alone. It is negative where the orbit rose.
    cd_area_over_mass_m2_kg REAL NOT NULL,
    -- 0 if the arc was left out, as a manoeuvre or an outlier.
    used                    INTEGER NOT NULL,
    PRIMARY KEY (run_id, satellite_id, start_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO ballistic_arcs VALUES(1,'99001','2026-01-01T00:00:00Z','2026-01-05T00:00:00Z',0.015371778964572847814,1);
INSERT INTO ballistic_arcs VALUES(1,'99001','2026-01-05T00:00:00Z','2026-01-13T00:00:00Z',0.016126351635956642088,1);
INSERT INTO ballistic_arcs VALUES(1,'99001','2026-01-13T00:00:00Z','2026-01-21T00:00:00Z',0.015985711389765649981,1);
INSERT INTO ballistic_arcs VALUES(2,'99001','2026-01-01T00:00:00Z','2026-01-05T00:00:00Z',0.015371778964572847814,1);
INSERT INTO ballistic_arcs VALUES(2,'99001','2026-01-05T00:00:00Z','2026-01-13T00:00:00Z',0.016126351635956642088,1);
INSERT INTO ballistic_arcs VALUES(2,'99001','2026-01-13T00:00:00Z','2026-01-21T00:00:00Z',0.015985711389765649981,1);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-01T00:00:00Z','2026-01-04T00:00:00Z',0.009917242270461732595,1);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-04T00:00:00Z','2026-01-09T00:00:00Z',0.0098247892733142501431,1);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-09T00:00:00Z','2026-01-14T00:00:00Z',0.010085057534948130633,1);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-14T00:00:00Z','2026-01-15T00:00:00Z',-0.64622826700359325968,0);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-15T00:00:00Z','2026-01-16T00:00:00Z',0.01162484836362674169,1);
INSERT INTO ballistic_arcs VALUES(12,'69002','2026-01-16T00:00:00Z','2026-01-21T00:00:00Z',0.012023537708248965491,1);
INSERT INTO ballistic_arcs VALUES(12,'99001','2026-01-01T00:00:00Z','2026-01-05T00:00:00Z',0.019438325421394633818,1);
INSERT INTO ballistic_arcs VALUES(12,'99001','2026-01-05T00:00:00Z','2026-01-13T00:00:00Z',0.021100973460605264298,1);
INSERT INTO ballistic_arcs VALUES(12,'99001','2026-01-13T00:00:00Z','2026-01-21T00:00:00Z',0.021650067873293668552,1);
CREATE TABLE satellite_listings (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    -- celestrak, space-track or user.
    source       TEXT NOT NULL,
    digest       INTEGER NOT NULL,
    name         TEXT,
    object_type  TEXT CHECK (object_type IN ('payload', 'rocket_body') OR object_type = 'debris'),
    launch_date  TEXT,
    decay_date   TEXT,
    issued_utc   TEXT NOT NULL,
    file_id      INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER, designator TEXT, stated_id TEXT, ops_status_code TEXT, radar_size TEXT CHECK (radar_size IN ('small', 'medium') OR radar_size = 'large'),
    PRIMARY KEY (satellite_id, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO satellite_listings VALUES('99001','user',3687864359314635578,NULL,NULL,NULL,'2026-02-25','2026-12-20T05:35:16.915801Z',1,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE monthly_values (
    -- The first day of the month.
    date       TEXT NOT NULL,
    -- f107_observed and f107_adjusted in sfu; sunspot_number, sunspot_north and sunspot_south; sunspot_smoothed, sunspot_smoothed_north
    -- and sunspot_smoothed_south, over 13 months; and sunspot_number_v1 and sunspot_smoothed_v1 for version 1.
    series     TEXT NOT NULL,
    source     TEXT NOT NULL,
    digest     INTEGER NOT NULL,
    value      REAL NOT NULL,
    definitive INTEGER NOT NULL,
    issued_utc TEXT NOT NULL,
    file_id    INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, series, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO monthly_values VALUES('2026-01-01','sunspot_number','silso',2091398531861075029,100.0,0,'2026-02-01T00:00:00.000000Z',6,NULL);
CREATE TABLE leap_second_values (
    date            TEXT NOT NULL,
    source          TEXT NOT NULL,
    tai_minus_utc_s INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, source, tai_minus_utc_s)
) STRICT, WITHOUT ROWID;
INSERT INTO leap_second_values VALUES('2015-07-01','iers',36,'2017-01-02T00:00:00.000000Z',5,NULL);
INSERT INTO leap_second_values VALUES('2017-01-01','iers',37,'2017-01-02T00:00:00.000000Z',5,NULL);
CREATE TABLE earth_orientation_values (
    date            TEXT NOT NULL,
    digest          INTEGER NOT NULL,
    ut1_minus_utc_s REAL NOT NULL,
    pole_x_arcsec   REAL NOT NULL,
    pole_y_arcsec   REAL NOT NULL,
    predicted       INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id), also_in INTEGER,
    PRIMARY KEY (date, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO earth_orientation_values VALUES('2026-01-01',5797754937474590362,0.070000000000000006661,0.10000000000000000555,0.29999999999999998889,0,'2026-01-02T00:00:00.000000Z',2,NULL);
CREATE TABLE downloads (
    -- The source's url as the list of sources gives it.
    url            TEXT PRIMARY KEY,
    name           TEXT NOT NULL,
    -- When the publisher was last asked. It is stored before the request, so that a killed process still keeps the interval.
    asked_utc      TEXT,
    -- The source is not asked before this time, because its server refused a request or said when to come back.
    held_until_utc TEXT,
    -- Why the last attempt failed; NULL if it did not.
    failure        TEXT,
    -- When a download was last loaded, or the server said that it had nothing newer.
    succeeded_utc  TEXT,
    -- The address of the last download that was loaded, and its HTTP validators for the next conditional request.
    fetched_url    TEXT,
    etag           TEXT,
    last_modified  TEXT
) STRICT, WITHOUT ROWID;
INSERT INTO downloads VALUES('https://example.org/flux.txt','flux','2026-01-25T03:00:00Z',NULL,NULL,'2026-01-25T03:00:00Z','https://example.org/flux.txt','"1"',NULL);
CREATE TABLE hindcast_forecasts (
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    -- The forecast starts from the newest element set of at least this many days before the decay date.
    lead_days               INTEGER NOT NULL,
    -- The day after that set. Nothing dated from then on was used, unless the run asked for hindsight.
    as_of                   TEXT NOT NULL,
    epoch_utc               TEXT NOT NULL,
    -- As the catalog had it when the run was made.
    decay_date              TEXT NOT NULL,
    outcome                 TEXT NOT NULL CHECK (outcome IN ('reentry', 'beyond_horizon', 'failed')),
    reentry_utc             TEXT,
    reentry_p05_utc         TEXT,
    reentry_p95_utc         TEXT,
    cd_area_over_mass_m2_kg REAL,
    ballistic_source        TEXT,
    manoeuvring             INTEGER,
    message                 TEXT,
    PRIMARY KEY (run_id, satellite_id, lead_days)
) STRICT, WITHOUT ROWID;
INSERT INTO hindcast_forecasts VALUES(3,'99001',40,'2026-01-14T00:00:00Z','2026-01-13T00:00:00.000000Z','2026-02-25','reentry','2026-02-24T01:39:38Z','2026-02-13T05:56:44Z','2026-03-09T22:50:04Z',0.015891105773897469533,'history',0,NULL);
CREATE TABLE compliance_checks (
    satellite_id                  TEXT NOT NULL REFERENCES satellites (id),
    run_id                        INTEGER NOT NULL REFERENCES runs (id),
    -- 'iadc' (also ISO 24113 and NASA-STD-8719.14), 'fcc', 'esa' or 'france'.
    rule                          TEXT NOT NULL,
    -- Nothing dated from this time on was used, unless the run asked for hindsight.
    as_of                         TEXT NOT NULL,
    -- When the rule's clock starts: at the end of the mission, or at injection.
    start_utc                     TEXT,
    limit_years                   REAL,
    -- From start_utc to re-entry, without any margin. 0 if it is down before start_utc, and NULL beyond the horizon.
    lifetime_years                REAL,
    -- Which statistic lifetime_years is, such as 'median of 11 yearly starts'.
    statistic                     TEXT,
    -- The share of equally likely cases, from 0 to 1, that are down within the limit less the rule's margin.
    probability                   REAL,
    -- The rules ask for more than a short lifetime, so no verdict says that a satellite is compliant.
    verdict                       TEXT NOT NULL
        CHECK (verdict IN ('lifetime criterion met', 'lifetime criterion not met', 'cannot tell', 'too close to call', 'graveyard criterion met', 'graveyard criterion not met', 'not applicable', 'failed')),
    -- Where it is not met: the highest mean perigee height that would meet it with the same apogee, and the burn at apogee to get there.
    disposal_perigee_km           REAL,
    disposal_delta_v_m_s          REAL,
    -- Or, on the same orbit, the least mean cross-section (NULL without a stated area or mass) and the least ballistic coefficient.
    least_area_m2                 REAL,
    least_cd_area_over_mass_m2_kg REAL,
    -- The ballistic coefficient that lifetime_years was found with.
    cd_area_over_mass_m2_kg       REAL,
    -- The sources of solar activity over the lifetime, in order of first use.
    solar_source                  TEXT,
    -- Why it failed, or what was assumed.
    message                       TEXT, probability_lower REAL, probability_upper REAL, disposal_propellant_kg REAL, least_raise_km REAL, plan_perigee_km REAL, plan_delta_v_m_s REAL, plan_propellant_kg REAL, basis TEXT CHECK (basis IN ('best_estimate', 'convention')), collision_verdict TEXT CHECK (collision_verdict IN ('met', 'not met', 'not assessed')), casualty_verdict TEXT CHECK (casualty_verdict IN ('met', 'not met', 'not assessed')),
    PRIMARY KEY (satellite_id, rule, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO compliance_checks VALUES('99001',4,'fcc','2026-01-25T00:00:00Z','2026-01-21T00:00:00Z',5.0,0.091930740111679759563,'median',1.0,'lifetime criterion met',NULL,NULL,NULL,NULL,0.015933137614426440276,'climatology','No mission_years was given: assumed that the mission ends at the orbit''s epoch.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO compliance_checks VALUES('low',8,'fcc','2026-01-22T00:00:00Z','2026-01-20T00:00:00Z',5.0,0.061568027197034844166,'median of 256 cases',1.0,'lifetime criterion met',NULL,NULL,NULL,NULL,0.016500000000000000777,'climatology','Read as mean: mean height 280.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density. No mission_years was given: assumed that the mission ends at the orbit''s epoch. Part 100 (FCC 26-47) is to replace Part 25, and keeps the five years; whether it is in force is unconfirmed.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'best_estimate','met','met');
INSERT INTO compliance_checks VALUES('low',11,'fcc','2026-01-22T12:00:00Z','2026-01-20T00:00:00Z',5.0,0.061568027197034844166,'median of 256 cases',1.0,'lifetime criterion met',NULL,NULL,NULL,NULL,0.016500000000000000777,'climatology','Read as mean: mean height 280.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density. No mission_years was given: assumed that the mission ends at the orbit''s epoch. Part 100 (FCC 26-47) is to replace Part 25, and keeps the five years; whether it is in force is unconfirmed.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'best_estimate','met','met');
INSERT INTO compliance_checks VALUES('low',14,'fcc','2026-01-23T12:00:00Z','2026-01-20T00:00:00Z',5.0,0.061630251774480379611,'median of 256 cases',1.0,'lifetime criterion met',NULL,NULL,NULL,NULL,0.016500000000000000777,'climatology','Read as mean: mean height 280.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density. No mission_years was given: assumed that the mission ends at the orbit''s epoch. Part 100 (FCC 26-47) is to replace Part 25, and keeps the five years; whether it is in force is unconfirmed.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,'best_estimate','met','met');
CREATE TABLE frozen_watches (
    satellite_id             TEXT NOT NULL REFERENCES satellites (id),
    run_id                   INTEGER NOT NULL REFERENCES runs (id),
    as_of                    TEXT NOT NULL,
    -- The epoch of the latest orbit, at which the mean elements hold and from which the prediction starts.
    epoch_utc                TEXT,
    -- 'frozen': within 2 km / a of a stable frozen point, or so near that the perigee swings by 10 degrees at most.
    outcome                  TEXT NOT NULL CHECK (outcome IN ('frozen', 'not_frozen', 'failed')),
    -- The name after --theory.
    theory                   TEXT NOT NULL,
    -- 1 for the night's watch of an unmarked satellite: 120 days in longer steps, drag from the latest orbit, no yearly budget.
    brief                    INTEGER NOT NULL,
    mean_a_km                REAL,
    mean_i_deg               REAL,
    mean_e                   REAL,
    mean_argp_deg            REAL,
    -- The distance from the frozen point in the plane of the eccentricity vector.
    distance_e               REAL,
    -- The frozen point for this a and i; NULL where there is none. Its perigee is at 90 or 270 degrees.
    frozen_e                 REAL,
    frozen_argp_deg          REAL,
    -- The time of one turn of the eccentricity vector about the frozen point.
    period_days              REAL,
    -- The ranges over the prediction. Those of the perigee are NULL if it goes all the way round.
    e_min                    REAL,
    e_max                    REAL,
    argp_min_deg             REAL,
    argp_max_deg             REAL,
    -- When the box is first left: the epoch if the orbit is outside already, NULL if it stays inside to the end of the prediction.
    box_exit_utc             TEXT,
    predicted_to_utc         TEXT,
    -- The range of the height above latitude_deg on passes in one direction, decay aside.
    height_variation_m       REAL,
    latitude_deg             REAL NOT NULL,
    -- The half-widths of the control box about the frozen point. A NULL e_band is no limit.
    argp_band_deg            REAL NOT NULL,
    e_band                   REAL,
    -- The tangential burns that return the orbit to the frozen point at target_a_km. Positive is along the velocity.
    target_a_km              REAL,
    burn1_dv_m_s             REAL,
    -- Where to fire: the angle from the ascending node.
    burn1_arg_latitude_deg   REAL,
    burn2_dv_m_s             REAL,
    burn2_arg_latitude_deg   REAL,
    -- The sum of the burns' sizes.
    total_dv_m_s             REAL,
    -- What it costs a year to hold the height and to stay in the box.
    yearly_dv_m_s            REAL,
    cd_area_over_mass_m2_kg  REAL,
    ballistic_source         TEXT,
    -- The number of orbits that the mean eccentricity vector was estimated from.
    orbits_used              INTEGER,
    -- Why it failed, or what was assumed.
    message                  TEXT, message_id INTEGER, burn1_utc TEXT, burn2_utc TEXT, burn1_propellant_kg REAL, burn2_propellant_kg REAL, yearly_dv_p05_m_s REAL, yearly_dv_p95_m_s REAL,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_watches VALUES('held',10,'2026-01-22T12:00:00Z','2026-01-20T00:00:00.000000Z','frozen','averaged',0,7148.1369999999997163,98.499546331990003979,0.0,0.0,0.0,0.0,90.0,120.92769764877878913,0.0,1.8296996850647196395e-05,-185.30434554173999118,115.1794643289500044,NULL,'2027-01-20T00:00:00Z',149.39860452823776882,0.0,3.0,NULL,7148.1369999999997163,0.0035642884986827470979,258.35125141719998964,-0.00062010050982591634945,78.351251417200003857,0.0041843890085086635557,0.2916016191848695982,0.019555555555555558661,'properties',1,NULL,6,'2026-01-22T13:24:57Z','2026-01-22T14:15:08Z',0.0014868653594346525892,0.00025867857596116421159,0.12731715736078788592,0.81291305883847986279);
INSERT INTO frozen_watches VALUES('held',13,'2026-01-23T12:00:00Z','2026-01-20T00:00:00.000000Z','frozen','averaged',0,7148.1369999999997163,98.499546331990003979,0.0,0.0,0.0,0.0,90.0,120.92769764877878913,0.0,1.8296996850647196395e-05,-185.30434554173999118,115.1794643289500044,NULL,'2027-01-20T00:00:00Z',149.39860452823776882,0.0,3.0,NULL,7148.1369999999997163,0.0049734678475485223289,257.1042412811399913,-0.00086246275714917976229,77.104241281140005527,0.0058359306046977020912,0.2916016191848695982,0.019555555555555558661,'properties',1,'Read as mean: mean height 770.0 km. No drag coefficient was given: assumed Cd = 2.2.',NULL,'2026-01-23T14:30:00Z','2026-01-23T15:20:11Z',0.0020747127081333083253,0.00035978115821971254914,0.12731715736078788592,0.81291305883847986279);
INSERT INTO frozen_watches VALUES('low',10,'2026-01-22T12:00:00Z','2026-01-20T00:00:00.000000Z','frozen','averaged',1,6658.1369999999997161,51.599719231649999072,0.0,0.0,NULL,0.0,90.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0.0,10.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,7,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO frozen_watches VALUES('low',13,'2026-01-23T12:00:00Z','2026-01-20T00:00:00.000000Z','frozen','averaged',1,6658.1369999999997161,51.599719231649999072,0.0,0.0,0.0,0.0,90.0,90.420787515488953546,0.0,0.00041895089184924817152,0.0,228.22028234324000094,NULL,'2026-02-09T00:00:00Z',2698.4656888728795821,0.0,10.0,NULL,6658.1369999999997161,2.3615630467678636605,337.38836966065997558,1.815816082625768546,157.388369660660004,4.1773791293936319846,NULL,0.016500000000000000777,'properties',1,'Read as mean: mean height 280.0 km. Left alone, it re-enters before the end of the prediction. No drag coefficient was given: assumed Cd = 2.2.',NULL,'2026-01-23T13:22:30Z','2026-01-23T14:07:27Z',NULL,NULL,NULL,NULL);
INSERT INTO frozen_watches VALUES('mapper',5,'2026-01-25T00:00:00Z','2026-01-25T00:00:00.000000Z','frozen','averaged',0,7148.7600000000002184,98.489545890909994344,0.0011600000000000000068,90.146706966389999141,3.2312833118231758479e-06,0.0011587237560817620438,90.0,121.04883075446328178,0.0011600000000000000068,0.0011654882537147864905,90.02528675780999379,90.146706966389999141,NULL,'2026-02-04T00:00:00Z',17.647388437108034509,0.0,10.0,NULL,7148.7600000000002184,0.0060348677818083890436,336.80952453635001121,-0.0060293434880724604274,156.8095245363500112,0.012064211269880848603,0.4161911775626161436,0.017782602667334258816,'given',1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO frozen_watches VALUES('mapper',10,'2026-01-22T12:00:00Z','2026-01-25T00:00:00.000000Z','not_frozen','averaged',0,7148.7600000000002184,98.489545890909994344,0.0011600000000000000068,90.146706966389999141,0.0011600000000000000068,0.0,90.0,120.92997231377995604,0.0011499772591490973073,0.001170788533556275197,NULL,NULL,NULL,'2027-01-25T00:00:00Z',16618.056118127133231,0.0,10.0,NULL,7148.7600000000002184,2.1664088566237751365,270.14670696639001335,-2.1638980062616157695,90.146706966389999141,4.3303068628853909061,0.2735279217716891642,0.017782602667334258816,'given',1,NULL,8,'2026-01-25T00:50:11Z','2026-01-25T01:40:22Z',NULL,NULL,0.13755504400456161628,0.69934136536812374629);
INSERT INTO frozen_watches VALUES('mapper',13,'2026-01-23T12:00:00Z','2026-01-25T00:00:00.000000Z','not_frozen','averaged',0,7148.7600000000002184,98.489545890909994344,0.0011600000000000000068,90.146706966389999141,0.0011600000000000000068,0.0,90.0,120.92997231377995604,0.0011499772591490973073,0.001170788533556275197,NULL,NULL,NULL,'2027-01-25T00:00:00Z',16618.056118127133231,0.0,10.0,NULL,7148.7600000000002184,2.1664088566237751365,270.14670696639001335,-2.1638980062616157695,90.146706966389999141,4.3303068628853909061,0.2735279217716891642,0.017782602667334258816,'given',1,'Read as mean: mean height 770.6 km.',NULL,'2026-01-25T00:50:11Z','2026-01-25T01:40:22Z',NULL,NULL,0.13755504400456161628,0.69934136536812374629);
CREATE TABLE frozen_evolution (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    -- 'observed' points are the catalog's orbits.
    kind         TEXT NOT NULL CHECK (kind IN ('observed', 'predicted')),
    time_utc     TEXT NOT NULL,
    e            REAL NOT NULL,
    argp_deg     REAL NOT NULL,
    a_km         REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, kind, time_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_evolution VALUES(5,'mapper','observed','2026-01-25T00:00:00Z',0.0011600000000000000068,90.146706966389999141,7148.7600000000002184);
INSERT INTO frozen_evolution VALUES(5,'mapper','predicted','2026-01-25T00:00:00Z',0.0011600000000000000068,90.146706966389999141,7148.7600000000002184);
INSERT INTO frozen_evolution VALUES(5,'mapper','predicted','2026-01-28T08:00:00Z',0.0011619571845872846138,90.120213894770003545,7148.7527164060784344);
INSERT INTO frozen_evolution VALUES(5,'mapper','predicted','2026-01-31T16:00:00Z',0.0011638026364988230711,90.079240842290005273,7148.7454700872258401);
INSERT INTO frozen_evolution VALUES(5,'mapper','predicted','2026-02-04T00:00:00Z',0.0011654882537147864905,90.02528675780999379,7148.7381843434231994);
INSERT INTO frozen_evolution VALUES(13,'held','observed','2026-01-20T00:00:00Z',0.0,0.0,7148.1369999999997163);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-01-20T00:00:00Z',0.0,0.0,7148.1369999999997163);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-01-24T19:15:47Z',2.1195905173246768465e-06,75.508544166899994819,7148.1263278191545396);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-01-29T14:31:35Z',4.2004606969778686183e-06,69.580234457040006645,7148.1155344628286912);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-03T09:47:22Z',6.1951739902209522312e-06,63.648036184529999557,7148.1047130951219513);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-08T05:03:09Z',8.0634048822820580358e-06,57.646645609090001018,7148.0941145683073046);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-13T00:18:57Z',9.7597696653631260937e-06,51.613301039340001353,7148.0838338440880761);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-17T19:34:44Z',1.1238511080634235839e-05,45.644157606429999417,7148.0736967344728326);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-22T14:50:32Z',1.2454433031474784622e-05,39.781800727330001166,7148.0634821319290494);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-02-27T10:06:19Z',1.337183447509567686e-05,34.018255574670000385,7148.053091583670721);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-04T05:22:06Z',1.3973295360321781686e-05,28.328205751289999626,7148.0426248737012426);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-09T00:37:54Z',1.4245011538324984642e-05,22.675220127540001158,7148.0321802258831665);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-13T19:53:41Z',1.4180080452716467697e-05,17.056298498770001259,7148.0218023274792356);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-18T15:09:28Z',1.3774361522327662588e-05,11.482732379959999846,7148.0114365322178853);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-23T10:25:16Z',1.303293549820966098e-05,5.9698152211200001815,7148.0010206442457275);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-03-28T05:41:03Z',1.1973926856240981557e-05,0.55247879798999999234,7147.9905568774283891);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-02T00:56:51Z',1.0626985153288854218e-05,355.27285128121002344,7147.9800855678195148);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-06T20:12:38Z',9.0295062690328634878e-06,350.24626789361002466,7147.9696934423127456);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-11T15:28:25Z',7.2217222565496956713e-06,345.7298320672600198,7147.9594281768868311);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-16T10:44:13Z',5.2497225203122369475e-06,342.40616643885999792,7147.9493130762302827);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-21T06:00:00Z',3.1765053665248794028e-06,342.81671563720999529,7147.9393674281609494);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-26T01:15:47Z',1.2232966480419905125e-06,6.8943197607200001897,7147.9296470325371045);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-04-30T20:31:35Z',1.6578074277371807978e-06,101.91188896005000685,7147.9202198815701193);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-05T15:47:22Z',3.7434965803740261503e-06,114.23882965596999383,7147.9111400731253525);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-10T11:03:09Z',5.8910090725011918198e-06,112.92055756826999868,7147.9024371280129343);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-15T06:18:57Z',7.9726358312809495771e-06,108.79963923446000251,7147.8940689088094587);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-20T01:34:44Z',9.9385294887747387239e-06,103.61499160354999559,7147.886085453713349);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-24T20:50:32Z',1.1752085539486491522e-05,97.901820962580003993,7147.8784924315177705);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-05-29T16:06:19Z',1.3383631987308315072e-05,91.877271856210001033,7147.8712922899258048);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-03T11:22:06Z',1.4808944619098483638e-05,85.648840257230006043,7147.8644778112957283);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-08T06:37:54Z',1.6007438930286554441e-05,79.286780054069993183,7147.8579729684679476);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-13T01:53:41Z',1.6964503429940542422e-05,72.818870155840002668,7147.8518074418880131);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-17T21:09:28Z',1.7668775680793970576e-05,66.271497845590005225,7147.8459514215310264);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-22T16:25:16Z',1.8113604433803519148e-05,59.664392640359999119,7147.8403734048297337);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-06-27T11:41:03Z',1.8296996850647196395e-05,53.013974913340000229,7147.835044782098521);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-02T06:56:51Z',1.822032547840120748e-05,46.339302499680002254,7147.829899585250132);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-07T02:12:38Z',1.7890519864854750387e-05,39.653715358600003071,7147.8249441791576828);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-11T21:28:25Z',1.7316996859302452707e-05,32.975643887650001317,7147.8201397288976294);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-16T16:44:13Z',1.6512669127994295367e-05,26.327278220370001094,7147.8154478748574546);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-21T12:00:00Z',1.5494027045696168723e-05,19.73858349160000003,7147.8108345982973334);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-26T07:15:47Z',1.4281234916777292256e-05,13.253818950239999452,7147.806262637713189);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-07-31T02:31:35Z',1.2896977184903694968e-05,6.9379749449899996704,7147.8017165035362266);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-04T21:47:22Z',1.1366541526728133669e-05,0.89734527194000002214,7147.7971635865260396);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-09T17:03:09Z',9.7182493644108993904e-06,355.31705928381001058,7147.7925679787094851);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-14T12:18:57Z',7.9848382504960578858e-06,350.55200355554001134,7147.7878946912424);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-19T07:34:44Z',6.2090367598253728455e-06,347.37633285044000786,7147.7831345628201234);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-24T02:50:32Z',4.4541253847023165404e-06,347.73371176033998609,7147.7782492639789779);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-08-28T22:06:19Z',2.8732217938745861231e-06,357.57460499417999244,7147.7732153353463217);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-02T17:22:06Z',2.0081012585168654329e-06,31.450713313529998771,7147.7680042281872374);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-07T12:37:54Z',2.6497953715803563375e-06,68.779832407409998039,7147.7625861777714815);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-12T07:53:41Z',4.0926565099994288952e-06,80.631209754449997715,7147.7569830401153014);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-17T03:09:28Z',5.6990103573139690345e-06,81.327425498669995819,7147.7511398297629056);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-21T22:25:16Z',7.303422006389878067e-06,77.856735023550001527,7147.7450520019183387);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-09-26T17:41:03Z',8.861936308436480959e-06,72.490512804359994447,7147.7387201067031129);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-01T12:56:51Z',1.0367990411783502651e-05,66.132617051150006659,7147.7321459215245342);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-06T08:12:38Z',1.1741609768464636766e-05,58.944349992120002924,7147.7253832305132161);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-11T03:28:25Z',1.2977617774881336457e-05,51.213089453960002118,7147.7183998199525375);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-15T22:44:13Z',1.4077159086966753965e-05,43.101774537099998953,7147.7112251304588427);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-20T18:00:00Z',1.5043725451268333851e-05,34.72200311014000107,7147.7038970848097961);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-25T13:15:47Z',1.5880783698647075156e-05,26.161222431879998851,7147.6964560325659476);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-10-30T08:31:35Z',1.6589586966396436721e-05,17.492405449690000551,7147.6889577831889256);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-04T03:47:22Z',1.7167934789184539126e-05,8.7839024456000007745,7147.6814200988628726);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-08T23:03:09Z',1.7609420506133335659e-05,0.09362538970000000571,7147.6738891567429164);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-13T18:18:57Z',1.7903191091427215402e-05,351.47068729326997526,7147.6664121195590271);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-18T13:34:44Z',1.8034217938128366693e-05,342.95463288950998048,7147.6590310834790214);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-23T08:50:32Z',1.7983454167813837866e-05,334.56995530168001096,7147.651756957989164);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-11-28T04:06:19Z',1.7732350562066753676e-05,326.32827659443000812,7147.6446334245556501);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-02T23:22:06Z',1.7267975285247031774e-05,317.94331169336999209,7147.6376817732589189);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-07T18:37:54Z',1.6578878598736573359e-05,309.54887934679999261,7147.6309186039825361);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-12T13:53:41Z',1.5658102834661997716e-05,301.12935516961999837,7147.624353506094849);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-17T09:09:28Z',1.4504105892330938691e-05,292.62245097240997893,7147.617951608680414);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-22T04:25:16Z',1.3122614906509802039e-05,283.93159050591998493,7147.6117451173286098);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-26T23:41:03Z',1.152821143267558583e-05,274.87312761419002526,7147.6057243017876315);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2026-12-31T18:56:51Z',9.7467128179452163592e-06,265.1040188937100197,7147.5998768101781026);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2027-01-05T14:12:38Z',7.8206370585622525205e-06,253.91504373743998713,7147.5941876120577945);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2027-01-10T09:28:25Z',5.8255672537745729578e-06,239.59703153236000616,7147.5886149359293994);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2027-01-15T04:44:13Z',3.9360071364467630135e-06,217.30284674404001066,7147.5831676926190995);
INSERT INTO frozen_evolution VALUES(13,'held','predicted','2027-01-20T00:00:00Z',2.719212922871567488e-06,174.69565445826000882,7147.5778242288806724);
INSERT INTO frozen_evolution VALUES(13,'low','observed','2026-01-20T00:00:00Z',0.0,0.0,6658.1369999999997161);
INSERT INTO frozen_evolution VALUES(13,'low','predicted','2026-01-20T00:00:00Z',0.0,0.0,6658.1369999999997161);
INSERT INTO frozen_evolution VALUES(13,'low','predicted','2026-01-26T16:00:00Z',0.00026414754356142932344,168.54518653645999393,6643.5684061830879727);
INSERT INTO frozen_evolution VALUES(13,'low','predicted','2026-02-02T08:00:00Z',0.00041895089184924817152,194.67872585680001406,6622.5108005733773096);
INSERT INTO frozen_evolution VALUES(13,'low','predicted','2026-02-09T00:00:00Z',0.00037622270902947397164,228.22028234324000094,6577.4958920310355099);
INSERT INTO frozen_evolution VALUES(13,'mapper','observed','2026-01-25T00:00:00Z',0.0011600000000000000068,90.146706966389999141,7148.7600000000002184);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-01-25T00:00:00Z',0.0011600000000000000068,90.146706966389999141,7148.7600000000002184);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-01-29T19:15:47Z',0.001162151070206900779,75.851444280199999069,7148.7498799997492822);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-03T14:31:35Z',0.0011642471503294786645,61.588118460819998743,7148.7396377815621236);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-08T09:47:22Z',0.0011660969611891553246,47.354629623610001941,7148.729518818979159);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-13T05:03:09Z',0.0011675238724849735464,33.146449723490000848,7148.7196136866759843);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-18T00:18:57Z',0.0011683677839982530531,18.956588218899998565,7148.7097695180282243);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-22T19:34:44Z',0.0011685203231025667689,4.775633119170000107,7148.6997937780924986);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-02-27T14:50:32Z',0.0011679501545887992913,350.59256628648000741,7148.6896259509812808);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-04T10:06:19Z',0.0011667138346251174942,336.39640745439999137,7148.6793739423928856);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-09T05:22:06Z',0.0011649409745697896119,322.17792509105998989,7148.6692204033452069);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-14T00:37:54Z',0.0011628086587458234986,307.93009378660002538,7148.6592016414124374);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-18T19:53:41Z',0.0011605184272902890115,293.6491545290099907,7148.649270725790302);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-23T15:09:28Z',0.0011582780624541098076,279.33466895346998626,7148.6393739877139522);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-03-28T10:25:16Z',0.0011562813895131431995,264.98936372419001372,7148.6294891638226547);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-02T05:41:03Z',0.0011546899475092925729,250.61875033582001037,7148.6197173123809988);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-07T00:56:51Z',0.0011536221806585753198,236.23008732281999754,7148.6101034438843272);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-11T20:12:38Z',0.0011531442736188580837,221.83141354513000464,7148.6006598835247134);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-16T15:28:25Z',0.0011532767959199807013,207.43084983502998851,7148.5913738815215763);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-21T10:44:13Z',0.0011540008648227204589,193.03625710943001081,7148.5822501945240218);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-04-26T06:00:00Z',0.0011552643213988470199,178.65500476611998692,7148.5733107271635161);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-01T01:15:47Z',0.0011569785962227004637,164.29344431929999359,7148.5646186415360715);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-05T20:31:35Z',0.001159029864991181118,149.95655405362998635,7148.5562046327777354);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-10T15:47:22Z',0.0011612847218673862364,135.64770717214000229,7148.5480779103509119);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-15T11:03:09Z',0.0011635950709662564329,121.36865773847000582,7148.5402441393525803);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-20T06:18:57Z',0.0011658030873886874104,107.11951528042999371,7148.5326651656132526);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-25T01:34:44Z',0.001167752448399018636,92.898020460840001529,7148.5254068943368112);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-05-29T20:50:32Z',0.001169302168243059126,78.700037306360002276,7148.518480638883375);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-03T16:06:19Z',0.0011703400512096001108,64.519738404859992898,7148.5118832845755605);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-08T11:22:06Z',0.001170788533556275197,50.350100809789999798,7148.5056053090074781);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-13T06:37:54Z',0.0011706067816981385442,36.183396762309996575,7148.4995847686432172);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-18T01:53:41Z',0.0011698028204720504943,22.011534830070001334,7148.4938617277894081);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-22T21:09:28Z',0.0011684271556810868226,7.8268920185799997213,7148.4884173130258206);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-06-27T16:25:16Z',0.0011665703999152704072,353.62292438792002258,7148.4832264701381062);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-02T11:41:03Z',0.0011643524947987985134,339.39454669912998952,7148.4782617615737761);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-07T06:56:51Z',0.0011619120712968327747,325.13828002362998859,7148.4734694243088595);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-12T02:12:38Z',0.0011594001776988657054,310.85254129429000613,7148.4688529457753249);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-16T21:28:25Z',0.0011569666030367194587,296.53768190611998535,7148.4643784716699883);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-21T16:44:13Z',0.0011547487949521908091,282.1959525329099847,7148.4600080839245492);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-26T12:00:00Z',0.0011528634867129362948,267.83115289629000699,7148.4557078564575933);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-07-31T07:15:47Z',0.0011514025923188581784,253.44826230629999485,7148.4514501457770167);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-05T02:31:35Z',0.0011504299192009318549,239.05306472955999198,7148.4472129871437571);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-09T21:47:22Z',0.0011499772591490973073,224.65180878679001353,7148.4429593002787443);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-14T17:03:09Z',0.0011500437362435690473,210.25068898200999002,7148.4386450558376965);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-19T12:18:57Z',0.0011506001352138653815,195.85543627603999539,7148.4342318816879923);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-24T07:34:44Z',0.0011515931515275129939,181.47107548637001172,7148.429719330759326);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-08-29T02:50:32Z',0.0011529541861513515829,167.10173534204000134,7148.4250656733220241);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-02T22:06:19Z',0.0011545999219308312327,152.75043180766999739,7148.4202364097282041);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-07T17:22:06Z',0.0011564414660390331252,138.41894730499001297,7148.4151883027861914);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-12T12:37:54Z',0.0011583910669349555596,124.10798135986999568,7148.4098885537887325);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-17T07:53:41Z',0.0011603651448668535466,109.81729160013999546,7148.4043668543163223);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-22T03:09:28Z',0.0011622868905559675164,95.546167011549997024,7148.3985803490950276);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-09-26T22:25:16Z',0.0011640879676812496482,81.29319022935000305,7148.3925240214439326);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-01T17:41:03Z',0.0011657112435242199342,67.056586834350000005,7148.3861893369821699);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-06T12:56:51Z',0.001167107402091318918,52.834401991169997357,7148.3795828828751838);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-11T08:12:38Z',0.0011682321710471969735,38.624423975719999191,7148.3727711106321294);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-16T03:28:25Z',0.0011690419467959363604,24.424124606869998643,7148.3657525476683074);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-20T22:44:13Z',0.0011695025132373339238,10.23054064887999992,7148.358568006639871);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-25T18:00:00Z',0.0011695887049584725077,356.0404088216899936,7148.3512589695210408);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-10-30T13:15:47Z',0.0011692860753460827382,341.85006953761001113,7148.3438764878364964);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-04T08:31:35Z',0.0011685957637010758233,327.65545645107999916,7148.3364840430704133);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-09T03:47:22Z',0.0011675409470087443238,313.45240276590999428,7148.3291266341411757);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-13T23:03:09Z',0.0011661657849509421761,299.23704157488998588,7148.3218553212509505);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-18T18:18:57Z',0.0011645310325040425427,285.00606753981998053,7148.3147138114627523);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-23T13:34:44Z',0.0011627123186261358826,270.75687944610001523,7148.3077410614851033);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-11-28T08:50:32Z',0.0011607970109325208181,256.48771816021002222,7148.3009399600314281);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-03T04:06:19Z',0.0011588763221777396549,242.19803934248000131,7148.2943540933410984);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-07T23:22:06Z',0.001157040420262215024,227.88822147856001266,7148.287993004528289);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-12T18:37:54Z',0.0011553743207443007215,213.55942684110999607,7148.2818573738131817);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-17T13:53:41Z',0.0011539583013737159805,199.21356685924999397,7148.2759412013865585);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-22T09:09:28Z',0.0011528677560528825373,184.85332823664998614,7148.2701975733079964);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-27T04:25:16Z',0.0011521672075481962423,170.48221563014999447,7148.2646431768125695);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2026-12-31T23:41:03Z',0.0011519118395640738986,156.10461833076999482,7148.2592533839351745);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2027-01-05T18:56:51Z',0.0011521419000165079079,141.72583228951000932,7148.2540009395324886);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2027-01-10T14:12:38Z',0.0011528740083145087164,127.35209881752000171,7148.2488593006910377);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2027-01-15T09:28:25Z',0.0011540905911194734422,112.99032840411000221,7148.243782495384039);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2027-01-20T04:44:13Z',0.001155729291763707249,98.647448179470003989,7148.2387681276959483);
INSERT INTO frozen_evolution VALUES(13,'mapper','predicted','2027-01-25T00:00:00Z',0.0011576805183050248911,84.329639065180003855,7148.2337903139177796);
CREATE TABLE frozen_comparisons (
    run_id          INTEGER NOT NULL REFERENCES runs (id),
    satellite_id    TEXT NOT NULL REFERENCES satellites (id),
    theory          TEXT NOT NULL,
    frozen_e        REAL,
    frozen_argp_deg REAL,
    period_days     REAL,
    e_min           REAL,
    e_max           REAL,
    argp_min_deg    REAL,
    argp_max_deg    REAL,
    box_exit_utc    TEXT,
    -- Why the theory does not apply.
    message         TEXT,
    PRIMARY KEY (run_id, satellite_id, theory)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_comparisons VALUES(5,'mapper','averaged',0.0011587237560817620438,90.0,121.04883075446328178,0.0011600000000000000068,0.0011654882537147864905,90.02528675780999379,90.146706966389999141,NULL,NULL);
INSERT INTO frozen_comparisons VALUES(5,'mapper','brouwer',0.0011050770991907871935,90.0,120.88951478645363124,0.0011544832731224705883,0.0011600734475898856912,88.774168864169993751,90.146706966389999141,NULL,NULL);
INSERT INTO frozen_comparisons VALUES(5,'mapper','brouwer-hori',0.0011050770991907871935,90.0,120.88951478645363124,0.001154357127359848965,0.001160062489260917486,88.775797798889996672,90.146706966389999141,NULL,NULL);
INSERT INTO frozen_comparisons VALUES(5,'mapper','cutting',0.0010321621458378503564,90.0,120.88932277750997456,0.0011462098867178846951,0.0011600305568005690216,86.953747685970000699,90.146706966389999141,NULL,NULL);
INSERT INTO frozen_comparisons VALUES(5,'mapper','nonsingular-j3',0.001032158040817936738,90.0,120.88853719342534986,0.0011463414676087723895,0.0011600360085056774222,86.953987703590001952,90.146706966389999141,NULL,NULL);
INSERT INTO frozen_comparisons VALUES(5,'mapper','nonsingular-j5',0.0011050715550552940493,90.0,120.88853487496702143,0.0011546148757279740652,0.0011600897614607817969,88.774175627600001806,90.146706966389999141,NULL,NULL);
CREATE TABLE frozen_designs (
    run_id                INTEGER NOT NULL REFERENCES runs (id),
    -- The row's place in the run, from 1.
    number                INTEGER NOT NULL,
    theory                TEXT NOT NULL,
    a_km                  REAL,
    i_deg                 REAL,
    frozen_e              REAL,
    frozen_argp_deg       REAL,
    -- The time in which nearby orbits circle the point.
    period_days           REAL,
    -- 1 if they do, 0 if they drift away from it.
    stable                INTEGER,
    -- The time from one ascending node to the next.
    nodal_period_s        REAL,
    raan_rate_deg_day     REAL,
    -- The osculating elements to inject at, on the ascending node. They are in GCRF, as a satellites CSV takes them.
    -- For a single design they repeat exactly from node to node; over a range they are of first order.
    inject_utc            TEXT,
    inject_a_km           REAL,
    inject_e              REAL,
    inject_i_deg          REAL,
    inject_raan_deg       REAL,
    inject_argp_deg       REAL,
    inject_mean_anomaly_deg REAL,
    message               TEXT,
    PRIMARY KEY (run_id, number)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_designs VALUES(6,1,'averaged',7148.0,98.0,0.0011733600431447230652,90.0,119.39180501536039003,1,6021.5108535742901947,0.92799976414999996165,'2026-12-20T00:00:00.000000Z',7157.0641826811452119,0.001255834726243539208,97.993429944279995423,359.97872827480000524,68.963685145720006628,291.01805940150001106,NULL);
CREATE TABLE propagations (
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    -- 'reentry': it came down before the end of the span, and its states end there.
    outcome                 TEXT NOT NULL CHECK (outcome IN ('complete', 'reentry', 'failed')),
    -- The theory, or the formulation, integrator and step, in words.
    method                  TEXT,
    -- The numerical method's estimate of its largest error of integration. Errors of the orbit and of the forces are not in it.
    error_estimate_m        REAL,
    -- NULL, with the source, where no surface force acted.
    cd_area_over_mass_m2_kg REAL,
    cr_area_over_mass_m2_kg REAL,
    ballistic_source        TEXT,
    -- Where the solar activity came from; NULL without drag.
    solar_source            TEXT,
    -- Why it failed, or what was assumed.
    message                 TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO propagations VALUES('mapper',7,'complete','ks-te with adaptive at 1e-9 a step and at least 17 steps an orbit',6.923462851923937501e-05,0.017782602667334258816,0.011170107212763707993,'given','climatology',NULL);
CREATE TABLE propagation_states (
    satellite_id TEXT NOT NULL,
    run_id       INTEGER NOT NULL,
    -- SI seconds since the orbit's epoch. Unlike time_utc, it runs on through a leap second.
    elapsed_s    REAL NOT NULL,
    time_utc     TEXT NOT NULL,
    x_m          REAL NOT NULL,
    y_m          REAL NOT NULL,
    z_m          REAL NOT NULL,
    vx_m_s       REAL NOT NULL,
    vy_m_s       REAL NOT NULL,
    vz_m_s       REAL NOT NULL,
    PRIMARY KEY (satellite_id, run_id, elapsed_s),
    FOREIGN KEY (satellite_id, run_id) REFERENCES propagations (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO propagation_states VALUES('mapper',7,0.0,'2026-01-25T00:00:00.000000Z',3.8729356510302750393,-1055284.0793391463811,7064937.5060471873732,-7468.1010031326495665,-0.0047723832028552237716,0.019715890926672585692);
INSERT INTO propagation_states VALUES('mapper',7,60.0,'2026-01-25T00:01:00.000000Z',-447789.78264517051866,-1053218.1810311416629,7051070.5902733802796,-7453.4813596019812392,68.845863431030039692,-462.09993718686718012);
INSERT INTO propagation_states VALUES('mapper',7,86.400000000000005684,'2026-01-25T00:01:26.400000Z',-644367.04768580663951,-1051001.5345977121032,7036192.357310638763,-7437.7944932787640936,99.071379827469357335,-664.96796415332789821);
CREATE TABLE file_loads (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    -- The same for all versions of one file.
    lineage INTEGER NOT NULL,
    -- The file's name; for a solar scenario, user:NAME.
    name    TEXT NOT NULL,
    -- Where it was read from, if that is known.
    path    TEXT
) STRICT;
INSERT INTO file_loads VALUES(1,2,1,'finals',NULL);
INSERT INTO file_loads VALUES(2,3,2,'flux.txt',NULL);
INSERT INTO file_loads VALUES(3,4,3,'kp.txt',NULL);
INSERT INTO file_loads VALUES(4,5,4,'leap.dat',NULL);
INSERT INTO file_loads VALUES(5,6,5,'month.csv',NULL);
INSERT INTO file_loads VALUES(6,9,6,'sets.csv',NULL);
INSERT INTO file_loads VALUES(7,10,7,'toy.gfc',NULL);
INSERT INTO file_loads VALUES(8,8,8,'user:plan',NULL);
INSERT INTO file_loads VALUES(9,1,9,'decays.csv',NULL);
INSERT INTO file_loads VALUES(10,7,10,'own.csv',NULL);
INSERT INTO file_loads VALUES(11,11,6,'sets.csv','/data/sets.csv');
INSERT INTO file_loads VALUES(12,12,12,'fleet.csv','/data/fleet.csv');
INSERT INTO file_loads VALUES(13,13,9,'decays.csv','/data/decays.csv');
INSERT INTO file_loads VALUES(14,14,14,'debris.csv','/data/debris.csv');
INSERT INTO file_loads VALUES(15,15,15,'people.csv','/data/people.csv');
CREATE TABLE file_chains (
    id      INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    rest    INTEGER
) STRICT;
CREATE TABLE labels (
    id         INTEGER PRIMARY KEY,
    -- Empty where the set had none.
    name       TEXT NOT NULL,
    designator TEXT NOT NULL,
    UNIQUE (name, designator)
) STRICT;
INSERT INTO labels VALUES(1,'TEST OBJECT','');
INSERT INTO labels VALUES(2,'Mapper','');
INSERT INTO labels VALUES(3,'TEST TWO','2025-901A');
CREATE TABLE element_set_repeats (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    epoch_utc    TEXT NOT NULL,
    digest       INTEGER NOT NULL,
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    label_id     INTEGER,
    created_utc  TEXT,
    stated_id    TEXT,
    PRIMARY KEY (satellite_id, epoch_utc, digest, file_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE designator_ids (
    designator   TEXT PRIMARY KEY,
    satellite_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE element_set_count (sets INTEGER NOT NULL) STRICT;
INSERT INTO element_set_count VALUES(28);
CREATE TABLE nights (
    id            INTEGER PRIMARY KEY,
    command       TEXT NOT NULL,
    as_of         TEXT NOT NULL,
    inputs_sha256 TEXT NOT NULL,
    -- Its runs have higher ids than this.
    after_run     INTEGER NOT NULL,
    started_utc   TEXT NOT NULL,
    ended_utc     TEXT
) STRICT;
INSERT INTO nights VALUES(1,'nightly --as-of 2026-01-22T12:00:00Z --horizon-years 1','2026-01-22T12:00:00Z','75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2',8,'2026-12-24T19:51:00Z','2026-12-24T19:51:03Z');
INSERT INTO nights VALUES(2,'nightly --as-of 2026-01-23T12:00:00Z --horizon-years 1','2026-01-23T12:00:00Z','75c013bf9b080815e0ac3c3b17fa2a21e9a4ccb0426e2f69f716734f989600e2',11,'2026-12-24T19:51:04Z','2026-12-24T19:51:06Z');
CREATE TABLE run_names (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    name         TEXT NOT NULL,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;
CREATE TABLE shared_texts (
    id   INTEGER PRIMARY KEY,
    text TEXT NOT NULL UNIQUE
) STRICT;
INSERT INTO shared_texts VALUES(1,'Set aside until a later set confirms it: the element set of 2026-01-22 00:00 (its plane is 5.0° off). It raised its orbit by 2026-01-15; the forecast is for no more thrust.');
INSERT INTO shared_texts VALUES(2,'Read as mean: mean height 770.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density.');
INSERT INTO shared_texts VALUES(3,'climatology');
INSERT INTO shared_texts VALUES(4,'Read as mean: mean height 280.0 km. No drag coefficient was given: assumed Cd = 2.2. Best estimate, in the corrected density. The plain convention gives 2026-02-07.');
INSERT INTO shared_texts VALUES(5,'Read as mean: mean height 770.6 km. Best estimate, in the corrected density.');
INSERT INTO shared_texts VALUES(6,'Read as mean: mean height 770.0 km. No drag coefficient was given: assumed Cd = 2.2.');
INSERT INTO shared_texts VALUES(7,'Read as mean: mean height 280.0 km. Left alone, it re-enters before the end of the prediction. No drag coefficient was given: assumed Cd = 2.2.');
INSERT INTO shared_texts VALUES(8,'Read as mean: mean height 770.6 km.');
CREATE TABLE orbit_reaches (
    run_id             INTEGER NOT NULL REFERENCES runs (id),
    satellite_id       TEXT NOT NULL REFERENCES satellites (id),
    -- Above the equatorial radius.
    least_perigee_m    INTEGER NOT NULL,
    greatest_apogee_m  INTEGER NOT NULL,
    -- Whole days from the forecast's epoch until it is first in each protected region. NULL if it never is.
    enters_leo_days    INTEGER,
    enters_geo_days    INTEGER,
    -- 1 if the orbit was not propagated, and the two heights are only limits that it keeps within.
    is_bound           INTEGER NOT NULL,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;
INSERT INTO orbit_reaches VALUES(12,'69002',385070,433763,0,NULL,0);
INSERT INTO orbit_reaches VALUES(12,'held',769367,770024,0,NULL,0);
INSERT INTO orbit_reaches VALUES(12,'mapper',761821,778932,0,NULL,0);
CREATE TABLE lifetime_manoeuvres (
    run_id                 INTEGER NOT NULL REFERENCES runs (id),
    satellite_id           TEXT NOT NULL REFERENCES satellites (id),
    -- The epochs of the last element set before it, and of the first one after it.
    start_utc              TEXT NOT NULL,
    end_utc                TEXT NOT NULL,
    -- 'hold' is thrust that made up for drag, in burns too small to be seen apart.
    kind                   TEXT NOT NULL CHECK (kind IN ('raise', 'lower', 'hold', 'plane_change')),
    -- The change of the semi-major axis, beyond what drag did in that time.
    height_change_km       REAL NOT NULL,
    inclination_change_deg REAL NOT NULL,
    -- The least change of speed that does it.
    delta_v_m_s            REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, start_utc, kind)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_manoeuvres VALUES(12,'69002','2026-01-14T00:00:00Z','2026-01-15T00:00:00Z','raise',5.9960000000000004405,0.0,3.3759999999999998898);
CREATE TABLE lifetime_sets_aside (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    epoch_utc    TEXT NOT NULL,
    -- 'waiting' for a later set to confirm it, or 'wrong' because a later set followed from the orbit before it.
    status       TEXT NOT NULL CHECK (status IN ('waiting', 'wrong')),
    -- How it differs from the last good set.
    reason       TEXT NOT NULL,
    PRIMARY KEY (run_id, satellite_id, epoch_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_sets_aside VALUES(12,'69002','2026-01-22T00:00:00.000000Z','waiting','its plane is 5.0° off');
CREATE TABLE decay_messages (
    satellite_id   TEXT NOT NULL REFERENCES satellites (id),
    -- satcat or decay_msg for a fall; tip or 60day_msg for a prediction.
    source         TEXT NOT NULL,
    digest         INTEGER NOT NULL,
    is_fall        INTEGER NOT NULL,
    -- Of several falls, the lowest stands.
    precedence     INTEGER,
    message_utc    TEXT,
    decay_utc      TEXT NOT NULL,
    -- A TIP message's uncertainty, to either side, and its place, with the longitude from 0 to 360 east.
    window_minutes REAL,
    latitude_deg   REAL,
    longitude_deg  REAL,
    issued_utc     TEXT NOT NULL,
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    also_in        INTEGER,
    PRIMARY KEY (satellite_id, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO decay_messages VALUES('69002','60day_msg',4296744044904480915,0,NULL,'2026-01-10T17:00:00Z','2026-03-01T00:00:00Z',NULL,NULL,NULL,'2026-01-10T17:00:00.000000Z',13,NULL);
CREATE TABLE followed_satellites (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (satellite_id, file_id)
) STRICT, WITHOUT ROWID;
INSERT INTO followed_satellites VALUES('69002',11);
INSERT INTO followed_satellites VALUES('99001',9);
CREATE TABLE service_requests (
    id         INTEGER PRIMARY KEY,
    service    TEXT NOT NULL,
    -- What was asked for: an address, or one of Space-Track's classes.
    subject    TEXT NOT NULL,
    asked_utc  TEXT NOT NULL,
    -- The time by the server's own clock, if it gave one.
    server_utc TEXT,
    outcome    TEXT NOT NULL
) STRICT;
CREATE TABLE service_holds (
    scope        TEXT PRIMARY KEY,
    since_utc    TEXT NOT NULL,
    until_utc    TEXT NOT NULL,
    -- 1 if it also lasts until 'apsis update --retry'.
    needs_person INTEGER NOT NULL,
    reason       TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE TABLE history_downloads (
    catalog_number INTEGER PRIMARY KEY,
    first_date     TEXT NOT NULL,
    last_date      TEXT NOT NULL
) STRICT;
CREATE TABLE frozen_burn_states (
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    epoch_utc               TEXT NOT NULL,
    x_m                     REAL NOT NULL,
    y_m                     REAL NOT NULL,
    z_m                     REAL NOT NULL,
    vx_m_s                  REAL NOT NULL,
    vy_m_s                  REAL NOT NULL,
    vz_m_s                  REAL NOT NULL,
    mass_kg                 REAL,
    cr_area_over_mass_m2_kg REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_burn_states VALUES(13,'held','2026-01-23T13:00:00.000000Z',2858461.3124995199031,1142811.833109489642,-6454963.364667979069,6825.0441436911505662,-34.506593792494008709,3013.6302303070215203,900.0,0.011555555555555556759);
INSERT INTO frozen_burn_states VALUES(13,'mapper','2026-01-25T00:00:00.000000Z',3.8715922955692065876,-1055278.2831058823503,7064900.2623649304732,-7468.1227791600731506,-0.0047707655873426828979,0.019709208688173246448,1500.0,0.011170107212763707993);
CREATE TABLE alert_log (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    -- NULL for one about the whole catalog. It has no foreign key, because an alert outlives a satellite that is forgotten.
    satellite_id  TEXT,
    kind          TEXT NOT NULL,
    -- What tells apart alerts of one kind and satellite: a rule, a series of data, or the time of an event.
    subject       TEXT NOT NULL,
    raised_utc    TEXT NOT NULL,
    -- The last night that saw its cause.
    last_seen_utc TEXT NOT NULL,
    cleared_utc   TEXT,
    -- As of last_seen_utc.
    message       TEXT NOT NULL,
    -- What the webhook has still to be told.
    unsent        TEXT CHECK (unsent IS NULL OR unsent = 'raised' OR unsent = 'cleared')
) STRICT;
INSERT INTO alert_log VALUES(1,NULL,'stale_data','f107','2026-01-22T12:00:00Z','2026-01-23T12:00:00Z',NULL,'The newest F10.7 is of 2026-01-04, 19 days old. See ''apsis status''.','raised');
INSERT INTO alert_log VALUES(2,NULL,'stale_data','ap','2026-01-22T12:00:00Z','2026-01-23T12:00:00Z',NULL,'The newest Ap is of 2026-01-01, 22 days old. See ''apsis status''.','raised');
INSERT INTO alert_log VALUES(3,'low','reentry_soon','','2026-01-22T12:00:00Z','2026-01-23T12:00:00Z',NULL,'Re-entry is expected on 2026-02-11, in 19 days (window 2026-01-31 to 2026-03-04). It is decaying freely.','raised');
CREATE TABLE hindcast_date_forecasts (
    run_id         INTEGER NOT NULL REFERENCES runs (id),
    satellite_id   TEXT NOT NULL REFERENCES satellites (id),
    as_of          TEXT NOT NULL,
    epoch_utc      TEXT NOT NULL,
    -- The end of the record of falls, or the horizon if that is sooner.
    end_utc        TEXT NOT NULL,
    -- NULL if it was still up at end_utc.
    decay_date     TEXT,
    real_days      REAL NOT NULL,
    p05_days       REAL NOT NULL,
    median_days    REAL NOT NULL,
    p95_days       REAL NOT NULL,
    -- ln(p95 / p05), and 20 times the logarithm of the factor by which the window missed.
    interval_score REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, as_of)
) STRICT, WITHOUT ROWID;
CREATE TABLE debris_fluxes (
    file_id          INTEGER NOT NULL REFERENCES source_files (id),
    perigee_km       REAL NOT NULL,
    apogee_km        REAL NOT NULL,
    -- NULL if the file states none.
    i_deg            REAL,
    size_m           REAL NOT NULL,
    flux_per_m2_year REAL NOT NULL
) STRICT;
INSERT INTO debris_fluxes VALUES(14,200.0,200.0,NULL,0.010000000000000000208,1.5000000000000000379e-06);
INSERT INTO debris_fluxes VALUES(14,200.0,200.0,NULL,0.10000000000000000555,1.4999999999999999321e-07);
INSERT INTO debris_fluxes VALUES(14,800.0,800.0,NULL,0.010000000000000000208,4.5000000000000002836e-05);
INSERT INTO debris_fluxes VALUES(14,800.0,800.0,NULL,0.10000000000000000555,2.5000000000000002042e-06);
CREATE TABLE population_densities (
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    axis           TEXT NOT NULL CHECK (axis IN ('latitude', 'inclination')),
    -- Equal for an inclination.
    from_deg       REAL NOT NULL,
    to_deg         REAL NOT NULL,
    people_per_km2 REAL NOT NULL,
    year           INTEGER,
    PRIMARY KEY (file_id, from_deg)
) STRICT, WITHOUT ROWID;
INSERT INTO population_densities VALUES(15,'latitude',-90.0,0.0,4.25,NULL);
INSERT INTO population_densities VALUES(15,'latitude',0.0,90.0,27.5,NULL);
CREATE TABLE risk_assessments (
    satellite_id                    TEXT NOT NULL REFERENCES satellites (id),
    run_id                          INTEGER NOT NULL REFERENCES runs (id),
    -- What the flux above 10 cm is from. With 'partial catalog' the probability is too low.
    collision_basis                 TEXT NOT NULL CHECK (collision_basis IN ('table', 'catalog', 'partial catalog', 'not assessed')),
    -- Over the whole life, and until the end of the mission.
    collision_probability_10cm      REAL,
    mission_probability_10cm        REAL,
    -- Over the whole life, and from the end of the mission.
    collision_probability_1cm       REAL,
    post_mission_probability_1cm    REAL,
    -- From the catalog's objects, even where a table stands: all but working satellites, and those apart.
    catalog_probability             REAL,
    working_satellites_probability  REAL,
    collision_area_m2               REAL,
    exposure_years                  REAL,
    mean_flux_10cm_per_m2_year      REAL,
    casualty_area_m2                REAL,
    people_per_km2                  REAL,
    expected_casualties             REAL,
    message                         TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO risk_assessments VALUES('low',8,'table',6.0197209892691191717e-10,0.0,8.847247880566838433e-09,8.847247880566838433e-09,NULL,NULL,0.029999999999999998889,0.059941707776649422179,3.3475417002972470449e-07,0.5,15.875,7.9374999999999998126e-06,'The flux above 10 cm is from debris.csv. The table states no inclination, and is taken to hold for this one. The casualty area is as stated: break-up is not modelled. The population is that of people.csv, without later growth.');
INSERT INTO risk_assessments VALUES('low',11,'table',6.0197209892691191717e-10,0.0,8.847247880566838433e-09,8.847247880566838433e-09,NULL,NULL,0.029999999999999998889,0.059941707776649422179,3.3475417002972470449e-07,0.5,15.875,7.9374999999999998126e-06,'The flux above 10 cm is from debris.csv. The table states no inclination, and is taken to hold for this one. The casualty area is as stated: break-up is not modelled. The population is that of people.csv, without later growth.');
INSERT INTO risk_assessments VALUES('low',14,'table',6.0197209892691191717e-10,0.0,8.847247880566838433e-09,8.847247880566838433e-09,NULL,NULL,0.029999999999999998889,0.059941707776649422179,3.3475417002972470449e-07,0.5,15.875,7.9374999999999998126e-06,'The flux above 10 cm is from debris.csv. The table states no inclination, and is taken to hold for this one. The casualty area is as stated: break-up is not modelled. The population is that of people.csv, without later growth.');
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('runs',14);
INSERT INTO sqlite_sequence VALUES('file_loads',16);
INSERT INTO sqlite_sequence VALUES('alert_log',3);
CREATE INDEX rejected_records_by_file ON rejected_records (file_id, line);
CREATE VIEW rejections AS
SELECT f.name AS file, r.line, r.reason, r.text, f.loaded_utc
FROM rejected_records r JOIN source_files f ON f.id = r.file_id;
CREATE VIEW space_weather_daily AS
SELECT date, f107_observed_sfu AS f107_observed, f107_adjusted_sfu AS f107_adjusted, f107_mean81_sfu AS f107_mean81, ap, sunspot_number,
       f107_published_sfu AS f107_published, f107_quality, f107_source, f107_mean81_days, ap_quality, ap_source, sunspot_source
FROM daily_indices;
CREATE INDEX lifetime_forecasts_by_run ON lifetime_forecasts (run_id);
CREATE VIEW hindcast_results AS
SELECT run_id, satellite_id, name, lead_days, as_of, epoch_utc, decay_date, outcome, reentry_utc, reentry_p05_utc, reentry_p95_utc, remaining_days,
       100 * (julianday(reentry_utc) - julianday(decay_date) - 0.5) / remaining_days AS error_percent,
       100 * (julianday(reentry_p95_utc) - julianday(reentry_p05_utc)) / remaining_days AS width_percent,
       coalesce(date(reentry_p05_utc) <= decay_date AND decay_date <= coalesce(date(reentry_p95_utc), decay_date), 0) AS in_window,
       cd_area_over_mass_m2_kg, ballistic_source, manoeuvring, message
FROM (SELECT h.*, s.name, julianday(h.decay_date) + 0.5 - julianday(h.epoch_utc) AS remaining_days
      FROM hindcast_forecasts h JOIN satellites s ON s.id = h.satellite_id);
CREATE VIEW hindcast_scores AS
WITH ranked AS (
    SELECT run_id, lead_days, error_percent, width_percent, in_window, count(*) OVER lead AS total,
           row_number() OVER (lead ORDER BY abs(error_percent) NULLS LAST) AS by_size,
           row_number() OVER (lead ORDER BY error_percent NULLS LAST) AS by_error,
           row_number() OVER (lead ORDER BY width_percent NULLS LAST) AS by_width
    FROM hindcast_results WINDOW lead AS (PARTITION BY run_id, lead_days))
SELECT run_id, lead_days, total AS forecasts,
       round(avg(abs(error_percent)) FILTER (WHERE 2 * by_size BETWEEN total AND total + 2), 2) AS median_error_percent,
       round(avg(error_percent) FILTER (WHERE 2 * by_error BETWEEN total AND total + 2), 2) AS bias_percent,
       round(100 * avg(in_window), 2) AS coverage_percent,
       round(avg(width_percent) FILTER (WHERE 2 * by_width BETWEEN total AND total + 2), 2) AS median_width_percent
FROM ranked GROUP BY run_id, lead_days;
CREATE INDEX compliance_checks_by_run ON compliance_checks (run_id);
CREATE INDEX frozen_watches_by_run ON frozen_watches (run_id);
CREATE VIEW ephemeris_results AS
SELECT run_id, satellite_id, s.name, time_utc, elapsed_s, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s, method, error_estimate_m
FROM propagation_states JOIN propagations USING (satellite_id, run_id) JOIN satellites s ON s.id = satellite_id;
CREATE INDEX file_loads_by_name ON file_loads (name);
CREATE INDEX file_loads_by_file ON file_loads (file_id);
CREATE INDEX file_loads_by_lineage ON file_loads (lineage);
CREATE VIEW current_files AS
SELECT l.file_id, l.name, l.path, l.lineage FROM file_loads l WHERE l.id = (SELECT max(id) FROM file_loads WHERE lineage = l.lineage);
CREATE VIEW run_sources AS
SELECT r.run_id, f.name AS file, f.sha256, f.format, f.loaded_utc, f.forgotten_utc FROM run_files r JOIN source_files f ON f.id = r.file_id;
CREATE INDEX satellites_by_designator ON satellites (designator);
CREATE INDEX typed_orbits_by_file ON typed_orbits (file_id);
CREATE INDEX satellite_properties_by_file ON satellite_properties (file_id);
CREATE INDEX runs_by_series ON runs (series, verb);
CREATE VIEW series_runs AS
SELECT id, verb, status, is_whole FROM runs
WHERE series = iif(EXISTS (SELECT 1 FROM runs WHERE series = 'nightly' AND verb = 'lifetime'), 'nightly', 'plain');
CREATE VIEW current_runs AS
SELECT id, verb FROM series_runs
WHERE id >= coalesce(
    (SELECT max(id) FROM runs WHERE series = 'nightly' AND verb = 'lifetime' AND status = 'finished' AND is_whole), 0);
CREATE VIEW standing_satellites AS
SELECT id, name, designator, object_type, launch_date, decay_date FROM satellites s
WHERE EXISTS (SELECT 1 FROM element_sets WHERE satellite_id = s.id)
   OR EXISTS (SELECT 1 FROM typed_orbits t JOIN source_files f ON f.id = t.file_id WHERE t.satellite_id = s.id AND f.stands);
CREATE VIEW lifetime_latest AS
SELECT r.* FROM satellites o CROSS JOIN lifetime_results r
WHERE r.satellite_id = o.id AND r.run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id);
CREATE VIEW lifetime_current AS
SELECT r.* FROM standing_satellites o CROSS JOIN lifetime_results r
WHERE r.satellite_id = o.id AND r.run_id = (
    SELECT run_id FROM lifetime_forecasts
    WHERE satellite_id = o.id AND run_id >= (SELECT min(id) FROM current_runs) AND +run_id IN (SELECT id FROM current_runs)
    ORDER BY run_id DESC LIMIT 1);
CREATE VIEW lifetime_changes AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.outcome, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg,
       p.run_id AS previous_run_id, p.as_of AS previous_as_of, p.outcome AS previous_outcome, p.reentry_utc AS previous_reentry_utc,
       p.cd_area_over_mass_m2_kg AS previous_cd_area_over_mass_m2_kg,
       (unixepoch(f.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0 AS shift_days
FROM lifetime_forecasts f
CROSS JOIN runs u ON u.id = f.run_id
JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN lifetime_forecasts p ON p.satellite_id = f.satellite_id AND p.run_id = (
    SELECT run_id FROM lifetime_forecasts
    WHERE satellite_id = f.satellite_id AND run_id < f.run_id AND (u.is_legacy OR run_id IN (SELECT id FROM series_runs))
    ORDER BY run_id DESC LIMIT 1)
WHERE u.is_legacy OR +u.id IN (SELECT id FROM series_runs);
CREATE VIEW frozen_latest AS
SELECT r.* FROM satellites o CROSS JOIN frozen_results r
WHERE r.satellite_id = o.id AND r.run_id = (SELECT max(run_id) FROM frozen_watches WHERE satellite_id = o.id);
CREATE VIEW frozen_current AS
SELECT r.* FROM standing_satellites o CROSS JOIN frozen_results r
WHERE r.satellite_id = o.id AND r.run_id = (
    SELECT run_id FROM frozen_watches
    WHERE satellite_id = o.id AND run_id >= (SELECT min(id) FROM current_runs) AND +run_id IN (SELECT id FROM current_runs)
    ORDER BY run_id DESC LIMIT 1);
CREATE VIEW compliance_latest AS
WITH RECURSIVE checked (satellite_id, rule) AS (
    SELECT id, (SELECT min(rule) FROM compliance_checks WHERE satellite_id = satellites.id) FROM satellites
    UNION ALL
    SELECT satellite_id, (SELECT min(rule) FROM compliance_checks WHERE satellite_id = checked.satellite_id AND rule > checked.rule)
    FROM checked WHERE rule IS NOT NULL)
SELECT r.* FROM checked o CROSS JOIN compliance_results r
WHERE r.satellite_id = o.satellite_id AND r.rule = o.rule
  AND r.run_id = (SELECT max(run_id) FROM compliance_checks WHERE satellite_id = o.satellite_id AND rule = o.rule);
CREATE VIEW ephemeris_latest AS
SELECT e.* FROM satellites o CROSS JOIN ephemeris_results e
WHERE e.satellite_id = o.id AND e.run_id = (SELECT max(run_id) FROM propagations WHERE satellite_id = o.id AND outcome <> 'failed');
CREATE VIEW space_weather_monthly AS
WITH ranked AS (
    SELECT date, series, value, row_number() OVER (
        PARTITION BY date, series ORDER BY source = 'swpc', definitive DESC, v.issued_utc DESC, source, f.load_order DESC, digest) AS place
    FROM monthly_values v JOIN source_files f ON f.id = v.file_id),
counted AS (
    SELECT substr(date, 1, 8) || '01' AS month, count(f107_observed_sfu) AS observed_days, avg(f107_observed_sfu) AS observed,
           count(f107_adjusted_sfu) AS adjusted_days, avg(f107_adjusted_sfu) AS adjusted,
           count(sunspot_number) AS sunspot_days, avg(sunspot_number) AS sunspots
    FROM daily_indices GROUP BY substr(date, 1, 8)),
candidates AS (
    SELECT date, series, value, NULL AS observed, NULL AS adjusted, NULL AS sunspots FROM ranked WHERE place = 1
    UNION ALL
    SELECT month, NULL, NULL, iif(observed_days = length, round(observed, 2), NULL), iif(adjusted_days = length, round(adjusted, 2), NULL),
           iif(sunspot_days = length, round(sunspots, 1), NULL)
    FROM (SELECT *, CAST(strftime('%d', month, '+1 month', '-1 day') AS INTEGER) AS length FROM counted))
SELECT date, coalesce(max(value) FILTER (WHERE series = 'f107_observed'), max(observed)) AS f107_observed,
       coalesce(max(value) FILTER (WHERE series = 'f107_adjusted'), max(adjusted)) AS f107_adjusted,
       coalesce(max(value) FILTER (WHERE series = 'sunspot_number'), max(sunspots)) AS sunspot_number,
       max(value) FILTER (WHERE series = 'sunspot_smoothed') AS sunspot_smoothed
FROM candidates GROUP BY date
HAVING coalesce(f107_observed, max(value) FILTER (WHERE series = 'f107_adjusted'), sunspot_number, sunspot_smoothed) IS NOT NULL;
CREATE VIEW ap_three_hourly AS
SELECT * FROM (
    SELECT g.date || 'T' || h.column1 || ':00:00Z' AS time_utc,
           CASE h.column1 WHEN '00' THEN kp_00 WHEN '03' THEN kp_03 WHEN '06' THEN kp_06 WHEN '09' THEN kp_09
                          WHEN '12' THEN kp_12 WHEN '15' THEN kp_15 WHEN '18' THEN kp_18 ELSE kp_21 END AS kp,
           CASE h.column1 WHEN '00' THEN ap_00 WHEN '03' THEN ap_03 WHEN '06' THEN ap_06 WHEN '09' THEN ap_09
                          WHEN '12' THEN ap_12 WHEN '15' THEN ap_15 WHEN '18' THEN ap_18 ELSE ap_21 END AS ap,
           g.date, g.source
    FROM geomagnetic_days g CROSS JOIN (VALUES ('00'), ('03'), ('06'), ('09'), ('12'), ('15'), ('18'), ('21')) h
    WHERE (g.source, g.digest) = (
        SELECT source, digest FROM geomagnetic_days d JOIN source_files f ON f.id = d.file_id WHERE date = g.date
        ORDER BY ap_00 IS NULL, ap_21 IS NULL, definitive DESC, d.issued_utc DESC, source <> 'gfz', source, f.load_order DESC, digest
        LIMIT 1))
WHERE ap IS NOT NULL;
CREATE VIEW leap_seconds AS
SELECT date, tai_minus_utc_s FROM leap_second_values v
WHERE (source, tai_minus_utc_s) = (
    SELECT source, tai_minus_utc_s FROM leap_second_values l JOIN source_files f ON f.id = l.file_id WHERE date = v.date
    ORDER BY l.issued_utc DESC, source, f.load_order DESC, tai_minus_utc_s LIMIT 1);
CREATE VIEW earth_orientation AS
SELECT date, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec, predicted FROM earth_orientation_values v
WHERE digest = (
    SELECT digest FROM earth_orientation_values e JOIN source_files f ON f.id = e.file_id WHERE date = v.date
    ORDER BY predicted, e.issued_utc DESC, f.load_order DESC, digest LIMIT 1);
CREATE VIEW reach_results AS
SELECT r.run_id, r.satellite_id, f.name, f.as_of, f.epoch_utc, f.perigee_km, f.apogee_km,
       r.least_perigee_m / 1000.0 AS least_perigee_km, r.greatest_apogee_m / 1000.0 AS greatest_apogee_km,
       strftime('%Y-%m-%dT%H:%M:%SZ', f.epoch_utc, r.enters_leo_days || ' days') AS enters_leo_utc,
       strftime('%Y-%m-%dT%H:%M:%SZ', f.epoch_utc, r.enters_geo_days || ' days') AS enters_geo_utc,
       r.is_bound
FROM orbit_reaches r CROSS JOIN lifetime_results f ON f.satellite_id = r.satellite_id AND f.run_id = r.run_id;
CREATE VIEW reach_latest AS
SELECT r.* FROM lifetime_latest f CROSS JOIN reach_results r ON r.run_id = f.run_id AND r.satellite_id = f.satellite_id;
CREATE VIEW reach_current AS
SELECT r.* FROM lifetime_current f CROSS JOIN reach_results r ON r.run_id = f.run_id AND r.satellite_id = f.satellite_id;
CREATE VIEW manoeuvres AS
SELECT m.satellite_id, o.name, m.start_utc, m.end_utc, m.kind, m.height_change_km, m.inclination_change_deg, m.delta_v_m_s, m.run_id
FROM satellites o CROSS JOIN lifetime_manoeuvres m
WHERE m.satellite_id = o.id AND m.run_id = coalesce(
    (SELECT run_id FROM lifetime_current WHERE satellite_id = o.id), (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id));
CREATE VIEW sets_set_aside AS
SELECT a.satellite_id, o.name, a.epoch_utc, a.status, a.reason, a.run_id
FROM lifetime_sets_aside a CROSS JOIN satellites o
WHERE o.id = a.satellite_id AND a.run_id = coalesce(
    (SELECT run_id FROM lifetime_current WHERE satellite_id = o.id), (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id));
CREATE VIEW reentries_expected AS
SELECT r.satellite_id, r.name, r.reentry_utc, r.reentry_p05_utc, r.reentry_p95_utc,
       iif(f.thrust = 'lowering', 'being lowered on purpose', 'decaying freely') AS reason,
       min(r.reentry_utc, strftime('%Y-%m-%dT%H:%M:%SZ', julianday(r.epoch_utc) + max(0, r.perigee_km - 120) / f.descent_km_day))
           AS powered_reentry_utc,
       r.perigee_km, r.apogee_km, r.cd_area_over_mass_m2_kg, r.ballistic_source, r.epoch_utc, r.as_of, r.message, r.run_id
FROM lifetime_current r
CROSS JOIN lifetime_forecasts f ON f.satellite_id = r.satellite_id AND f.run_id = r.run_id
CROSS JOIN satellites s ON s.id = r.satellite_id
WHERE r.outcome = 'reentry' AND (r.manoeuvring IS NOT 1 OR f.thrust = 'lowering')
  AND (s.decay_date IS NULL OR s.decay_date >= date(r.as_of))
  AND (r.reentry_p95_utc IS NULL OR julianday(r.reentry_p95_utc) >= julianday(r.as_of) - 5);
CREATE VIEW reentry_predictions AS
SELECT m.satellite_id, s.name, m.source, m.message_utc, m.decay_utc AS predicted_utc, m.window_minutes, m.latitude_deg, m.longitude_deg,
       f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc,
       (unixepoch(f.reentry_utc) - unixepoch(m.decay_utc)) / 86400.0 AS difference_days, s.decay_date
FROM (SELECT d.*, row_number() OVER (
          PARTITION BY satellite_id, source ORDER BY message_utc DESC, window_minutes IS NULL, load_order DESC, digest) AS place
      FROM decay_messages d JOIN source_files ON id = d.file_id WHERE NOT is_fall) m
JOIN satellites s ON s.id = m.satellite_id
LEFT JOIN lifetime_current f ON f.satellite_id = m.satellite_id
WHERE m.place = 1;
CREATE INDEX service_requests_by_subject ON service_requests (service, subject);
CREATE VIEW orbit_history AS
SELECT satellite_id, epoch_utc, i_deg, e, bstar, 'sgp4' AS elements, mean_motion_rev_day, NULL AS a_km, raan_deg, argp_deg, mean_anomaly_deg,
       file_id, coalesce(origin, 'tracking') AS origin
FROM element_sets
UNION ALL
SELECT satellite_id, epoch_utc, i_deg, e, NULL, elements, NULL, a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id, 'user'
FROM typed_orbits;
CREATE VIEW own_satellites AS
SELECT s.id, s.name FROM (
    SELECT DISTINCT p.satellite_id FROM satellite_properties p JOIN source_files f ON f.id = p.file_id WHERE f.stands) o
CROSS JOIN satellites s ON s.id = o.satellite_id
WHERE coalesce((SELECT own FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                WHERE p.satellite_id = s.id AND f.stands AND own IS NOT NULL ORDER BY f.load_order DESC LIMIT 1), 1);
CREATE VIEW frozen_results AS
SELECT w.run_id, w.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, w.frozen_e, w.frozen_argp_deg, w.mean_e, w.mean_argp_deg,
       w.outcome, CASE w.outcome WHEN 'frozen' THEN 1 WHEN 'not_frozen' THEN 0 END AS is_frozen,
       w.as_of, w.epoch_utc, w.theory, w.mean_a_km, w.mean_i_deg, w.distance_e, w.period_days,
       w.e_min, w.e_max, w.argp_min_deg, w.argp_max_deg,
       w.height_variation_m, w.latitude_deg, w.argp_band_deg, w.e_band, w.box_exit_utc, w.predicted_to_utc,
       w.target_a_km, w.burn1_dv_m_s, w.burn1_arg_latitude_deg, w.burn2_dv_m_s, w.burn2_arg_latitude_deg, w.total_dv_m_s, w.yearly_dv_m_s,
       w.cd_area_over_mass_m2_kg, w.ballistic_source, w.orbits_used, w.brief,
       coalesce(w.message, (SELECT text FROM shared_texts WHERE id = w.message_id)) AS message,
       w.burn1_utc, w.burn2_utc, w.burn1_propellant_kg, w.burn2_propellant_kg, w.yearly_dv_p05_m_s, w.yearly_dv_p95_m_s
FROM frozen_watches w JOIN satellites s ON s.id = w.satellite_id
LEFT JOIN run_names n ON n.run_id = w.run_id AND n.satellite_id = w.satellite_id;
CREATE INDEX alert_log_by_satellite ON alert_log (satellite_id, kind, subject);
CREATE INDEX alert_log_open ON alert_log (id) WHERE cleared_utc IS NULL;
CREATE VIEW alerts AS
SELECT a.id, a.satellite_id, s.name, a.kind, a.raised_utc, a.cleared_utc, a.message, a.subject,
       coalesce(a.satellite_id IN (SELECT id FROM own_satellites), 0) AS is_own
FROM alert_log a LEFT JOIN satellites s ON s.id = a.satellite_id;
CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days,
       f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg, f.ballistic_source,
       coalesce(f.message, (SELECT text FROM shared_texts WHERE id = f.message_id)) AS message,
       f.perigee_km, f.apogee_km, f.cd_area_over_mass_sigma_m2_kg, f.cr_area_over_mass_m2_kg, f.manoeuvring,
       coalesce(f.solar_source, (SELECT text FROM shared_texts WHERE id = f.solar_source_id)) AS solar_source,
       CASE f.is_best_estimate WHEN 1 THEN 'best_estimate' WHEN 0 THEN 'convention' END AS basis, f.convention_reentry_utc
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN run_names n ON n.run_id = f.run_id AND n.satellite_id = f.satellite_id;
CREATE VIEW hindcast_years AS
WITH cases AS (
    SELECT run_id, CAST(substr(as_of, 1, 4) AS INTEGER) AS year, 100 * (median_days / real_days - 1) AS error,
           decay_date IS NULL AS is_up, real_days < p05_days AS is_early, real_days > p95_days AS is_late, interval_score
    FROM hindcast_date_forecasts),
weighted AS (SELECT *, 1.0 / count(*) OVER (PARTITION BY run_id, year) AS weight FROM cases),
grouped AS (SELECT year AS part, * FROM weighted UNION ALL SELECT NULL, * FROM weighted),
ranked AS (
    SELECT *, count(*) OVER part AS total, row_number() OVER (part ORDER BY abs(error)) AS by_size,
           row_number() OVER (part ORDER BY error) AS by_error
    FROM grouped WINDOW part AS (PARTITION BY run_id, part))
SELECT run_id, part AS year, total AS forecasts, sum(is_up) AS still_up,
       round(avg(abs(error)) FILTER (WHERE 2 * by_size BETWEEN total AND total + 2), 2) AS median_error_percent,
       round(avg(error) FILTER (WHERE 2 * by_error BETWEEN total AND total + 2), 2) AS bias_percent,
       round(100 * sum(weight * NOT (is_early OR is_late)) / sum(weight), 2) AS coverage_percent,
       round(100 * sum(weight * is_late) / sum(weight), 2) AS outlived_percent,
       round(sum(weight * interval_score) / sum(weight), 3) AS interval_score
FROM ranked GROUP BY run_id, part;
CREATE INDEX debris_fluxes_by_file ON debris_fluxes (file_id);
CREATE INDEX risk_assessments_by_run ON risk_assessments (run_id);
CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, c.rule, c.start_utc, c.limit_years, c.lifetime_years,
       c.probability, c.verdict, c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source,
       k.collision_probability_10cm, k.collision_basis, k.working_satellites_probability, k.collision_probability_1cm,
       k.casualty_area_m2, k.expected_casualties, k.message AS risk_message,
       c.probability_lower, c.probability_upper, c.disposal_propellant_kg, c.least_raise_km,
       c.plan_perigee_km, c.plan_delta_v_m_s, c.plan_propellant_kg, c.basis, c.collision_verdict, c.casualty_verdict
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id
LEFT JOIN run_names n ON n.run_id = c.run_id AND n.satellite_id = c.satellite_id
LEFT JOIN risk_assessments k ON k.satellite_id = c.satellite_id AND k.run_id = c.run_id;
COMMIT;
