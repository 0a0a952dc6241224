-- Frozen orbits. All elements here are mean ones about the equator of date, with the long-period motion left in.

-- One satellite in one run of the watch.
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

CREATE INDEX frozen_watches_by_run ON frozen_watches (run_id);

-- The eccentricity vector through time, for charts. Of a satellite's brief watches, only the last keeps its points.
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

-- With --compare, what each theory makes of the same starting orbit. The columns mean what they do in frozen_watches.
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

-- Designed orbits: a row for each solution, or one with a message where there is none.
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
