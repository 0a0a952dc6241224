-- Every satellite that any file has named.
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

-- What a user stated about a satellite. A row that came with an orbit replaces the earlier ones; one without amends them.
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

-- Every orbit as it was ingested. elements is 'sgp4' for an element set, and 'osculating' or 'mean' for a typed orbit.
CREATE VIEW orbit_history AS
SELECT satellite_id, epoch_utc, i_deg, e, bstar, 'sgp4' AS elements, mean_motion_rev_day, NULL AS a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM element_sets
UNION ALL
SELECT satellite_id, epoch_utc, i_deg, e, NULL, elements, NULL, a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id
FROM typed_orbits;
