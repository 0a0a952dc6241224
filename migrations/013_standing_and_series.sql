-- Which statement stands, the nightly series, and what keeps a night small.

-- FILES

-- Of two statements that nothing else ranks, the one from the file with the higher number stands.
ALTER TABLE source_files ADD COLUMN load_order INTEGER NOT NULL DEFAULT 0;
-- 'published': a window on a series, which withdraws nothing. 'list': a user's own, which its next version replaces whole.
-- 'question': an orbit typed as options, which belongs to its run alone.
ALTER TABLE source_files ADD COLUMN kind TEXT NOT NULL DEFAULT 'published' CHECK (kind IN ('published', 'list', 'question'));
-- 0 for a list that was replaced, for a question, and for a file that was forgotten.
ALTER TABLE source_files ADD COLUMN stands INTEGER NOT NULL DEFAULT 1;
ALTER TABLE source_files ADD COLUMN forgotten_utc TEXT;
-- 0 if loading the same bytes again would add something: release 1.0 stored the file, or one of its satellites was forgotten.
ALTER TABLE source_files ADD COLUMN is_complete INTEGER NOT NULL DEFAULT 0;

-- Each time that a file was loaded under a new name, or in place of another version.
CREATE TABLE file_loads (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    -- The same for all versions of one file.
    lineage INTEGER NOT NULL,
    -- The file's name; for a solar scenario, user:NAME.
    name    TEXT NOT NULL,
    -- Where it was read from, if that is known.
    path    TEXT
) STRICT;

CREATE INDEX file_loads_by_name ON file_loads (name);
CREATE INDEX file_loads_by_file ON file_loads (file_id);
CREATE INDEX file_loads_by_lineage ON file_loads (lineage);

UPDATE source_files SET kind = 'list'
WHERE format IN ('satellites CSV', 'solar scenario CSV') OR id IN (SELECT file_id FROM satellite_listings WHERE source = 'user');
UPDATE source_files SET kind = 'question', stands = 0 WHERE format = 'typed orbit';

-- Release 1.0 ranked a user's files by when they were saved, and that order is kept.
INSERT INTO file_loads (file_id, lineage, name)
SELECT id, id, name FROM (
    SELECT id, name, iif(kind = 'list' OR id IN (SELECT file_id FROM typed_orbits), issued_utc, NULL) AS saved FROM source_files
    WHERE kind <> 'question' AND format <> 'solar scenario CSV'
    UNION ALL
    SELECT file_id, source, issued_utc FROM solar_forecasts WHERE source GLOB 'user:*')
ORDER BY saved, id;

-- Lists of one name are versions of one file if they share a satellite.
WITH members AS MATERIALIZED (
    SELECT file_id, satellite_id FROM satellite_properties UNION SELECT file_id, satellite_id FROM satellite_listings WHERE source = 'user')
UPDATE file_loads SET lineage = (
    SELECT min(other.id) FROM file_loads other WHERE other.name = file_loads.name AND (
        other.id = file_loads.id OR other.name GLOB 'user:*' OR file_loads.file_id NOT IN (SELECT file_id FROM members)
        OR EXISTS (SELECT 1 FROM members a JOIN members b USING (satellite_id)
                   WHERE a.file_id = other.file_id AND b.file_id = file_loads.file_id)));

UPDATE source_files SET load_order = coalesce((SELECT max(id) FROM file_loads WHERE file_id = source_files.id), 0);

-- The newest version of each file.
CREATE VIEW current_files AS
SELECT l.file_id, l.name, l.path, l.lineage FROM file_loads l WHERE l.id = (SELECT max(id) FROM file_loads WHERE lineage = l.lineage);

UPDATE source_files SET stands = id IN (SELECT file_id FROM current_files) WHERE kind = 'list';

-- A published record is stored once, with the file that ranks highest. Its column also_in points to a chain of the other files that
-- carried it, so that forgetting one leaves the record to the rest. Records with the same past share a chain.
CREATE TABLE file_chains (
    id      INTEGER PRIMARY KEY,
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    rest    INTEGER
) STRICT;

ALTER TABLE flux_readings ADD COLUMN also_in INTEGER;
ALTER TABLE geomagnetic_days ADD COLUMN also_in INTEGER;
ALTER TABLE sunspot_days ADD COLUMN also_in INTEGER;
ALTER TABLE monthly_values ADD COLUMN also_in INTEGER;
ALTER TABLE satellite_listings ADD COLUMN also_in INTEGER;
ALTER TABLE leap_second_values ADD COLUMN also_in INTEGER;
ALTER TABLE earth_orientation_values ADD COLUMN also_in INTEGER;

-- The files that each run read, and whether they have been forgotten since.
CREATE VIEW run_sources AS
SELECT r.run_id, f.name AS file, f.sha256, f.format, f.loaded_utc, f.forgotten_utc FROM run_files r JOIN source_files f ON f.id = r.file_id;

-- SATELLITES

-- The names and designators that came with element sets.
CREATE TABLE labels (
    id         INTEGER PRIMARY KEY,
    -- Empty where the set had none.
    name       TEXT NOT NULL,
    designator TEXT NOT NULL,
    UNIQUE (name, designator)
) STRICT;

ALTER TABLE element_sets ADD COLUMN label_id INTEGER;
-- The record's own date of issue: an OMM's or an OPM's CREATION_DATE.
ALTER TABLE element_sets ADD COLUMN created_utc TEXT;
ALTER TABLE satellite_properties ADD COLUMN created_utc TEXT;
ALTER TABLE satellite_properties ADD COLUMN name TEXT;
ALTER TABLE satellite_listings ADD COLUMN designator TEXT;

-- The designator that the file gave in place of a number, if it did.
ALTER TABLE element_sets ADD COLUMN stated_id TEXT;
ALTER TABLE typed_orbits ADD COLUMN stated_id TEXT;
ALTER TABLE satellite_properties ADD COLUMN stated_id TEXT;
ALTER TABLE satellite_listings ADD COLUMN stated_id TEXT;

-- The other files that carried an element set, with what each said of it.
CREATE TABLE element_set_repeats (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    epoch_utc    TEXT NOT NULL,
    digest       INTEGER NOT NULL,
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    label_id     INTEGER,
    created_utc  TEXT,
    stated_id    TEXT,
    PRIMARY KEY (satellite_id, epoch_utc, digest, file_id)
) STRICT, WITHOUT ROWID;

-- Each designator that a file has used as an id, and the satellite that its rows are filed under: the numbered one, once it is known.
CREATE TABLE designator_ids (
    designator   TEXT PRIMARY KEY,
    satellite_id TEXT NOT NULL
) STRICT, WITHOUT ROWID;

INSERT INTO designator_ids (designator, satellite_id)
SELECT id, id FROM satellites WHERE id GLOB '[0-9][0-9][0-9][0-9]-[0-9][0-9][0-9][A-Z]*';
UPDATE typed_orbits SET stated_id = satellite_id WHERE satellite_id IN (SELECT designator FROM designator_ids);
UPDATE satellite_properties SET stated_id = satellite_id WHERE satellite_id IN (SELECT designator FROM designator_ids);
UPDATE satellite_listings SET stated_id = satellite_id WHERE satellite_id IN (SELECT designator FROM designator_ids);

CREATE INDEX satellites_by_designator ON satellites (designator);
CREATE INDEX typed_orbits_by_file ON typed_orbits (file_id);
CREATE INDEX satellite_properties_by_file ON satellite_properties (file_id);

-- Release 1.0 kept only the newest name. It goes to the statement that it came from, and serves where no dated name does.
ALTER TABLE satellites ADD COLUMN undated_label_id INTEGER;

INSERT OR IGNORE INTO labels (name, designator) SELECT coalesce(name, ''), coalesce(designator, '') FROM satellites;
UPDATE satellites SET undated_label_id = (
    SELECT id FROM labels l WHERE l.name = coalesce(satellites.name, '') AND l.designator = coalesce(satellites.designator, ''));
UPDATE element_sets SET label_id = (SELECT undated_label_id FROM satellites WHERE id = satellite_id)
WHERE (satellite_id, epoch_utc) IN (SELECT id, named_utc FROM satellites);
UPDATE satellite_properties SET name = (
    SELECT s.name FROM satellites s JOIN source_files f ON f.issued_utc = s.named_utc WHERE s.id = satellite_id AND f.id = file_id);

-- Counting millions of sets takes seconds, so the count is kept.
CREATE TABLE element_set_count (sets INTEGER NOT NULL) STRICT;
INSERT INTO element_set_count (sets) SELECT count(*) FROM element_sets;

-- The element sets in the files that were named with the command: a JSON array of satellite, epoch and digest.
ALTER TABLE snapshot_selection ADD COLUMN named_sets_json TEXT;

-- RUNS

-- 'nightly' for a step of a night; 'plain' for any other run without a what-if; NULL for a what-if.
ALTER TABLE runs ADD COLUMN series TEXT CHECK (series IN ('nightly', 'plain'));
-- 1 if it is about every satellite in orbit.
ALTER TABLE runs ADD COLUMN is_whole INTEGER NOT NULL DEFAULT 0;
-- 1 if release 1.0 made it. Such a run keeps its detail unless the user asks otherwise.
ALTER TABLE runs ADD COLUMN is_legacy INTEGER NOT NULL DEFAULT 0;

UPDATE runs SET is_legacy = 1, series = CASE
    WHEN command GLOB 'nightly*' THEN 'nightly'
    WHEN verb IN ('lifetime', 'frozen', 'comply') AND command IS NOT NULL AND NOT EXISTS (
        SELECT 1 FROM json_each('["solar", "gravity", "degree", "order", "atmosphere", "density-correction", "forces", "seed", "method",
                                  "samples", "reentry-km", "theory", "i-deg"]')
        WHERE instr(command, ' --' || value || ' ') > 0) THEN 'plain'
    END;

CREATE INDEX runs_by_series ON runs (series, verb);

-- The runs that changes and the report rest on: the nights or, until there has been one, the plain runs.
CREATE VIEW series_runs AS
SELECT id, verb, status, is_whole FROM runs
WHERE series = iif(EXISTS (SELECT 1 FROM runs WHERE series = 'nightly' AND verb = 'lifetime'), 'nightly', 'plain');

-- Those whose results can be current. A whole night leaves out what has fallen, so the runs before it are past.
CREATE VIEW current_runs AS
SELECT id, verb FROM series_runs
WHERE id >= coalesce(
    (SELECT max(id) FROM runs WHERE series = 'nightly' AND verb = 'lifetime' AND status = 'finished' AND is_whole), 0);

-- The satellites that have an orbit which was neither withdrawn nor forgotten.
CREATE VIEW standing_satellites AS
SELECT id, name, designator, object_type, launch_date, decay_date FROM satellites s
WHERE EXISTS (SELECT 1 FROM element_sets WHERE satellite_id = s.id)
   OR EXISTS (SELECT 1 FROM typed_orbits t JOIN source_files f ON f.id = t.file_id WHERE t.satellite_id = s.id AND f.stands);

-- Each night whose downloads were done, so that one that was stopped can go on where it was.
CREATE TABLE nights (
    id            INTEGER PRIMARY KEY,
    command       TEXT NOT NULL,
    as_of         TEXT NOT NULL,
    inputs_sha256 TEXT NOT NULL,
    -- Its runs have higher ids than this.
    after_run     INTEGER NOT NULL,
    started_utc   TEXT NOT NULL,
    ended_utc     TEXT
) STRICT;

-- The name that a satellite had in a run, where that was not its name in the table satellites. Empty is no name.
CREATE TABLE run_names (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    name         TEXT NOT NULL,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;

-- A superseded night's sentences are kept once here, and its rows point to them. The views put them back.
CREATE TABLE shared_texts (
    id   INTEGER PRIMARY KEY,
    text TEXT NOT NULL UNIQUE
) STRICT;

ALTER TABLE lifetime_forecasts ADD COLUMN solar_source_id INTEGER;
ALTER TABLE lifetime_forecasts ADD COLUMN message_id INTEGER;
ALTER TABLE frozen_watches ADD COLUMN message_id INTEGER;

-- RESULTS
-- Each "latest" view goes through the satellites and looks one run up, so its cost does not grow with the number of runs.

DROP VIEW lifetime_latest;
DROP VIEW lifetime_results;
DROP VIEW lifetime_changes;
DROP VIEW frozen_latest;
DROP VIEW frozen_results;
DROP VIEW compliance_latest;
DROP VIEW compliance_results;
DROP VIEW ephemeris_latest;

-- Every forecast of every run.
CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days,
       f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg, f.ballistic_source,
       coalesce(f.message, (SELECT text FROM shared_texts WHERE id = f.message_id)) AS message,
       f.perigee_km, f.apogee_km, f.cd_area_over_mass_sigma_m2_kg, f.cr_area_over_mass_m2_kg, f.manoeuvring,
       coalesce(f.solar_source, (SELECT text FROM shared_texts WHERE id = f.solar_source_id)) AS solar_source
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN run_names n ON n.run_id = f.run_id AND n.satellite_id = f.satellite_id;

-- Each satellite's forecast from the last run of any kind that included it.
CREATE VIEW lifetime_latest AS
SELECT r.* FROM satellites o CROSS JOIN lifetime_results r
WHERE r.satellite_id = o.id AND r.run_id = (SELECT max(run_id) FROM lifetime_forecasts WHERE satellite_id = o.id);

-- Each satellite's newest forecast in the nightly series.
CREATE VIEW lifetime_current AS
SELECT r.* FROM standing_satellites o CROSS JOIN lifetime_results r
WHERE r.satellite_id = o.id AND r.run_id = (
    SELECT run_id FROM lifetime_forecasts
    WHERE satellite_id = o.id AND run_id >= (SELECT min(id) FROM current_runs) AND +run_id IN (SELECT id FROM current_runs)
    ORDER BY run_id DESC LIMIT 1);

-- Each forecast of the series beside the same satellite's one before. shift_days is positive when re-entry has moved later, and NULL
-- unless both have a date. Runs of release 1.0 are all here, each beside the run before it of any kind, as that release showed them.
CREATE VIEW lifetime_changes AS
SELECT f.run_id, f.satellite_id, s.name, f.as_of, f.outcome, f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg,
       p.run_id AS previous_run_id, p.as_of AS previous_as_of, p.outcome AS previous_outcome, p.reentry_utc AS previous_reentry_utc,
       p.cd_area_over_mass_m2_kg AS previous_cd_area_over_mass_m2_kg,
       (unixepoch(f.reentry_utc) - unixepoch(p.reentry_utc)) / 86400.0 AS shift_days
FROM lifetime_forecasts f
CROSS JOIN runs u ON u.id = f.run_id
JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN lifetime_forecasts p ON p.satellite_id = f.satellite_id AND p.run_id = (
    SELECT run_id FROM lifetime_forecasts
    WHERE satellite_id = f.satellite_id AND run_id < f.run_id AND (u.is_legacy OR run_id IN (SELECT id FROM series_runs))
    ORDER BY run_id DESC LIMIT 1)
WHERE u.is_legacy OR +u.id IN (SELECT id FROM series_runs);

CREATE VIEW frozen_results AS
SELECT w.run_id, w.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, w.frozen_e, w.frozen_argp_deg, w.mean_e, w.mean_argp_deg,
       w.outcome, CASE w.outcome WHEN 'frozen' THEN 1 WHEN 'not_frozen' THEN 0 END AS is_frozen,
       w.as_of, w.epoch_utc, w.theory, w.mean_a_km, w.mean_i_deg, w.distance_e, w.period_days,
       w.e_min, w.e_max, w.argp_min_deg, w.argp_max_deg,
       w.height_variation_m, w.latitude_deg, w.argp_band_deg, w.e_band, w.box_exit_utc, w.predicted_to_utc,
       w.target_a_km, w.burn1_dv_m_s, w.burn1_arg_latitude_deg, w.burn2_dv_m_s, w.burn2_arg_latitude_deg, w.total_dv_m_s, w.yearly_dv_m_s,
       w.cd_area_over_mass_m2_kg, w.ballistic_source, w.orbits_used, w.brief,
       coalesce(w.message, (SELECT text FROM shared_texts WHERE id = w.message_id)) AS message
FROM frozen_watches w JOIN satellites s ON s.id = w.satellite_id
LEFT JOIN run_names n ON n.run_id = w.run_id AND n.satellite_id = w.satellite_id;

CREATE VIEW frozen_latest AS
SELECT r.* FROM satellites o CROSS JOIN frozen_results r
WHERE r.satellite_id = o.id AND r.run_id = (SELECT max(run_id) FROM frozen_watches WHERE satellite_id = o.id);

-- Each satellite's newest watch in the nightly series.
CREATE VIEW frozen_current AS
SELECT r.* FROM standing_satellites o CROSS JOIN frozen_results r
WHERE r.satellite_id = o.id AND r.run_id = (
    SELECT run_id FROM frozen_watches
    WHERE satellite_id = o.id AND run_id >= (SELECT min(id) FROM current_runs) AND +run_id IN (SELECT id FROM current_runs)
    ORDER BY run_id DESC LIMIT 1);

-- Every check of every run.
CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, c.rule, c.start_utc, c.limit_years, c.lifetime_years,
       c.probability, c.verdict, c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id
LEFT JOIN run_names n ON n.run_id = c.run_id AND n.satellite_id = c.satellite_id;

-- Each satellite's check against each rule from the last run that made it. It steps from one of a satellite's rules to the next.
CREATE VIEW compliance_latest AS
WITH RECURSIVE checked (satellite_id, rule) AS (
    SELECT id, (SELECT min(rule) FROM compliance_checks WHERE satellite_id = satellites.id) FROM satellites
    UNION ALL
    SELECT satellite_id, (SELECT min(rule) FROM compliance_checks WHERE satellite_id = checked.satellite_id AND rule > checked.rule)
    FROM checked WHERE rule IS NOT NULL)
SELECT r.* FROM checked o CROSS JOIN compliance_results r
WHERE r.satellite_id = o.satellite_id AND r.rule = o.rule
  AND r.run_id = (SELECT max(run_id) FROM compliance_checks WHERE satellite_id = o.satellite_id AND rule = o.rule);

-- Each satellite's newest ephemeris that did not fail.
CREATE VIEW ephemeris_latest AS
SELECT e.* FROM satellites o CROSS JOIN ephemeris_results e
WHERE e.satellite_id = o.id AND e.run_id = (SELECT max(run_id) FROM propagations WHERE satellite_id = o.id AND outcome <> 'failed');

-- INDICES
-- These four are as they were, but for ties between issues, which the later load now decides.

DROP VIEW space_weather_monthly;
DROP VIEW ap_three_hourly;
DROP VIEW leap_seconds;
DROP VIEW earth_orientation;

-- The best published mean of each month, sunspots in version 2. Without one, the mean of the best daily values, if every day has one.
CREATE VIEW space_weather_monthly AS
WITH ranked AS (
    SELECT date, series, value, row_number() OVER (
        PARTITION BY date, series ORDER BY source = 'swpc', definitive DESC, v.issued_utc DESC, source, f.load_order DESC, digest) AS place
    FROM monthly_values v JOIN source_files f ON f.id = v.file_id),
counted AS (
    SELECT substr(date, 1, 8) || '01' AS month, count(f107_observed_sfu) AS observed_days, avg(f107_observed_sfu) AS observed,
           count(f107_adjusted_sfu) AS adjusted_days, avg(f107_adjusted_sfu) AS adjusted,
           count(sunspot_number) AS sunspot_days, avg(sunspot_number) AS sunspots
    FROM daily_indices GROUP BY substr(date, 1, 8)),
candidates AS (
    SELECT date, series, value, NULL AS observed, NULL AS adjusted, NULL AS sunspots FROM ranked WHERE place = 1
    UNION ALL
    SELECT month, NULL, NULL, iif(observed_days = length, round(observed, 2), NULL), iif(adjusted_days = length, round(adjusted, 2), NULL),
           iif(sunspot_days = length, round(sunspots, 1), NULL)
    FROM (SELECT *, CAST(strftime('%d', month, '+1 month', '-1 day') AS INTEGER) AS length FROM counted))
SELECT date, coalesce(max(value) FILTER (WHERE series = 'f107_observed'), max(observed)) AS f107_observed,
       coalesce(max(value) FILTER (WHERE series = 'f107_adjusted'), max(adjusted)) AS f107_adjusted,
       coalesce(max(value) FILTER (WHERE series = 'sunspot_number'), max(sunspots)) AS sunspot_number,
       max(value) FILTER (WHERE series = 'sunspot_smoothed') AS sunspot_smoothed
FROM candidates GROUP BY date
HAVING coalesce(f107_observed, max(value) FILTER (WHERE series = 'f107_adjusted'), sunspot_number, sunspot_smoothed) IS NOT NULL;

-- Kp and ap of each three hours, by the time at which they begin, from the day's best record. A filter on date is the fast one.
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
        SELECT source, digest FROM geomagnetic_days d JOIN source_files f ON f.id = d.file_id WHERE date = g.date
        ORDER BY ap_00 IS NULL, ap_21 IS NULL, definitive DESC, d.issued_utc DESC, source <> 'gfz', source, f.load_order DESC, digest
        LIMIT 1))
WHERE ap IS NOT NULL;

-- TAI − UTC from each date on, by the newest issue.
CREATE VIEW leap_seconds AS
SELECT date, tai_minus_utc_s FROM leap_second_values v
WHERE (source, tai_minus_utc_s) = (
    SELECT source, tai_minus_utc_s FROM leap_second_values l JOIN source_files f ON f.id = l.file_id WHERE date = v.date
    ORDER BY l.issued_utc DESC, source, f.load_order DESC, tai_minus_utc_s LIMIT 1);

-- The best value of each day: measured before predicted, then the newest issue.
CREATE VIEW earth_orientation AS
SELECT date, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec, predicted FROM earth_orientation_values v
WHERE digest = (
    SELECT digest FROM earth_orientation_values e JOIN source_files f ON f.id = e.file_id WHERE date = v.date
    ORDER BY predicted, e.issued_utc DESC, f.load_order DESC, digest LIMIT 1);
