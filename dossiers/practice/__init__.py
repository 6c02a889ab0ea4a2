"""Exercises made from what a dossier already holds. `marking` does not depend on Django."""
