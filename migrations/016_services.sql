-- Space-Track's messages on re-entries, and what keeps the downloads within the services' rules.

-- MESSAGES

-- A row of Space-Track's classes decay and tip, as published. Only one with is_fall can give a satellite its decay_date.
CREATE TABLE decay_messages (
    satellite_id   TEXT NOT NULL REFERENCES satellites (id),
    -- satcat or decay_msg for a fall; tip or 60day_msg for a prediction.
    source         TEXT NOT NULL,
    digest         INTEGER NOT NULL,
    is_fall        INTEGER NOT NULL,
    -- Of several falls, the lowest stands.
    precedence     INTEGER,
    message_utc    TEXT,
    decay_utc      TEXT NOT NULL,
    -- A TIP message's uncertainty, to either side, and its place, with the longitude from 0 to 360 east.
    window_minutes REAL,
    latitude_deg   REAL,
    longitude_deg  REAL,
    issued_utc     TEXT NOT NULL,
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    also_in        INTEGER,
    PRIMARY KEY (satellite_id, source, digest)
) STRICT, WITHOUT ROWID;

-- Each satellite's newest published prediction of each source, beside its current forecast and, once it has fallen, the date.
CREATE VIEW reentry_predictions AS
SELECT m.satellite_id, s.name, m.source, m.message_utc, m.decay_utc AS predicted_utc, m.window_minutes, m.latitude_deg, m.longitude_deg,
       f.reentry_utc, f.reentry_p05_utc, f.reentry_p95_utc,
       (unixepoch(f.reentry_utc) - unixepoch(m.decay_utc)) / 86400.0 AS difference_days, s.decay_date
FROM (SELECT d.*, row_number() OVER (
          PARTITION BY satellite_id, source ORDER BY message_utc DESC, window_minutes IS NULL, load_order DESC, digest) AS place
      FROM decay_messages d JOIN source_files ON id = d.file_id WHERE NOT is_fall) m
JOIN satellites s ON s.id = m.satellite_id
LEFT JOIN lifetime_current f ON f.satellite_id = m.satellite_id
WHERE m.place = 1;

-- DOWNLOADS

-- The satellites of each small file of element sets that the user loaded. With those in satellite_properties, they are the user's own.
CREATE TABLE followed_satellites (
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    file_id      INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (satellite_id, file_id)
) STRICT, WITHOUT ROWID;

INSERT INTO followed_satellites (satellite_id, file_id)
SELECT DISTINCT satellite_id, file_id FROM element_sets
WHERE file_id IN (SELECT id FROM source_files WHERE satellites <= 50 AND name NOT GLOB '*.download');

-- The latest requests to each service that limits them, and the last for each subject. A row is stored before its request goes out.
CREATE TABLE service_requests (
    id         INTEGER PRIMARY KEY,
    service    TEXT NOT NULL,
    -- What was asked for: an address, or one of Space-Track's classes.
    subject    TEXT NOT NULL,
    asked_utc  TEXT NOT NULL,
    -- The time by the server's own clock, if it gave one.
    server_utc TEXT,
    outcome    TEXT NOT NULL
) STRICT;

CREATE INDEX service_requests_by_subject ON service_requests (service, subject);

-- A service, an address or a login that is left alone.
CREATE TABLE service_holds (
    scope        TEXT PRIMARY KEY,
    since_utc    TEXT NOT NULL,
    until_utc    TEXT NOT NULL,
    -- 1 if it also lasts until 'apsis update --retry'.
    needs_person INTEGER NOT NULL,
    reason       TEXT NOT NULL
) STRICT, WITHOUT ROWID;

-- The days for which Space-Track has given an object's past element sets. It allows that once, so this outlives 'apsis forget'.
CREATE TABLE history_downloads (
    catalog_number INTEGER PRIMARY KEY,
    first_date     TEXT NOT NULL,
    last_date      TEXT NOT NULL
) STRICT;
