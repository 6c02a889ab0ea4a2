"""The older titles hold the date of the act: `1248, 11 mai. Acte d’officialité`."""

import re
from collections.abc import Iterator

from dossiers import markup
from dossiers.dates import Dating, read_label
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.markup import tei
from dossiers.markup.inlines import tidy_line
from dossiers.markup.plain import after
from dossiers.messages import InputError

_END_OF_LABEL = re.compile(r"(?<=[\])])|(?=[.,:;]|\s[-–—(]|$)")
_SEPARATOR = re.compile(r"[\s.,:;–—-]*")


def split_title(title: str) -> tuple[Dating, str]:
    """The date, and the title without it. A date that closes the title is read, and stays."""
    text = markup.plain_text(title)
    ends = [found.start() for found in _END_OF_LABEL.finditer(text[:MAX_LABEL_LENGTH])]
    for dating, end in _datings((text[:end], end) for end in reversed(ends)):
        separator = _SEPARATOR.match(text, end)
        rest = after(tei.load(title), separator.end() if separator else end)
        return dating, tei.dump(tidy_line(rest))
    starts = [found.end() for found in re.finditer(r"\.\s", text)]
    for dating, _start in _datings((text[start:], start) for start in starts):
        # After "fol." or "ms.", a bare number is no year.
        if not dating.label.isdigit():
            return dating, title
    return Dating(), title


def _datings(candidates: Iterator[tuple[str, int]]) -> Iterator[tuple[Dating, int]]:
    for words, offset in candidates:
        label = words.strip().rstrip(",:;")
        label = label if re.search(r"(?i)\b(s|d|st|ca|env)\.$", label) else label.rstrip(". ")
        if re.search(r"(?i)\bs\. ?d$|e s$", label):
            label += "."
        balanced = all(label.count(left) == label.count(right) for left, right in ("()", "[]"))
        try:
            if label and balanced:
                yield Dating(label, read_label(label)), offset
        except InputError:
            continue
