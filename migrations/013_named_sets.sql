-- The element sets in the files that were named with the command: a JSON array of satellite, epoch and digest.
ALTER TABLE snapshot_selection ADD COLUMN named_sets_json TEXT;
