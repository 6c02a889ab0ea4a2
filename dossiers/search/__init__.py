"""Finding dossiers. `words` and `query` do not depend on Django."""
