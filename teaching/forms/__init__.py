"""The forms of the pages under `/classes/`."""
