CREATE TABLE lifetime_forecasts (
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    as_of                   TEXT NOT NULL,
    epoch_utc               TEXT,
    outcome                 TEXT NOT NULL CHECK (outcome IN ('reentry', 'beyond_horizon', 'failed')),
    lifetime_days           REAL,
    reentry_utc             TEXT,
    reentry_p05_utc         TEXT,
    reentry_p95_utc         TEXT,
    perigee_km              REAL,
    apogee_km               REAL,
    cd_area_over_mass_m2_kg REAL,
    cr_area_over_mass_m2_kg REAL,
    ballistic_source        TEXT,
    solar_source            TEXT,
    message                 TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX lifetime_forecasts_by_run ON lifetime_forecasts (run_id);

CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc,
       f.cd_area_over_mass_m2_kg, f.ballistic_source, f.message, f.perigee_km, f.apogee_km, f.cr_area_over_mass_m2_kg, f.solar_source
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id;

CREATE VIEW lifetime_latest AS
SELECT * FROM lifetime_results r
WHERE run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = r.satellite_id);
