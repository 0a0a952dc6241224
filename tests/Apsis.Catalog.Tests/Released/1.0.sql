-- A catalog of made-up data as version 1.0 writes it. Never edit this file.
PRAGMA user_version = 12; PRAGMA application_id = 1097888617;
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
) STRICT;
INSERT INTO source_files VALUES(1,'decays.csv','5df4cd0ebb048d2d81469d4e8fb74bf3141f3e9f5d5273466cd7a0b03025d451',37,'SATCAT or decay dates CSV','2026-12-20T05:35:20Z','2026-12-20T05:35:16.915801Z',1,0);
INSERT INTO source_files VALUES(2,'finals','e1d8f5358a44cfe9cdfbe63f1691a8260b2bb1104529bc1d61de4dce28806293',79,'IERS Earth orientation','2026-12-20T05:35:20Z','2026-01-02T00:00:00.000000Z',1,0);
INSERT INTO source_files VALUES(3,'flux.txt','fcf90ceffc0c7e969cb4178d47297a061e54362b473db9369e1551cd79325318',273,'DRAO flux table','2026-12-20T05:35:21Z','2026-01-05T00:00:00.000000Z',3,0);
INSERT INTO source_files VALUES(4,'kp.txt','5365cc545f0fa7ad11a3097164ff17deb551e464c7b51cca7d0592be1aaca119',117,'GFZ daily indices','2026-12-20T05:35:21Z','2026-01-02T00:00:00.000000Z',1,0);
INSERT INTO source_files VALUES(5,'leap.dat','2378a2a93af944de3fa62925b505d119b6df0f2c43092e700bdef7f5885266e6',91,'leap seconds','2026-12-20T05:35:21Z','2017-01-02T00:00:00.000000Z',2,0);
INSERT INTO source_files VALUES(6,'month.csv','1b82ecb38379a210a5747a3647f9b6a95d8ddadbd5e6eed36963a404e2af7eae',37,'SILSO sunspot numbers','2026-12-20T05:35:21Z','2026-02-01T00:00:00.000000Z',1,0);
INSERT INTO source_files VALUES(7,'own.csv','c6c4f1935add75f2056849148201deacba4dbf945d9838f1200cee8792ccd7ef',150,'satellites CSV','2026-12-20T05:35:21Z','2026-12-20T05:35:16.915836Z',1,1);
INSERT INTO source_files VALUES(8,'plan.csv','b98b6a2ea620fe7af198ca81e51843ef7496d877ef87270330ae9238aa0a80d4',67,'solar scenario CSV','2026-12-20T05:35:22Z','2026-12-20T05:35:16.915380Z',3,0);
INSERT INTO source_files VALUES(9,'sets.csv','a39a8c76ab1ce89e6eecc571097a2441d50dea93219f8a79055fb2f09ee7d087',588,'OMM CSV','2026-12-20T05:35:22Z','2026-01-21T00:00:00.000000Z',6,1);
INSERT INTO source_files VALUES(10,'toy.gfc','da79f7a48e1e6f295876a879171a1cc4ca9769127deb43c91ba232baa23b0dff',170,'ICGEM gravity model','2026-12-20T05:35:22Z',NULL,3,0);
CREATE TABLE rejected_records (
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    line    INTEGER NOT NULL,
    reason  TEXT NOT NULL,
    text    TEXT NOT NULL
) STRICT;
INSERT INTO rejected_records VALUES(3,5,'the row has 3 fields, not 7.','20260103 200000 bad');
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
    file_id           INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO flux_readings VALUES('2026-01-01','drao',-8628386580724193286,72000,0,150.5,145.5,NULL,0,'2026-01-05T00:00:00.000000Z',3);
INSERT INTO flux_readings VALUES('2026-01-01','gfz',727857735793081859,NULL,0,150.5,145.5,NULL,0,'2026-01-02T00:00:00.000000Z',4);
INSERT INTO flux_readings VALUES('2026-01-02','drao',8680188061742298540,72000,0,151.49999999999999999,146.5,NULL,0,'2026-01-05T00:00:00.000000Z',3);
INSERT INTO flux_readings VALUES('2026-01-04','drao',2241696895840712084,72000,0,152.5,147.5,NULL,0,'2026-01-05T00:00:00.000000Z',3);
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
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO geomagnetic_days VALUES('2026-01-01','gfz',7784317893467340961,7.0,2.0,2.0,2.0,2.0,2.0,2.0,2.0,2.0,7.0,7.0,7.0,7.0,7.0,7.0,7.0,7.0,0,'2026-01-02T00:00:00.000000Z',4);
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
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO sunspot_days VALUES('2026-01-01','gfz',-4853157033637632783,2,100.0,NULL,NULL,0,'2026-01-02T00:00:00.000000Z',4);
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
) STRICT, WITHOUT ROWID;
INSERT INTO satellites VALUES('99001','TEST OBJECT','2026-01-21T00:00:00.000000Z',NULL,NULL,NULL,'2026-02-25');
INSERT INTO satellites VALUES('mapper','Mapper','2026-12-20T05:35:16.915836Z',NULL,NULL,NULL,NULL);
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
    file_id                    INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (satellite_id, epoch_utc, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO element_sets VALUES('99001','2026-01-01T00:00:00.000000Z',-7200938577537872537,15.80000000000000071,0.0005000000000000000104,51.600000000000001421,300.0,40.0,10.0,0.0005000000000000000104,NULL,9);
INSERT INTO element_sets VALUES('99001','2026-01-05T00:00:00.000000Z',5255329566723228812,15.812640000000000028,0.0005000000000000000104,51.600000000000001421,279.19999999999998863,40.0,10.0,0.0005000000000000000104,NULL,9);
INSERT INTO element_sets VALUES('99001','2026-01-09T00:00:00.000000Z',-6078862715206455504,15.826560000000000627,0.0005000000000000000104,51.600000000000001421,258.39999999999997725,40.0,10.0,0.0005000000000000000104,NULL,9);
INSERT INTO element_sets VALUES('99001','2026-01-13T00:00:00.000000Z',4479635937522144305,15.84176000000000073,0.0005000000000000000104,51.600000000000001421,237.59999999999999432,40.0,10.0,0.0005000000000000000104,NULL,9);
INSERT INTO element_sets VALUES('99001','2026-01-17T00:00:00.000000Z',1796200255871285595,15.858240000000000335,0.0005000000000000000104,51.600000000000001421,216.80000000000001136,40.0,10.0,0.0005000000000000000104,NULL,9);
INSERT INTO element_sets VALUES('99001','2026-01-21T00:00:00.000000Z',-611524987655776938,15.875999999999999446,0.0005000000000000000104,51.600000000000001421,196.0,40.0,10.0,0.0005000000000000000104,NULL,9);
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
    mean_anomaly_deg REAL NOT NULL,
    PRIMARY KEY (satellite_id, file_id, epoch_utc)
) STRICT, WITHOUT ROWID;
INSERT INTO typed_orbits VALUES('mapper',7,'2026-01-25T00:00:00.000000Z','mean',7148.7600000000002184,0.0011600000000000000068,98.489999999999994885,0.0,90.0,0.0);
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
    reemission               REAL,
    PRIMARY KEY (satellite_id, file_id)
) STRICT, WITHOUT ROWID;
INSERT INTO satellite_properties VALUES('mapper',7,NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,1,'sphere',4.0,NULL,NULL,NULL,NULL,NULL,NULL,1.0,1.0,300.0,0.5,0.5,1.0);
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
) STRICT;
INSERT INTO runs VALUES(1,'lifetime','finished','2026-12-20T05:35:26Z','2026-12-20T05:35:31Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":3}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'lifetime --satellite 99001 --as-of 2026-01-25 --gravity EGM96 --samples 3',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','372b7c0483ec04a30f7af710129d3f7bdbd9e4bd7b0006a3e00a55f82a5b4135',NULL,NULL,NULL);
INSERT INTO runs VALUES(2,'lifetime','finished','2026-12-20T05:35:33Z','2026-12-20T05:35:36Z','1.0.0','{"as-of":"2026-01-26T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":1,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 22 days before the as-of date.','\n',char(10)),'lifetime --as-of 2026-01-26 --gravity egm96 --horizon-years 1',2,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','66311a097d7901af8d39de4a227e7352f9cfaf5249d76f51cb5f32db0705e225',NULL,NULL,NULL);
INSERT INTO runs VALUES(3,'hindcast','finished','2026-12-20T05:35:39Z','2026-12-20T05:35:40Z','1.0.0','{"as-of":"2026-12-20T05:35:37Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0,"lead-days":"40"}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 52 days before the as-of date.','\n',char(10)),'hindcast --lead-days 40 --gravity egm96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','086b258197438eabe8f2709def34e8a9ad74ac5206f9d7c8105f4ed55333b623',NULL,NULL,NULL);
INSERT INTO runs VALUES(4,'comply','finished','2026-12-20T05:35:42Z','2026-12-20T05:35:44Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"horizon-years":100,"reentry-km":120,"method":"averaged","density-correction":"auto","samples":0,"rule":"fcc","mission-years":null,"manoeuvrable":null}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'comply --satellite 99001 --rule fcc --as-of 2026-01-25 --gravity EGM96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','45b8554d9ddcb235bad5cb5fd04b728f9ca07cdb04d97149e6eaf8625dc8d3ae',NULL,NULL,NULL);
INSERT INTO runs VALUES(5,'frozen','finished','2026-12-20T05:35:45Z','2026-12-20T05:35:45Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":70,"order":0,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"theory":"averaged","compare":true,"days":10,"argp-band":10,"e-band":null,"latitude-deg":0,"target-a-km":null,"brief":false}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.','\n',char(10)),'frozen --satellite mapper --compare --days 10 --as-of 2026-01-25 --gravity EGM96',1,'bfe437a2ed8dc169e72ff226274db023a1c8cb3d3670071204ce19227dfd4124','d38539d31dce3eb6f0e4ff5b2e7ee95b20427b5f69fe7db63c474f701015a2cd',NULL,NULL,NULL);
INSERT INTO runs VALUES(6,'frozen design','finished','2026-12-20T05:35:46Z','2026-12-20T05:35:46Z','1.0.0','{"a-km":"7148","i-deg":"98","ltan":null,"repeat":null,"raan-deg":null,"epoch":"2026-12-20T00:00:00Z","theory":"averaged","gravity":"EGM96","degree":70}','Running on the built-in EGM96 gravity field: the catalog has no file of it.',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO runs VALUES(7,'propagate','finished','2026-12-20T05:35:46Z','2026-12-20T05:35:46Z','1.0.0','{"as-of":"2026-01-25T00:00:00Z","solar":"forecast","gravity":"EGM96","degree":8,"order":8,"atmosphere":"nrlmsise00","forces":"drag,sun,moon,radiation","seed":1,"days":0.001,"step-s":60,"method":"numerical","reentry-km":120,"tolerance-m":null,"formulation":null,"integrator":null,"steps-per-orbit":null,"fixed-axis":false,"solar-time":"mean","shadow":"conical","love-number":null}',replace('Running on the built-in EGM96 gravity field: the catalog has no file of it.\nThe observed solar flux is stale: it ends on 2026-01-04, 21 days before the as-of date.\nThe catalog has no Earth orientation for these dates: UT1 is taken as UTC, with no polar motion.','\n',char(10)),NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
) STRICT;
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
    message                       TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO lifetime_forecasts VALUES('99001',1,'2026-01-25T00:00:00Z','2026-01-21T00:00:00.000000Z','reentry',31.067944678019870253,'2026-02-21T01:37:50Z','2026-02-17T03:17:10Z','2026-03-01T13:34:22Z',301.12246182280591711,317.94223858804718928,0.015933137614426440276,0.0015277021698271923792,0.0094150358630701695694,'history',0,'climatology',NULL);
INSERT INTO lifetime_forecasts VALUES('99001',2,'2026-01-26T00:00:00Z','2026-01-21T00:00:00.000000Z','reentry',33.802651392264223772,'2026-02-23T19:15:49Z','2026-02-15T14:29:12Z','2026-03-06T09:50:22Z',301.12246182280591711,317.94223858804718928,0.015933137614426440276,0.0015277021698271923792,0.0094150358630701695694,'history',0,'climatology',NULL);
INSERT INTO lifetime_forecasts VALUES('mapper',2,'2026-01-26T00:00:00Z','2026-01-25T00:00:00.000000Z','beyond_horizon',NULL,NULL,NULL,NULL,762.33043839999936608,778.91556160000061481,0.017782602667334258816,0.0,0.011170107212763707993,'given',NULL,'climatology',NULL);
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
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (satellite_id, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO satellite_listings VALUES('99001','user',3687864359314635578,NULL,NULL,NULL,'2026-02-25','2026-12-20T05:35:16.915801Z',1);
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
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, series, source, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO monthly_values VALUES('2026-01-01','sunspot_number','silso',2091398531861075029,100.0,0,'2026-02-01T00:00:00.000000Z',6);
CREATE TABLE leap_second_values (
    date            TEXT NOT NULL,
    source          TEXT NOT NULL,
    tai_minus_utc_s INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, tai_minus_utc_s)
) STRICT, WITHOUT ROWID;
INSERT INTO leap_second_values VALUES('2015-07-01','iers',36,'2017-01-02T00:00:00.000000Z',5);
INSERT INTO leap_second_values VALUES('2017-01-01','iers',37,'2017-01-02T00:00:00.000000Z',5);
CREATE TABLE earth_orientation_values (
    date            TEXT NOT NULL,
    digest          INTEGER NOT NULL,
    ut1_minus_utc_s REAL NOT NULL,
    pole_x_arcsec   REAL NOT NULL,
    pole_y_arcsec   REAL NOT NULL,
    predicted       INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, digest)
) STRICT, WITHOUT ROWID;
INSERT INTO earth_orientation_values VALUES('2026-01-01',5797754937474590362,0.070000000000000006661,0.10000000000000000555,0.29999999999999998889,0,'2026-01-02T00:00:00.000000Z',2);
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
        CHECK (verdict IN ('lifetime criterion met', 'lifetime criterion not met', 'not applicable', 'failed')),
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
    message                       TEXT,
    PRIMARY KEY (satellite_id, rule, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO compliance_checks VALUES('99001',4,'fcc','2026-01-25T00:00:00Z','2026-01-21T00:00:00Z',5.0,0.091930740111679759563,'median',1.0,'lifetime criterion met',NULL,NULL,NULL,NULL,0.015933137614426440276,'climatology','No mission_years was given: assumed that the mission ends at the orbit''s epoch.');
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
    message                  TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;
INSERT INTO frozen_watches VALUES('mapper',5,'2026-01-25T00:00:00Z','2026-01-25T00:00:00.000000Z','frozen','averaged',0,7148.7600000000002184,98.489545890909994344,0.0011600000000000000068,90.146706966389999141,3.2312833118231758479e-06,0.0011587237560817620438,90.0,121.04883075446328178,0.0011600000000000000068,0.0011654882537147864905,90.02528675780999379,90.146706966389999141,NULL,'2026-02-04T00:00:00Z',17.647388437108034509,0.0,10.0,NULL,7148.7600000000002184,0.0060348677818083890436,336.80952453635001121,-0.0060293434880724604274,156.8095245363500112,0.012064211269880848603,0.4161911775626161436,0.017782602667334258816,'given',1,NULL);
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
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('runs',7);
CREATE INDEX rejected_records_by_file ON rejected_records (file_id, line);
CREATE VIEW rejections AS
SELECT f.name AS file, r.line, r.reason, r.text, f.loaded_utc
FROM rejected_records r JOIN source_files f ON f.id = r.file_id;
CREATE VIEW space_weather_daily AS
SELECT date, f107_observed_sfu AS f107_observed, f107_adjusted_sfu AS f107_adjusted, f107_mean81_sfu AS f107_mean81, ap, sunspot_number,
       f107_published_sfu AS f107_published, f107_quality, f107_source, f107_mean81_days, ap_quality, ap_source, sunspot_source
FROM daily_indices;
CREATE VIEW orbit_history AS
SELECT satellite_id, epoch_utc, i_deg, e, bstar, 'sgp4' AS elements, mean_motion_rev_day, NULL AS a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM element_sets
UNION ALL
SELECT satellite_id, epoch_utc, i_deg, e, NULL, elements, NULL, a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM typed_orbits;
CREATE INDEX lifetime_forecasts_by_run ON lifetime_forecasts (run_id);
CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc,
       f.cd_area_over_mass_m2_kg, f.ballistic_source, f.message, f.perigee_km, f.apogee_km, f.cd_area_over_mass_sigma_m2_kg,
       f.cr_area_over_mass_m2_kg, f.manoeuvring, f.solar_source
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id;
CREATE VIEW lifetime_latest AS
SELECT * FROM lifetime_results r
WHERE run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = r.satellite_id);
CREATE VIEW lifetime_changes AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.outcome, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg,
       p.run_id AS previous_run_id, p.as_of AS previous_as_of, p.outcome AS previous_outcome, p.reentry_utc AS previous_reentry_utc,
       p.cd_area_over_mass_m2_kg AS previous_cd_area_over_mass_m2_kg,
       (unixepoch(f.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0 AS shift_days
FROM lifetime_forecasts f
JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN lifetime_forecasts p ON p.satellite_id = f.satellite_id
    AND p.run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = f.satellite_id AND run_id < f.run_id);
CREATE VIEW space_weather_monthly AS
WITH ranked AS (
    SELECT date, series, value, row_number() OVER (
        PARTITION BY date, series ORDER BY source = 'swpc', definitive DESC, issued_utc DESC, source, digest) AS place
    FROM monthly_values),
published AS (
    SELECT date, max(value) FILTER (WHERE series = 'f107_observed') AS observed,
           max(value) FILTER (WHERE series = 'f107_adjusted') AS adjusted,
           max(value) FILTER (WHERE series = 'sunspot_number') AS sunspots,
           max(value) FILTER (WHERE series = 'sunspot_smoothed') AS smoothed
    FROM ranked WHERE place = 1 GROUP BY date),
days AS (
    SELECT date(date, 'start of month') AS month, CAST(strftime('%d', date, 'start of month', '+1 month', '-1 day') AS INTEGER) AS length, *
    FROM daily_indices),
means AS (
    SELECT month AS date, iif(count(f107_observed_sfu) = length, round(avg(f107_observed_sfu), 2), NULL) AS observed,
           iif(count(f107_adjusted_sfu) = length, round(avg(f107_adjusted_sfu), 2), NULL) AS adjusted,
           iif(count(sunspot_number) = length, round(avg(sunspot_number), 1), NULL) AS sunspots
    FROM days GROUP BY month)
SELECT date, coalesce(p.observed, m.observed) AS f107_observed, coalesce(p.adjusted, m.adjusted) AS f107_adjusted,
       coalesce(p.sunspots, m.sunspots) AS sunspot_number, p.smoothed AS sunspot_smoothed
FROM published p FULL JOIN means m USING (date)
WHERE coalesce(p.observed, m.observed, p.adjusted, p.sunspots, m.sunspots, p.smoothed) IS NOT NULL;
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
        SELECT source, digest FROM geomagnetic_days WHERE date = g.date
        ORDER BY ap_00 IS NULL, ap_21 IS NULL, definitive DESC, issued_utc DESC, source <> 'gfz', source, digest LIMIT 1))
WHERE ap IS NOT NULL;
CREATE VIEW leap_seconds AS
SELECT date, tai_minus_utc_s FROM leap_second_values v
WHERE (source, tai_minus_utc_s) = (
    SELECT source, tai_minus_utc_s FROM leap_second_values WHERE date = v.date ORDER BY issued_utc DESC, source, tai_minus_utc_s LIMIT 1);
CREATE VIEW earth_orientation AS
SELECT date, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec, predicted FROM earth_orientation_values v
WHERE digest = (SELECT digest FROM earth_orientation_values WHERE date = v.date ORDER BY predicted, issued_utc DESC, digest LIMIT 1);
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
CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, s.name, c.rule, c.start_utc, c.limit_years, c.lifetime_years, c.probability, c.verdict,
       c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id;
CREATE VIEW compliance_latest AS
SELECT * FROM compliance_results r
WHERE run_id = (SELECT max(run_id) FROM compliance_checks WHERE satellite_id = r.satellite_id AND rule = r.rule);
CREATE INDEX frozen_watches_by_run ON frozen_watches (run_id);
CREATE VIEW frozen_results AS
SELECT w.run_id, w.satellite_id, s.name, w.frozen_e, w.frozen_argp_deg, w.mean_e, w.mean_argp_deg, w.outcome,
       CASE w.outcome WHEN 'frozen' THEN 1 WHEN 'not_frozen' THEN 0 END AS is_frozen,
       w.as_of, w.epoch_utc, w.theory, w.mean_a_km, w.mean_i_deg, w.distance_e, w.period_days,
       w.e_min, w.e_max, w.argp_min_deg, w.argp_max_deg,
       w.height_variation_m, w.latitude_deg, w.argp_band_deg, w.e_band, w.box_exit_utc, w.predicted_to_utc,
       w.target_a_km, w.burn1_dv_m_s, w.burn1_arg_latitude_deg, w.burn2_dv_m_s, w.burn2_arg_latitude_deg, w.total_dv_m_s, w.yearly_dv_m_s,
       w.cd_area_over_mass_m2_kg, w.ballistic_source, w.orbits_used, w.brief, w.message
FROM frozen_watches w JOIN satellites s ON s.id = w.satellite_id;
CREATE VIEW frozen_latest AS
SELECT * FROM frozen_results r
WHERE run_id = (SELECT max(run_id) FROM frozen_watches WHERE satellite_id = r.satellite_id);
CREATE VIEW ephemeris_results AS
SELECT run_id, satellite_id, s.name, time_utc, elapsed_s, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s, method, error_estimate_m
FROM propagation_states JOIN propagations USING (satellite_id, run_id) JOIN satellites s ON s.id = satellite_id;
CREATE VIEW ephemeris_latest AS
SELECT * FROM ephemeris_results e
WHERE run_id = (SELECT max(run_id) FROM propagations WHERE satellite_id = e.satellite_id AND outcome <> 'failed');
COMMIT;
