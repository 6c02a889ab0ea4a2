"""The older titles hold the date of the act: `1248, 11 mai. Acte d’officialité`."""

import re
from collections.abc import Iterator

from dossiers import markup
from dossiers.dates import Dating, read_label
from dossiers.dates.labels import MAX_LABEL_LENGTH
from dossiers.markup import tei
from dossiers.markup.inlines import tidy_line
from dossiers.markup.plain import after
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _

_END_OF_LABEL = re.compile(r"(?<=[\])])|(?=[.,:;]|\s[-–—(A-ZÀ-Þ]|$)")
# What follows a date that was cut short: the rest of it.
_MORE_DATE = re.compile(
    r"\(?\s*[0-9]|(?i:lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche)\s+[0-9]"
)
_LIKE_A_DATE = re.compile(r"\W*(?:(?i:peu|avant|après|vers|entre)\s+)*[0-9]{3,4}\b")
_BEFORE_A_NUMBER = re.compile(r"(?i)\b(?:fol|ff?|ms|lat|fr|pp?|col|nos?|vol|t|reg)\.\s$")
_SEPARATOR = re.compile(r"[\s.,:;–—-]*")


def split_title(title: str, notices: Notices) -> tuple[Dating, str]:
    """The date, and the title without it. A date that closes the title is read, and stays."""
    text = markup.plain_text(title)
    ends = [found.start() for found in _END_OF_LABEL.finditer(text[:MAX_LABEL_LENGTH])]
    for dating, end in _datings((text[:end], end) for end in reversed(ends)):
        separator = _SEPARATOR.match(text, end)
        start = separator.end() if separator else end
        if _MORE_DATE.match(text, start):
            notices.add(
                _("Only “%(label)s” was read of the title's date: check it."), label=dating.label
            )
            return dating, title
        return dating, tei.dump(tidy_line(after(tei.load(title), start)))
    starts = [found.end() for found in re.finditer(r"\.\s", text)]
    for dating, start in _datings((text[start:], start) for start in starts):
        if not (dating.label.isdigit() or _BEFORE_A_NUMBER.search(text, 0, start)):
            return dating, title
    if _LIKE_A_DATE.match(text):
        notices.add(_("The title seems to open with a date, which could not be read."))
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
