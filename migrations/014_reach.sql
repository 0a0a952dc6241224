-- How low and how high each object that stays up goes before the horizon. It is detail, so thinning keeps only the newest.
-- Read it through reach_results.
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

CREATE VIEW reach_results AS
SELECT r.run_id, r.satellite_id, f.name, f.as_of, f.epoch_utc, f.perigee_km, f.apogee_km,
       r.least_perigee_m / 1000.0 AS least_perigee_km, r.greatest_apogee_m / 1000.0 AS greatest_apogee_km,
       strftime('%Y-%m-%dT%H:%M:%SZ', f.epoch_utc, r.enters_leo_days || ' days') AS enters_leo_utc,
       strftime('%Y-%m-%dT%H:%M:%SZ', f.epoch_utc, r.enters_geo_days || ' days') AS enters_geo_utc,
       r.is_bound
FROM orbit_reaches r CROSS JOIN lifetime_results f ON f.satellite_id = r.satellite_id AND f.run_id = r.run_id;

-- The rows that go with lifetime_latest.
CREATE VIEW reach_latest AS
SELECT r.* FROM lifetime_latest f CROSS JOIN reach_results r ON r.run_id = f.run_id AND r.satellite_id = f.satellite_id;

-- The rows that go with lifetime_current.
CREATE VIEW reach_current AS
SELECT r.* FROM lifetime_current f CROSS JOIN reach_results r ON r.run_id = f.run_id AND r.satellite_id = f.satellite_id;
