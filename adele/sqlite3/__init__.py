"""Django's SQLite back end, which can also read on a full disk."""
