-- Ephemerides that 'apsis propagate --store' has kept.

-- One satellite in one run.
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

-- Osculating position and velocity in GCRF.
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

-- Every stored state, with how it was made.
CREATE VIEW ephemeris_results AS
SELECT run_id, satellite_id, s.name, time_utc, elapsed_s, x_m, y_m, z_m, vx_m_s, vy_m_s, vz_m_s, method, error_estimate_m
FROM propagation_states JOIN propagations USING (satellite_id, run_id) JOIN satellites s ON s.id = satellite_id;

-- Each satellite's newest ephemeris that did not fail.
CREATE VIEW ephemeris_latest AS
SELECT * FROM ephemeris_results e
WHERE run_id = (SELECT max(run_id) FROM propagations WHERE satellite_id = e.satellite_id AND outcome <> 'failed');
