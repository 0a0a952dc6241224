-- An operator's own satellites, their control boxes, and burns with times.

-- 0 for a satellite that a user's file describes, but that is not theirs.
ALTER TABLE satellite_properties ADD COLUMN own INTEGER;
-- The half-widths of its control box about the frozen point.
ALTER TABLE satellite_properties ADD COLUMN argp_band_deg REAL;
ALTER TABLE satellite_properties ADD COLUMN e_band REAL;
-- The specific impulse of its engine.
ALTER TABLE satellite_properties ADD COLUMN isp_s REAL;

-- The user's fleet: the satellites that a standing file of theirs describes, unless the last to say so denies it.
CREATE VIEW own_satellites AS
SELECT s.id, s.name FROM (
    SELECT DISTINCT p.satellite_id FROM satellite_properties p JOIN source_files f ON f.id = p.file_id WHERE f.stands) o
CROSS JOIN satellites s ON s.id = o.satellite_id
WHERE coalesce((SELECT own FROM satellite_properties p JOIN source_files f ON f.id = p.file_id
                WHERE p.satellite_id = s.id AND f.stands AND own IS NOT NULL ORDER BY f.load_order DESC LIMIT 1), 1);

-- When to fire. No burn lies before as_of.
ALTER TABLE frozen_watches ADD COLUMN burn1_utc TEXT;
ALTER TABLE frozen_watches ADD COLUMN burn2_utc TEXT;
-- NULL unless the mass and the specific impulse are stated.
ALTER TABLE frozen_watches ADD COLUMN burn1_propellant_kg REAL;
ALTER TABLE frozen_watches ADD COLUMN burn2_propellant_kg REAL;
-- The window of yearly_dv_m_s, from the solar futures and the error of the drag.
ALTER TABLE frozen_watches ADD COLUMN yearly_dv_p05_m_s REAL;
ALTER TABLE frozen_watches ADD COLUMN yearly_dv_p95_m_s REAL;

-- The osculating state in GCRF that the burns of a full watch were planned from.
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

DROP VIEW frozen_results;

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

-- Every alert that a night has raised. Its times are the as-of times of nights. Read it through alerts.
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

CREATE INDEX alert_log_by_satellite ON alert_log (satellite_id, kind, subject);
CREATE INDEX alert_log_open ON alert_log (id) WHERE cleared_utc IS NULL;

CREATE VIEW alerts AS
SELECT a.id, a.satellite_id, s.name, a.kind, a.raised_utc, a.cleared_utc, a.message, a.subject,
       coalesce(a.satellite_id IN (SELECT id FROM own_satellites), 0) AS is_own
FROM alert_log a LEFT JOIN satellites s ON s.id = a.satellite_id;
