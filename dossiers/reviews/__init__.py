"""Reviewing together: submitting, sending back, approving, comments, and who is told."""
