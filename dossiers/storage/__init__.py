"""Between the tables and records: loading, fetching, locks and events."""
