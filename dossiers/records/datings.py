"""Date labels in imported files."""

from dossiers.dates import Dating, read_label
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _


def read_dating(label: str, notices: Notices) -> Dating:
    """The dating of a label. One that cannot be read is kept without a period, and reported."""
    try:
        return Dating(label, read_label(label))
    except InputError as error:
        notices.add(
            _("The date “%(label)s” was kept, but not understood. %(cause)s"),
            label=label,
            cause=error.message,
        )
        return Dating(label)
