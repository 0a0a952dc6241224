-- Every file that was loaded, and the records in it that were not.
-- Throughout the schema, a column named *_utc is an ISO 8601 time and a column named date or *_date an ISO 8601 day, both in UTC.

CREATE TABLE source_files (
    id          INTEGER PRIMARY KEY,
    name        TEXT NOT NULL,
    sha256      TEXT NOT NULL UNIQUE,
    size_bytes  INTEGER NOT NULL,
    format      TEXT NOT NULL,
    loaded_utc  TEXT NOT NULL,
    -- When the publisher issued it: as the file says, else the day after its last observation. For a typed file, when it was saved.
    issued_utc  TEXT,
    records     INTEGER NOT NULL,
    satellites  INTEGER NOT NULL
) STRICT;

CREATE TABLE rejected_records (
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    line    INTEGER NOT NULL,
    reason  TEXT NOT NULL,
    text    TEXT NOT NULL
) STRICT;

CREATE INDEX rejected_records_by_file ON rejected_records (file_id, line);

CREATE VIEW rejections AS
SELECT f.name AS file, r.line, r.reason, r.text, f.loaded_utc
FROM rejected_records r JOIN source_files f ON f.id = r.file_id;
