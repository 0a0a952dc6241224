-- Which kind of estimate a forecast is, and forecasts replayed from calendar dates.

-- 1 for a best estimate, in the corrected density; 0 for the plain convention. NULL if it failed, or if release 1.0 made it.
ALTER TABLE lifetime_forecasts ADD COLUMN is_best_estimate INTEGER;
-- For a best estimate from a stated mass and size: the median by the plain convention, if that is within the horizon.
ALTER TABLE lifetime_forecasts ADD COLUMN convention_reentry_utc TEXT;

DROP VIEW lifetime_results;

-- Every forecast of every run.
CREATE VIEW lifetime_results AS
SELECT f.run_id, f.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, f.as_of, f.epoch_utc, f.outcome, f.lifetime_days,
       f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc, f.cd_area_over_mass_m2_kg, f.ballistic_source,
       coalesce(f.message, (SELECT text FROM shared_texts WHERE id = f.message_id)) AS message,
       f.perigee_km, f.apogee_km, f.cd_area_over_mass_sigma_m2_kg, f.cr_area_over_mass_m2_kg, f.manoeuvring,
       coalesce(f.solar_source, (SELECT text FROM shared_texts WHERE id = f.solar_source_id)) AS solar_source,
       CASE f.is_best_estimate WHEN 1 THEN 'best_estimate' WHEN 0 THEN 'convention' END AS basis, f.convention_reentry_utc
FROM lifetime_forecasts f JOIN satellites s ON s.id = f.satellite_id
LEFT JOIN run_names n ON n.run_id = f.run_id AND n.satellite_id = f.satellite_id;

-- Forecasts replayed from calendar dates. Every life counts from the epoch, is at least a day, and is cut off at end_utc.
CREATE TABLE hindcast_date_forecasts (
    run_id         INTEGER NOT NULL REFERENCES runs (id),
    satellite_id   TEXT NOT NULL REFERENCES satellites (id),
    as_of          TEXT NOT NULL,
    epoch_utc      TEXT NOT NULL,
    -- The end of the record of falls, or the horizon if that is sooner.
    end_utc        TEXT NOT NULL,
    -- NULL if it was still up at end_utc.
    decay_date     TEXT,
    real_days      REAL NOT NULL,
    p05_days       REAL NOT NULL,
    median_days    REAL NOT NULL,
    p95_days       REAL NOT NULL,
    -- ln(p95 / p05), and 20 times the logarithm of the factor by which the window missed.
    interval_score REAL NOT NULL,
    PRIMARY KEY (run_id, satellite_id, as_of)
) STRICT, WITHOUT ROWID;

-- A run's track record from each starting year. The row without a year is that of all: its medians are over all forecasts, and its
-- shares and score are means over the years, because the forecasts of one year share one Sun.
CREATE VIEW hindcast_years AS
WITH cases AS (
    SELECT run_id, CAST(substr(as_of, 1, 4) AS INTEGER) AS year, 100 * (median_days / real_days - 1) AS error,
           decay_date IS NULL AS is_up, real_days < p05_days AS is_early, real_days > p95_days AS is_late, interval_score
    FROM hindcast_date_forecasts),
weighted AS (SELECT *, 1.0 / count(*) OVER (PARTITION BY run_id, year) AS weight FROM cases),
grouped AS (SELECT year AS part, * FROM weighted UNION ALL SELECT NULL, * FROM weighted),
ranked AS (
    SELECT *, count(*) OVER part AS total, row_number() OVER (part ORDER BY abs(error)) AS by_size,
           row_number() OVER (part ORDER BY error) AS by_error
    FROM grouped WINDOW part AS (PARTITION BY run_id, part))
SELECT run_id, part AS year, total AS forecasts, sum(is_up) AS still_up,
       round(avg(abs(error)) FILTER (WHERE 2 * by_size BETWEEN total AND total + 2), 2) AS median_error_percent,
       round(avg(error) FILTER (WHERE 2 * by_error BETWEEN total AND total + 2), 2) AS bias_percent,
       round(100 * sum(weight * NOT (is_early OR is_late)) / sum(weight), 2) AS coverage_percent,
       round(100 * sum(weight * is_late) / sum(weight), 2) AS outlived_percent,
       round(sum(weight * interval_score) / sum(weight), 3) AS interval_score
FROM ranked GROUP BY run_id, part;
