-- Graveyard rules, verdicts that are too close to call, and plans of disposal.

-- Three more verdicts. Loosening a CHECK changes no row, so it is done in place, as SQLite's page on ALTER TABLE describes.
PRAGMA writable_schema = ON;
UPDATE sqlite_schema
SET sql = replace(sql, '''not applicable'', ',
                  '''too close to call'', ''graveyard criterion met'', ''graveyard criterion not met'', ''not applicable'', ')
WHERE name = 'compliance_checks';
PRAGMA writable_schema = RESET;

-- The 95% confidence interval of probability, where the verdict rests on it.
ALTER TABLE compliance_checks ADD COLUMN probability_lower REAL;
ALTER TABLE compliance_checks ADD COLUMN probability_upper REAL;
-- For disposal_delta_v_m_s. NULL unless the mass and the specific impulse are stated.
ALTER TABLE compliance_checks ADD COLUMN disposal_propellant_kg REAL;
-- Under a graveyard rule: the least height of the perigee above the geostationary ring.
ALTER TABLE compliance_checks ADD COLUMN least_raise_km REAL;
-- The burn of the plan that the verdict is about.
ALTER TABLE compliance_checks ADD COLUMN plan_perigee_km REAL;
ALTER TABLE compliance_checks ADD COLUMN plan_delta_v_m_s REAL;
ALTER TABLE compliance_checks ADD COLUMN plan_propellant_kg REAL;
-- Whether the lifetime is in the corrected density, or in the atmosphere as it was published.
ALTER TABLE compliance_checks ADD COLUMN basis TEXT CHECK (basis IN ('best_estimate', 'convention'));
-- The same authority's limits on the risks. NULL if it sets none.
ALTER TABLE compliance_checks ADD COLUMN collision_verdict TEXT CHECK (collision_verdict IN ('met', 'not met', 'not assessed'));
ALTER TABLE compliance_checks ADD COLUMN casualty_verdict TEXT CHECK (casualty_verdict IN ('met', 'not met', 'not assessed'));

DROP VIEW compliance_results;

CREATE VIEW compliance_results AS
SELECT c.run_id, c.satellite_id, nullif(coalesce(n.name, s.name), '') AS name, c.rule, c.start_utc, c.limit_years, c.lifetime_years,
       c.probability, c.verdict, c.disposal_perigee_km, c.disposal_delta_v_m_s, c.least_area_m2, c.least_cd_area_over_mass_m2_kg, c.message,
       c.as_of, c.statistic, c.cd_area_over_mass_m2_kg, c.solar_source,
       k.collision_probability_10cm, k.collision_basis, k.working_satellites_probability, k.collision_probability_1cm,
       k.casualty_area_m2, k.expected_casualties, k.message AS risk_message,
       c.probability_lower, c.probability_upper, c.disposal_propellant_kg, c.least_raise_km,
       c.plan_perigee_km, c.plan_delta_v_m_s, c.plan_propellant_kg, c.basis, c.collision_verdict, c.casualty_verdict
FROM compliance_checks c JOIN satellites s ON s.id = c.satellite_id
LEFT JOIN run_names n ON n.run_id = c.run_id AND n.satellite_id = c.satellite_id
LEFT JOIN risk_assessments k ON k.satellite_id = c.satellite_id AND k.run_id = c.run_id;
