"""Dossiers as IIIF: Presentation 3, and Content Search 2."""
