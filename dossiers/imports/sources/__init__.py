"""Turns paths, uploads, archives and addresses into named files."""
