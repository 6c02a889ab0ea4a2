"""Suggests, classifies and compares speech parts."""
