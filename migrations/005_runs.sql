-- A run is one batch over satellites, with what is needed to repeat it.

CREATE TABLE runs (
    id            INTEGER PRIMARY KEY AUTOINCREMENT,
    verb          TEXT NOT NULL,
    -- A run whose process was killed stays 'running' until the next run begins.
    status        TEXT NOT NULL CHECK (status IN ('running', 'finished', 'interrupted')),
    started_utc   TEXT NOT NULL,
    ended_utc     TEXT,
    version       TEXT NOT NULL,
    -- The options by their names on the command line, with defaults filled in.
    options_json  TEXT NOT NULL,
    -- The defaults and the stale data that the whole run rests on, one to a line.
    notes         TEXT,
    -- The command that began it, without the options that cannot change a result.
    command       TEXT,
    -- How many satellites it has when it is finished.
    satellites    INTEGER,
    -- A digest of the program's version and of every file that the catalog had loaded.
    inputs_sha256 TEXT,
    -- A digest of those inputs, the options and the satellites. A run is resumed, and shards are merged, only where it is the same.
    plan_sha256   TEXT,
    -- In a shard's own file, which part of the run it holds, counted from 1.
    shard         INTEGER,
    -- The number of parts, in a shard's file and in a run that was merged from shards.
    shards        INTEGER,
    -- When 'nightly --keep-detail-days' first removed curves or samples of it.
    thinned_utc   TEXT
) STRICT;

-- The files that a run read.
CREATE TABLE run_files (
    run_id  INTEGER NOT NULL REFERENCES runs (id),
    file_id INTEGER NOT NULL REFERENCES source_files (id),
    PRIMARY KEY (run_id, file_id)
) STRICT, WITHOUT ROWID;

-- The satellites whose results are stored, kept for as long as the run can be resumed, and in a shard's file for good.
CREATE TABLE run_progress (
    run_id       INTEGER NOT NULL REFERENCES runs (id),
    satellite_id TEXT NOT NULL REFERENCES satellites (id),
    -- Why its analysis failed, if it did.
    failure      TEXT,
    PRIMARY KEY (run_id, satellite_id)
) STRICT, WITHOUT ROWID;

-- Empty, except in a snapshot that 'apsis cluster' took. There its one row tells the shards which satellites the run is about.
CREATE TABLE snapshot_selection (
    -- An array of ids, or NULL for every satellite.
    satellite_ids_json TEXT,
    -- The ids of the files that were named with the command.
    file_ids_json      TEXT NOT NULL
) STRICT;
