"""Date labels in imported files."""

from dossiers.dates import Dating, read_label
from dossiers.dates.labels import MONTHS, span_like_a_month
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _


def read_dating(label: str, notices: Notices) -> Dating:
    """The dating of a label. One that cannot be read is kept without a period, and reported."""
    try:
        period = read_label(label)
    except InputError as error:
        notices.add(
            _("The date “%(label)s” was kept, but not understood. %(cause)s"),
            label=label,
            cause=error.message,
        )
        return Dating(label)
    if period and (span := span_like_a_month(label)) and not label.startswith("["):
        years, month = "{}-{}".format(*span), f"{MONTHS[span[1] % 100 - 1]} {span[0]}"
        read, other = (month, years) if period.latest.year == span[0] else (years, month)
        notices.add(
            _("“%(label)s” was read as %(read)s. If it means %(other)s, write it so."),
            label=label,
            read=read,
            other=other,
        )
    return Dating(label, period)
