"""Exercises made from what a dossier already holds, and their grading. None of it needs Django."""
