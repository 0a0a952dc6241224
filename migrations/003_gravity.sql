-- Gravity models, one row for each file. Several files may carry the same name.

CREATE TABLE gravity_models (
    id          INTEGER PRIMARY KEY,
    file_id     INTEGER NOT NULL REFERENCES source_files (id),
    name        TEXT NOT NULL COLLATE NOCASE,
    gm_m3_s2    REAL NOT NULL,
    radius_m    REAL NOT NULL,
    max_degree  INTEGER NOT NULL,
    max_order   INTEGER NOT NULL,
    tide_system TEXT CHECK (tide_system IN ('tide_free', 'zero_tide', 'mean_tide')),
    -- For a time-variable model, the time at which its coefficients were evaluated.
    epoch_utc   TEXT
) STRICT;

-- Fully normalised. The order comes first in the key, so the zonals lie together.
CREATE TABLE gravity_coefficients (
    model_id INTEGER NOT NULL REFERENCES gravity_models (id),
    m        INTEGER NOT NULL,
    n        INTEGER NOT NULL,
    c        REAL NOT NULL,
    s        REAL NOT NULL,
    PRIMARY KEY (model_id, m, n)
) STRICT, WITHOUT ROWID;
