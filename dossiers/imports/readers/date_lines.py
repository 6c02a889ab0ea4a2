"""The line that heads an edited act: `1231, mai. — Valcreuse.`"""

import re
from contextlib import suppress

from dossiers.dates import read_label
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.messages import InputError

LONGEST_PLACE = 6  # words. What is longer is a regeste

_BETWEEN_DATE_AND_PLACE = re.compile(r"\.?\s+[—–-]+\s+|\.\s*[—–]\s*|[.,;]\s+|(?<=\])\s+")
_PLACE = re.compile(r"(?:[^\W\d]|[ '’()\[\]-]){3,40}")
_REST_OF_A_DATE = re.compile(r"(?!s\. ?l\b|[àa]u? )[0-9a-z(]")


def split_date(words: str) -> tuple[str, str] | None:
    """The date and what goes with it, in `1231, mai. — Paris.` or `Paris, 11 mai 1231`."""
    cuts = list(_BETWEEN_DATE_AND_PLACE.finditer(words[:MAX_LABEL_LENGTH]))
    candidates = [(words, "")]
    candidates += [
        (words[: cut.start()], words[cut.end() :])
        for cut in reversed(cuts)
        if not (cut[0].startswith(",") and words[: cut.start()].isdigit())  # `1199, Pâques`
    ]
    candidates += [
        (words[cut.end() :], words[: cut.start()])
        for cut in cuts
        if _PLACE.fullmatch(words[: cut.start()])
    ]
    for label, rest in candidates:
        has_figures = len(rest.split()) <= LONGEST_PLACE and re.search("[0-9]", rest)
        is_cut_short = has_figures or _REST_OF_A_DATE.match(rest) or " — " in rest[:40]
        if not is_cut_short and _is_readable(label):
            return without_full_stop(label), rest
    return None


def is_date_line(words: str) -> bool:
    """Whether it is a date, with at most a place."""
    parts = split_date(words)
    return parts is not None and len(parts[1].split()) <= LONGEST_PLACE


def without_full_stop(words: str) -> str:
    """But for that of an abbreviation: `s.d.`, `n. st.`"""
    return words if re.search(r"(?i)\b(s|d|l|st)\.$", words) else words.rstrip(". ")


def _is_readable(label: str) -> bool:
    with suppress(InputError):
        read_label(label)
        return bool(label.strip("[]. "))
    return False
