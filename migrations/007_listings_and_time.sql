-- Lists of objects, monthly indices, leap seconds and Earth orientation. As with the daily indices, a record is stored once, under a
-- digest of its values, with the newest file that carried it, and the best value is derived from all of them.

-- What each SATCAT, or a user's list of decay dates, says about an object. The table satellites has the best of it: of each source's
-- newest listing, the newest that gives a value.
CREATE TABLE satellite_listings (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    -- celestrak, space-track or user.
    source       TEXT NOT NULL,
    digest       INTEGER NOT NULL,
    name         TEXT,
    object_type  TEXT CHECK (object_type IN ('payload', 'rocket_body') OR object_type = 'debris'),
    launch_date  TEXT,
    decay_date   TEXT,
    issued_utc   TEXT NOT NULL,
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (satellite_id, source, digest)
) STRICT, WITHOUT ROWID;

-- Monthly means as published, one series a row.
CREATE TABLE monthly_values (
    -- The first day of the month.
    date       TEXT NOT NULL,
    -- f107_observed and f107_adjusted in sfu; sunspot_number, sunspot_north and sunspot_south; sunspot_smoothed, sunspot_smoothed_north
    -- and sunspot_smoothed_south, over 13 months; and sunspot_number_v1 and sunspot_smoothed_v1 for version 1.
    series     TEXT NOT NULL,
    source     TEXT NOT NULL,
    digest     INTEGER NOT NULL,
    value      REAL NOT NULL,
    definitive INTEGER NOT NULL,
    issued_utc TEXT NOT NULL,
    file_id    INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, series, source, digest)
) STRICT, WITHOUT ROWID;

-- The best published mean of each month, sunspots in version 2. Without one, the mean of the best daily values, if every day has one.
CREATE VIEW space_weather_monthly AS
WITH ranked AS (
    SELECT date, series, value, row_number() OVER (
        PARTITION BY date, series ORDER BY source = 'swpc', definitive DESC, issued_utc DESC, source, digest) AS place
    FROM monthly_values),
published AS (
    SELECT date, max(value) FILTER (WHERE series = 'f107_observed') AS observed,
           max(value) FILTER (WHERE series = 'f107_adjusted') AS adjusted,
           max(value) FILTER (WHERE series = 'sunspot_number') AS sunspots,
           max(value) FILTER (WHERE series = 'sunspot_smoothed') AS smoothed
    FROM ranked WHERE place = 1 GROUP BY date),
days AS (
    SELECT date(date, 'start of month') AS month, CAST(strftime('%d', date, 'start of month', '+1 month', '-1 day') AS INTEGER) AS length, *
    FROM daily_indices),
means AS (
    SELECT month AS date, iif(count(f107_observed_sfu) = length, round(avg(f107_observed_sfu), 2), NULL) AS observed,
           iif(count(f107_adjusted_sfu) = length, round(avg(f107_adjusted_sfu), 2), NULL) AS adjusted,
           iif(count(sunspot_number) = length, round(avg(sunspot_number), 1), NULL) AS sunspots
    FROM days GROUP BY month)
SELECT date, coalesce(p.observed, m.observed) AS f107_observed, coalesce(p.adjusted, m.adjusted) AS f107_adjusted,
       coalesce(p.sunspots, m.sunspots) AS sunspot_number, p.smoothed AS sunspot_smoothed
FROM published p FULL JOIN means m USING (date)
WHERE coalesce(p.observed, m.observed, p.adjusted, p.sunspots, m.sunspots, p.smoothed) IS NOT NULL;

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
        SELECT source, digest FROM geomagnetic_days WHERE date = g.date
        ORDER BY ap_00 IS NULL, ap_21 IS NULL, definitive DESC, issued_utc DESC, source <> 'gfz', source, digest LIMIT 1))
WHERE ap IS NOT NULL;

-- TAI − UTC from each date on, as published. Only the whole seconds from 1972 on are kept.
CREATE TABLE leap_second_values (
    date            TEXT NOT NULL,
    source          TEXT NOT NULL,
    tai_minus_utc_s INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, source, tai_minus_utc_s)
) STRICT, WITHOUT ROWID;

-- TAI − UTC from each date on, by the newest issue.
CREATE VIEW leap_seconds AS
SELECT date, tai_minus_utc_s FROM leap_second_values v
WHERE (source, tai_minus_utc_s) = (
    SELECT source, tai_minus_utc_s FROM leap_second_values WHERE date = v.date ORDER BY issued_utc DESC, source, tai_minus_utc_s LIMIT 1);

-- The IERS's Earth orientation at 00:00 UTC as published: Bulletin B's value where the file has one, else Bulletin A's.
CREATE TABLE earth_orientation_values (
    date            TEXT NOT NULL,
    digest          INTEGER NOT NULL,
    ut1_minus_utc_s REAL NOT NULL,
    pole_x_arcsec   REAL NOT NULL,
    pole_y_arcsec   REAL NOT NULL,
    predicted       INTEGER NOT NULL,
    issued_utc      TEXT NOT NULL,
    file_id         INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (date, digest)
) STRICT, WITHOUT ROWID;

-- The best value of each day: measured before predicted, then the newest issue.
CREATE VIEW earth_orientation AS
SELECT date, ut1_minus_utc_s, pole_x_arcsec, pole_y_arcsec, predicted FROM earth_orientation_values v
WHERE digest = (SELECT digest FROM earth_orientation_values WHERE date = v.date ORDER BY predicted, issued_utc DESC, digest LIMIT 1);
