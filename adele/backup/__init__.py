"""The whole site in one archive. `docs/backup.md` gives its format."""
