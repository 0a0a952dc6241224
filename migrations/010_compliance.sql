-- Each satellite of a comply run against the lifetime criterion of each disposal rule. Read it through compliance_results.
CREATE TABLE compliance_checks (
    satellite_id                  TEXT NOT NULL REFERENCES satellites (id),
    run_id                        INTEGER NOT NULL REFERENCES runs (id),
    -- 'iadc' (also ISO 24113 and NASA-STD-8719.14), 'fcc', 'esa' or 'france'.
    rule                          TEXT NOT NULL,
    -- Nothing dated from this time on was used, unless the run asked for hindsight.
    as_of                         TEXT NOT NULL,
    -- When the rule's clock starts: at the end of the mission, or at injection.
    start_utc                     TEXT,
    limit_years                   REAL,
    -- From start_utc to re-entry, without any margin. 0 if it is down before start_utc, and NULL beyond the horizon.
    lifetime_years                REAL,
    -- Which statistic lifetime_years is, such as 'median of 11 yearly starts'.
    statistic                     TEXT,
    -- The share of equally likely cases, from 0 to 1, that are down within the limit less the rule's margin.
    probability                   REAL,
    -- The rules ask for more than a short lifetime, so no verdict says that a satellite is compliant.
    verdict                       TEXT NOT NULL
        CHECK (verdict IN ('lifetime criterion met', 'lifetime criterion not met', 'not applicable', 'failed')),
    -- Where it is not met: the highest mean perigee height that would meet it with the same apogee, and the burn at apogee to get there.
    disposal_perigee_km           REAL,
    disposal_delta_v_m_s          REAL,
    -- Or, on the same orbit, the least mean cross-section (NULL without a stated area or mass) and the least ballistic coefficient.
    least_area_m2                 REAL,
    least_cd_area_over_mass_m2_kg REAL,
    -- The ballistic coefficient that lifetime_years was found with.
    cd_area_over_mass_m2_kg       REAL,
    -- The sources of solar activity over the lifetime, in order of first use.
    solar_source                  TEXT,
    -- Why it failed, or what was assumed.
    message                       TEXT,
    PRIMARY KEY (satellite_id, rule, run_id)
) STRICT, WITHOUT ROWID;

CREATE INDEX compliance_checks_by_run ON compliance_checks (run_id);

-- Every check of every run.
CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, s.name, c.rule, c.start_utc, c.limit_years, c.lifetime_years, c.probability, c.verdict,
       c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id;

-- Each satellite's check against each rule from the last run that made it.
CREATE VIEW compliance_latest AS
SELECT * FROM compliance_results r
WHERE run_id = (SELECT max(run_id) FROM compliance_checks WHERE satellite_id = r.satellite_id AND rule = r.rule);
