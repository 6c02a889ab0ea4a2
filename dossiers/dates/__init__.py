"""Date labels and the medieval calendar. This package does not depend on Django."""

from dossiers.dates.calendar import Day
from dossiers.dates.labels import UNDATED, read_label
from dossiers.dates.periods import Dating, Period

__all__ = ["UNDATED", "Dating", "Day", "Period", "read_label"]
