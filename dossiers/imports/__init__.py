"""Files to dossiers. Data flows one way: `sources`, `readers`, `survey`, `bundles`, the tables."""
