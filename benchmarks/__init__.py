"""Measurements for the manual. Each module runs as `python -m benchmarks.NAME`."""
