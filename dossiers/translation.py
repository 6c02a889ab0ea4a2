"""Messages of the Django-free packages, in the user's language."""

from django.utils.translation import gettext

from dossiers.messages import InputError, Message


def translate(message: Message) -> str:
    values = {
        name: translate(value) if isinstance(value, Message) else value
        for name, value in message.values
    }
    return gettext(message.template) % values


def explain(error: InputError) -> str:
    cause = translate(error.message)
    if error.line is None:
        return cause
    return gettext("Line %(line)s: %(cause)s") % {"line": error.line, "cause": cause}
