"""Attribute values: each function returns the form that is stored, or None to refuse it."""

import re
from dataclasses import dataclass

from dossiers.messages import gettext_noop as _
from vocabularies.spelling import escape_url, one_line


@dataclass(frozen=True)
class Colour:
    name: str
    label: str
    rgb: str

    @property
    def style(self) -> str:
        return f"color: {self.rgb}"


PALETTE = (
    Colour("red", _("Red"), "#a4262c"),
    Colour("blue", _("Blue"), "#1d4f91"),
    Colour("green", _("Green"), "#2e6b3a"),
    Colour("ochre", _("Ochre"), "#8a5a00"),
    Colour("violet", _("Violet"), "#6b3a8a"),
)
_FRENCH_COLOURS = {"rouge": "red", "bleu": "blue", "vert": "green", "ocre": "ochre"}

VARIANT = "variant"  # the `@type` of a note of the critical apparatus

_URL = re.compile(r"(?i:https?)://[\w.-]+(:[0-9]{1,5})?([/?#].*)?|(?i:mailto):[^/#]+|/(?!/).*")


def label(value: str) -> str | None:
    return one_line(value) or None


def words(value: str) -> str | None:
    value = one_line(value)
    return value if re.fullmatch(r"[\w.-]+( [\w.-]+)*", value) else None


def word(value: str) -> str | None:
    return words(one_line(value).replace(" ", "-"))


def usual_name(value: str) -> str | None:
    """Other projects put codes in the same attribute, such as `pers_012`. Those are no names."""
    value = one_line(value)[:200].strip()
    return value if value and (" " in value or not re.search(r"[0-9_#:]", value)) else None


def note_type(value: str) -> str | None:
    return VARIANT if value.strip() == VARIANT else None


def language(value: str) -> str | None:
    return _matching(r"[A-Za-z]{2,8}(-[A-Za-z0-9]{1,8})*", value)


def part(value: str) -> str | None:
    return _matching(r"#part-[1-9][0-9]{0,8}", value)


def page(value: str) -> str | None:
    return _matching(r"#page-[1-9][0-9]{0,8}", value)


def url(value: str) -> str | None:
    """Links take http, https, mailto and site-relative URLs only."""
    escaped = escape_url(value)
    return escaped if _URL.fullmatch(escaped) else None


def colour(value: str) -> str | None:
    """The palette's colour that is named by a CSS declaration, or nearest to it."""
    found = re.search(r"(?:^|;)\s*color\s*:\s*(#[0-9a-f]{6}|#[0-9a-f]{3}|[a-z]+)\b", value.lower())
    if not found:
        return None
    given = found.group(1)
    if given.startswith("#"):
        return min(PALETTE, key=lambda known: _distance(known.rgb, given)).style
    name = _FRENCH_COLOURS.get(given, given)
    return next((known.style for known in PALETTE if known.name == name), None)


def _distance(first: str, second: str) -> int:
    return sum((a - b) ** 2 for a, b in zip(_channels(first), _channels(second), strict=True))


def _channels(rgb: str) -> bytes:
    digits = rgb[1:]
    return bytes.fromhex(digits if len(digits) == 6 else "".join(2 * digit for digit in digits))


def _matching(pattern: str, value: str) -> str | None:
    value = value.strip()
    return value if re.fullmatch(pattern, value) else None
