-- What thrust does to each orbit, and the re-entries that are really expected.

-- CelesTrak's OPS_STATUS_CODE, such as + for operational and - for nonoperational.
ALTER TABLE satellite_listings ADD COLUMN ops_status_code TEXT;
-- Space-Track's class of radar cross-section, or the class that CelesTrak's value falls in.
ALTER TABLE satellite_listings ADD COLUMN radar_size TEXT CHECK (radar_size IN ('small', 'medium') OR radar_size = 'large');

-- NULL where no thrust is seen, and in the rows of release 1.0.
ALTER TABLE lifetime_forecasts ADD COLUMN thrust TEXT CHECK (thrust IN ('lowering', 'climbing') OR thrust = 'holding');
-- The rate of a powered descent that is still going on.
ALTER TABLE lifetime_forecasts ADD COLUMN descent_km_day REAL;

-- The manoeuvres that a forecast found in its satellite's element history. Read it through manoeuvres.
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

-- Each satellite's manoeuvres in the 540 days before its forecast: the one in the nightly series, or else its newest.
CREATE VIEW manoeuvres AS
SELECT m.satellite_id, o.name, m.start_utc, m.end_utc, m.kind, m.height_change_km, m.inclination_change_deg, m.delta_v_m_s, m.run_id
FROM satellites o CROSS JOIN lifetime_manoeuvres m
WHERE m.satellite_id = o.id AND m.run_id = coalesce(
    (SELECT run_id FROM lifetime_current WHERE satellite_id = o.id), (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id));

-- The element sets that a forecast left out, because the sets before them cannot explain them. Read it through sets_set_aside.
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

-- The sets that each satellite's forecast left out: the one in the nightly series, or else its newest.
CREATE VIEW sets_set_aside AS
SELECT a.satellite_id, o.name, a.epoch_utc, a.status, a.reason, a.run_id
FROM lifetime_sets_aside a CROSS JOIN satellites o
WHERE o.id = a.satellite_id AND a.run_id = coalesce(
    (SELECT run_id FROM lifetime_current WHERE satellite_id = o.id), (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id));

-- The objects that are really expected to come down: not those that thrust will hold up, that are listed as fallen, or whose window
-- closed more than five days ago, which is how late a fall may be listed. powered_reentry_utc is when a powered descent would end
-- if it went on at its present rate.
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

-- One more verdict. Loosening a CHECK changes no row, so it is done in place, as SQLite's page on ALTER TABLE describes.
PRAGMA writable_schema = ON;
UPDATE sqlite_schema SET sql = replace(sql, '''not applicable'', ', '''cannot tell'', ''not applicable'', ') WHERE name = 'compliance_checks';
PRAGMA writable_schema = RESET;
