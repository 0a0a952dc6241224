-- A run is one batch over satellites, with what is needed to repeat it.

CREATE TABLE runs (
    id           INTEGER PRIMARY KEY AUTOINCREMENT,
    verb         TEXT NOT NULL,
    -- A run whose process was killed stays 'running'.
    status       TEXT NOT NULL CHECK (status IN ('running', 'finished', 'interrupted')),
    started_utc  TEXT NOT NULL,
    ended_utc    TEXT,
    version      TEXT NOT NULL,
    options_json TEXT NOT NULL,
    -- The defaults and the stale data that the whole run rests on, one to a line.
    notes        TEXT
) STRICT;

CREATE TABLE run_files (
    run_id  INTEGER NOT NULL REFERENCES runs (id),
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (run_id, file_id)
) STRICT, WITHOUT ROWID;
