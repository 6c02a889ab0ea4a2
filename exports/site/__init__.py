"""The public album as plain files, which need no server: see `docs/static-copy.md`."""
