-- Collision and casualty risk: the tables that a user ingests, and the results of comply.

-- What survives a re-entry. The area follows from the fragments where those are given; they are kept as they were typed.
ALTER TABLE satellite_properties ADD COLUMN casualty_area_m2 REAL;
ALTER TABLE satellite_properties ADD COLUMN fragments TEXT;

-- A debris model's flux of objects above a size, on a sphere in one orbit.
CREATE TABLE debris_fluxes (
    file_id          INTEGER NOT NULL REFERENCES source_files (id),
    perigee_km       REAL NOT NULL,
    apogee_km        REAL NOT NULL,
    -- NULL if the file states none.
    i_deg            REAL,
    size_m           REAL NOT NULL,
    flux_per_m2_year REAL NOT NULL
) STRICT;

CREATE INDEX debris_fluxes_by_file ON debris_fluxes (file_id);

-- People in a band of latitude, or under a circular orbit of one inclination.
CREATE TABLE population_densities (
    file_id        INTEGER NOT NULL REFERENCES source_files (id),
    axis           TEXT NOT NULL CHECK (axis IN ('latitude', 'inclination')),
    -- Equal for an inclination.
    from_deg       REAL NOT NULL,
    to_deg         REAL NOT NULL,
    people_per_km2 REAL NOT NULL,
    year           INTEGER,
    PRIMARY KEY (file_id, from_deg)
) STRICT, WITHOUT ROWID;

-- The risks of each satellite of a comply run. NULL is not assessed, and the message says why.
CREATE TABLE risk_assessments (
    satellite_id                    TEXT NOT NULL REFERENCES satellites (id),
    run_id                          INTEGER NOT NULL REFERENCES runs (id),
    -- What the flux above 10 cm is from. With 'partial catalog' the probability is too low.
    collision_basis                 TEXT NOT NULL CHECK (collision_basis IN ('table', 'catalog', 'partial catalog', 'not assessed')),
    -- Over the whole life, and until the end of the mission.
    collision_probability_10cm      REAL,
    mission_probability_10cm        REAL,
    -- Over the whole life, and from the end of the mission.
    collision_probability_1cm       REAL,
    post_mission_probability_1cm    REAL,
    -- From the catalog's objects, even where a table stands: all but working satellites, and those apart.
    catalog_probability             REAL,
    working_satellites_probability  REAL,
    collision_area_m2               REAL,
    exposure_years                  REAL,
    mean_flux_10cm_per_m2_year      REAL,
    casualty_area_m2                REAL,
    people_per_km2                  REAL,
    expected_casualties             REAL,
    message                         TEXT,
    PRIMARY KEY (satellite_id, run_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX risk_assessments_by_run ON risk_assessments (run_id);

DROP VIEW compliance_results;

CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, c.rule, c.start_utc, c.limit_years, c.lifetime_years,
       c.probability, c.verdict, c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source,
       k.collision_probability_10cm, k.collision_basis, k.working_satellites_probability, k.collision_probability_1cm,
       k.casualty_area_m2, k.expected_casualties, k.message AS risk_message
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id
LEFT JOIN run_names n ON n.run_id = c.run_id AND n.satellite_id = c.satellite_id
LEFT JOIN risk_assessments k ON k.satellite_id = c.satellite_id AND k.run_id = c.run_id;
