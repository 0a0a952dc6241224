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

-- SGP4's mean elements, in TEME, as published. The same set in several files is stored once.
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

-- Orbits that a user gave, in GCRF. For each satellite, the file saved last replaces the earlier ones.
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

-- What a user stated about a satellite. Here too, the file saved last replaces the earlier ones.
CREATE TABLE satellite_properties (
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    file_id                 INTEGER NOT NULL REFERENCES source_files (id),
    cd_area_over_mass_m2_kg REAL,
    cr_area_over_mass_m2_kg REAL,
    mass_kg                 REAL,
    area_m2                 REAL,
    cd                      REAL,
    cr                      REAL,
    mission_years           REAL,
    manoeuvrable            INTEGER,
    frozen                  INTEGER,
    PRIMARY KEY (satellite_id, file_id)
) STRICT, WITHOUT ROWID;

CREATE VIEW orbit_history AS
SELECT satellite_id, epoch_utc, i_deg, e, bstar, 'sgp4' AS elements, mean_motion_rev_day, NULL AS a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM element_sets
UNION ALL
SELECT satellite_id, epoch_utc, i_deg, e, NULL, elements, NULL, a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM typed_orbits;
