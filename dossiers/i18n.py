"""Translates the messages and dates that the Django-free packages make."""

from django.utils.dates import MONTHS
from django.utils.translation import gettext, pgettext

from dossiers.messages import InputError, Message


def translate(message: Message) -> str:
    values = {
        name: translate(value) if isinstance(value, Message) else value
        for name, value in message.values
    }
    return gettext(message.template) % values


def explain(error: InputError) -> str:
    """The error's sentence in the user's language, after its line number if it has one."""
    cause = translate(error.message)
    if error.line is None:
        return cause
    return gettext("Line %(line)s: %(cause)s") % {"line": error.line, "cause": cause}


def spelt_date(when: str) -> str:
    """`2008-03` as `mars 2008`."""
    year, month, day = [*map(int, when.split("-")), 0, 0][:3]
    first = pgettext("first day of a month", "1")
    return " ".join(
        str(part) for part in (first if day == 1 else day, MONTHS.get(month), year) if part
    )
