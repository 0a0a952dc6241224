-- One forecast of re-entry for each satellite of a run. Read it through lifetime_results.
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

CREATE INDEX lifetime_forecasts_by_run ON lifetime_forecasts (run_id);

-- The mean perigee and apogee heights of the median forecast against time: a few dozen points, and fewer for an orbit that stays up.
CREATE TABLE lifetime_curves (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    time_utc     TEXT NOT NULL,
    perigee_km   REAL NOT NULL,
    apogee_km    REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, time_utc)
) STRICT, WITHOUT ROWID;

-- The equally likely cases of a run with --samples, each propagated in full.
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

-- The stretches of element history that a ballistic coefficient was fitted to.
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

-- Every forecast of every run.
CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc,
       f.cd_area_over_mass_m2_kg, f.ballistic_source, f.message, f.perigee_km, f.apogee_km, f.cd_area_over_mass_sigma_m2_kg,
       f.cr_area_over_mass_m2_kg, f.manoeuvring, f.solar_source
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id;

-- Each satellite's forecast from the last run that included it.
CREATE VIEW lifetime_latest AS
SELECT * FROM lifetime_results r
WHERE run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = r.satellite_id);

-- Each forecast beside the same satellite's one before. shift_days is positive when re-entry has moved later, and NULL unless both have a date.
CREATE VIEW lifetime_changes AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.outcome, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg,
       p.run_id AS previous_run_id, p.as_of AS previous_as_of, p.outcome AS previous_outcome, p.reentry_utc AS previous_reentry_utc,
       p.cd_area_over_mass_m2_kg AS previous_cd_area_over_mass_m2_kg,
       (unixepoch(f.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0 AS shift_days
FROM lifetime_forecasts f
JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN lifetime_forecasts p ON p.satellite_id = f.satellite_id
    AND p.run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = f.satellite_id AND run_id < f.run_id);
