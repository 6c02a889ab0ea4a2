"""Sentences for the user, made where Django is not available and translated when shown."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto

_MOST_NOTICES = 200


def gettext_noop(text: str) -> str:
    """Mark `text` for the message catalogue, which looks for this name."""
    return text


class Gravity(IntEnum):
    """How much a remark matters. A report gives the worst first."""

    LOSS = auto()  # something of the input was left out
    DOUBT = auto()  # it was kept, but may have been misread
    DETAIL = auto()


@dataclass(frozen=True)
class Message:
    template: str
    values: tuple[tuple[str, object], ...] = ()
    gravity: Gravity = field(default=Gravity.DOUBT, compare=False)

    @classmethod
    def of(cls, template: str, /, **values: object) -> "Message":
        return cls(template, tuple(values.items()))

    def __str__(self) -> str:
        return self.template % dict(self.values)


class InputError(ValueError):
    """Input that cannot be taken, with the cause and, where there is one, the faulty line."""

    def __init__(self, template: str, /, *, line: int | None = None, **values: object) -> None:
        self.message = Message.of(template, **values)
        self.line = line
        super().__init__(str(self.message))


class Notices(list[Message]):
    """Remarks for the user on what was repaired or left out of their input, without repeats."""

    def add(self, template: str, /, **values: object) -> None:
        self._add(Message.of(template, **values))

    def add_loss(self, template: str, /, **values: object) -> None:
        self._add(replace(Message.of(template, **values), gravity=Gravity.LOSS))

    def add_detail(self, template: str, /, **values: object) -> None:
        self._add(replace(Message.of(template, **values), gravity=Gravity.DETAIL))

    def add_all(self, messages: Iterable[Message]) -> None:
        for message in messages:
            self._add(message)

    def _add(self, message: Message) -> None:
        if len(self) == _MOST_NOTICES:
            self.append(Message(gettext_noop("There were more remarks, which are not listed.")))
        elif len(self) < _MOST_NOTICES and message not in self:
            self.append(message)


def abridged(words: str, length: int) -> str:
    """Words to quote in a message: at most `length` characters, then an ellipsis if cut."""
    return f"{words[:length]}…" if len(words) > length else words
