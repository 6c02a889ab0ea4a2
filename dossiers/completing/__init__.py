"""Completes many notices at once: the columns of the grid, its proposals, and its batches."""
