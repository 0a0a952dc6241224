-- Forecasts replayed before known re-entries. They are kept apart from lifetime_forecasts, so that they never show as the latest.
CREATE TABLE hindcast_forecasts (
    run_id                  INTEGER NOT NULL REFERENCES runs (id),
    satellite_id            TEXT NOT NULL REFERENCES satellites (id),
    -- The forecast starts from the newest element set of at least this many days before the decay date.
    lead_days               INTEGER NOT NULL,
    -- The day after that set. Nothing dated from then on was used, unless the run asked for hindsight.
    as_of                   TEXT NOT NULL,
    epoch_utc               TEXT NOT NULL,
    -- As the catalog had it when the run was made.
    decay_date              TEXT NOT NULL,
    outcome                 TEXT NOT NULL CHECK (outcome IN ('reentry', 'beyond_horizon', 'failed')),
    reentry_utc             TEXT,
    reentry_p05_utc         TEXT,
    reentry_p95_utc         TEXT,
    cd_area_over_mass_m2_kg REAL,
    ballistic_source        TEXT,
    manoeuvring             INTEGER,
    message                 TEXT,
    PRIMARY KEY (run_id, satellite_id, lead_days)
) STRICT, WITHOUT ROWID;

-- Each replay against what happened, with noon of the decay date as the truth. Percentages are of remaining_days, the real life from
-- the epoch on; error_percent is positive when the forecast was late. in_window is 1 if the window meets the decay date.
CREATE VIEW hindcast_results AS
SELECT run_id, satellite_id, name, lead_days, as_of, epoch_utc, decay_date, outcome, reentry_utc, reentry_p05_utc, reentry_p95_utc, remaining_days,
       100 * (julianday(reentry_utc) - julianday(decay_date) - 0.5) / remaining_days AS error_percent,
       100 * (julianday(reentry_p95_utc) - julianday(reentry_p05_utc)) / remaining_days AS width_percent,
       coalesce(date(reentry_p05_utc) <= decay_date AND decay_date <= coalesce(date(reentry_p95_utc), decay_date), 0) AS in_window,
       cd_area_over_mass_m2_kg, ballistic_source, manoeuvring, message
FROM (SELECT h.*, s.name, julianday(h.decay_date) + 0.5 - julianday(h.epoch_utc) AS remaining_days
      FROM hindcast_forecasts h JOIN satellites s ON s.id = h.satellite_id);

-- A run's track record at each lead: the medians of the error's size, of the error itself (the bias) and of the window's width, and the
-- share of windows that held the real date. A forecast without a date counts as later than any other, not as missing.
CREATE VIEW hindcast_scores AS
WITH ranked AS (
    SELECT run_id, lead_days, error_percent, width_percent, in_window, count(*) OVER lead AS total,
           row_number() OVER (lead ORDER BY abs(error_percent) NULLS LAST) AS by_size,
           row_number() OVER (lead ORDER BY error_percent NULLS LAST) AS by_error,
           row_number() OVER (lead ORDER BY width_percent NULLS LAST) AS by_width
    FROM hindcast_results WINDOW lead AS (PARTITION BY run_id, lead_days))
SELECT run_id, lead_days, total AS forecasts,
       round(avg(abs(error_percent)) FILTER (WHERE 2 * by_size BETWEEN total AND total + 2), 2) AS median_error_percent,
       round(avg(error_percent) FILTER (WHERE 2 * by_error BETWEEN total AND total + 2), 2) AS bias_percent,
       round(100 * avg(in_window), 2) AS coverage_percent,
       round(avg(width_percent) FILTER (WHERE 2 * by_width BETWEEN total AND total + 2), 2) AS median_width_percent
FROM ranked GROUP BY run_id, lead_days;
