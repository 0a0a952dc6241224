-- Solar and geomagnetic indices as published. Publishers reissue their whole history every day, so a record is stored once, under a
-- digest of its values, with the newest file that carried it. A revised value has another digest, and stands beside the old one.

-- Every reading of the 10.7 cm flux, bursts and faults included.
CREATE TABLE flux_readings (
    date              TEXT NOT NULL,
    source            TEXT NOT NULL,
    digest            INTEGER NOT NULL,
    -- NULL where the source gives one value for the day.
    time_of_day_s     INTEGER,
    -- Counts the file's earlier readings with the same date and time.
    repeat            INTEGER NOT NULL,
    f107_observed_sfu REAL NOT NULL,
    f107_adjusted_sfu REAL NOT NULL,
    -- The one of the two that was not published, and was derived from the other with the Sun's distance.
    derived           TEXT CHECK (derived IN ('observed', 'adjusted')),
    -- 1 where the publisher filled in a day without a reading.
    interpolated      INTEGER NOT NULL,
    issued_utc        TEXT NOT NULL,
    file_id           INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;

-- Ap and its three-hourly Kp and ap. A day that was unfinished when it was published has no Ap.
CREATE TABLE geomagnetic_days (
    date       TEXT NOT NULL,
    source     TEXT NOT NULL,
    digest     INTEGER NOT NULL,
    ap         REAL,
    -- The eight three-hourly values, by the hour at which each begins.
    kp_00 REAL, kp_03 REAL, kp_06 REAL, kp_09 REAL, kp_12 REAL, kp_15 REAL, kp_18 REAL, kp_21 REAL,
    ap_00 REAL, ap_03 REAL, ap_06 REAL, ap_09 REAL, ap_12 REAL, ap_15 REAL, ap_18 REAL, ap_21 REAL,
    definitive INTEGER NOT NULL,
    issued_utc TEXT NOT NULL,
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;

-- The daily sunspot number, with its hemispheres where they were published.
CREATE TABLE sunspot_days (
    date           TEXT NOT NULL,
    source         TEXT NOT NULL,
    digest         INTEGER NOT NULL,
    -- Version 2 of the series is about 1.4 times version 1. The two are never mixed.
    version        INTEGER NOT NULL CHECK (version IN (1, 2)),
    sunspot_number REAL NOT NULL,
    north          REAL,
    south          REAL,
    definitive     INTEGER NOT NULL,
    issued_utc     TEXT NOT NULL,
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, digest)
) STRICT, WITHOUT ROWID;

-- The best value of each day, derived from the three tables above whenever a file adds to them.
-- Its checks name two values at a time: for a longer list SQLite builds a table on every insert.
CREATE TABLE daily_indices (
    date               TEXT PRIMARY KEY,
    -- The day's own reading as published, and the value that the day's readings alone support. A run starts from the second, so that
    -- it can compare neighbouring days without seeing any after its as-of date.
    f107_published_sfu REAL,
    f107_of_day_sfu    REAL,
    f107_observed_sfu  REAL,
    f107_adjusted_sfu  REAL,
    -- measured; other_readings, where the noon reading is missing or faulty; burst_removed; or filled, by interpolation.
    f107_quality       TEXT CHECK (f107_quality IN ('measured', 'other_readings') OR f107_quality IN ('burst_removed', 'filled')),
    f107_source        TEXT,
    f107_file_id       INTEGER REFERENCES source_files (id),
    -- The mean of the cleaned observed flux over the 81 days around the date, and how many of them had a value (at least 41).
    f107_mean81_sfu    REAL,
    f107_mean81_days   INTEGER,
    ap                 REAL,
    -- definitive, provisional or filled.
    ap_quality         TEXT CHECK (ap_quality IN ('definitive', 'provisional') OR ap_quality = 'filled'),
    ap_source          TEXT,
    ap_digest          INTEGER,
    ap_file_id         INTEGER REFERENCES source_files (id),
    sunspot_number     REAL,
    sunspot_source     TEXT
) STRICT, WITHOUT ROWID;

-- The best observed value of each day, bursts removed. Flux is in solar flux units, and sunspots are in version 2.
CREATE VIEW space_weather_daily AS
SELECT date, f107_observed_sfu AS f107_observed, f107_adjusted_sfu AS f107_adjusted, f107_mean81_sfu AS f107_mean81, ap, sunspot_number,
       f107_published_sfu AS f107_published, f107_quality, f107_source, f107_mean81_days, ap_quality, ap_source, sunspot_source
FROM daily_indices;

-- Each forecast with its date of issue. The source is msafe, celestrak, swpc, swpc-45-day, swpc-27-day, or user:NAME for a scenario.
CREATE TABLE solar_forecasts (
    id         INTEGER PRIMARY KEY,
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    source     TEXT NOT NULL,
    issued_utc TEXT NOT NULL,
    resolution TEXT NOT NULL CHECK (resolution IN ('day', 'month')),
    -- The first day that the forecast no longer really predicts, whatever rows it has from then on.
    end_date   TEXT NOT NULL
) STRICT;

-- The rows of each forecast. Low and high are the publisher's bounds: for MSAFE, the 5th and 95th percentiles.
CREATE TABLE solar_forecast_values (
    forecast_id            INTEGER NOT NULL REFERENCES solar_forecasts (id),
    -- For a month, its first day.
    date                   TEXT NOT NULL,
    f107_observed_sfu      REAL NOT NULL,
    f107_adjusted_sfu      REAL NOT NULL,
    derived                TEXT CHECK (derived IN ('observed', 'adjusted')),
    f107_adjusted_low_sfu  REAL,
    f107_adjusted_high_sfu REAL,
    ap                     REAL,
    ap_low                 REAL,
    ap_high                REAL,
    sunspot_number         REAL,
    PRIMARY KEY (forecast_id, date)
) STRICT, WITHOUT ROWID;
