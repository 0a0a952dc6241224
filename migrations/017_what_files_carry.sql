-- What an element set or a user's file says besides an orbit.

-- NULL for a set that was fitted to tracking with SGP4.
ALTER TABLE element_sets ADD COLUMN origin TEXT CHECK (origin IN ('supplemental', 'other_theory'));

-- The area that meets the air over the mass, without Cd.
ALTER TABLE satellite_properties ADD COLUMN area_to_mass_m2_kg REAL;

DROP VIEW orbit_history;

-- Every orbit as it was ingested. elements is 'sgp4' for an element set, and 'osculating' or 'mean' for a typed orbit.
CREATE VIEW orbit_history AS
SELECT satellite_id, epoch_utc, i_deg, e, bstar, 'sgp4' AS elements, mean_motion_rev_day, NULL AS a_km, raan_deg, argp_deg, mean_anomaly_deg,
       file_id, coalesce(origin, 'tracking') AS origin
FROM element_sets
UNION ALL
SELECT satellite_id, epoch_utc, i_deg, e, NULL, elements, NULL, a_km, raan_deg, argp_deg, mean_anomaly_deg, file_id, 'user'
FROM typed_orbits;
