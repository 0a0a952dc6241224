-- What 'apsis update' remembers of each source from one run to the next.

CREATE TABLE downloads (
    -- The source's url as the list of sources gives it.
    url            TEXT PRIMARY KEY,
    name           TEXT NOT NULL,
    -- When the publisher was last asked. It is stored before the request, so that a killed process still keeps the interval.
    asked_utc      TEXT,
    -- The source is not asked before this time, because its server refused a request or said when to come back.
    held_until_utc TEXT,
    -- Why the last attempt failed; NULL if it did not.
    failure        TEXT,
    -- When a download was last loaded, or the server said that it had nothing newer.
    succeeded_utc  TEXT,
    -- The address of the last download that was loaded, and its HTTP validators for the next conditional request.
    fetched_url    TEXT,
    etag           TEXT,
    last_modified  TEXT
) STRICT, WITHOUT ROWID;
