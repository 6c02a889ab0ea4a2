"""Files to dossiers: one reader for each format, one plain record, one loader."""
