"""Changing a dossier. Every write happens inside `changes.changing()`."""
