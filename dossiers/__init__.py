"""Dossiers: one historical act each, with its facsimile, texts and commentaries."""
