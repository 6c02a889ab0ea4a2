"""Suggests and compares speech parts, from those that editors have already marked."""
