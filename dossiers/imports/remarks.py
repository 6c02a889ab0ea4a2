"""A report's remarks, with each kind said once."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from dossiers.imports.report import Entry, Outcome, Report
from dossiers.messages import Gravity, abridged

_MOST_EXAMPLES, _MOST_SUBJECTS, _LONGEST = 3, 2, 260
_TO_COMPLETE = "to complete"  # nearly every act has such a remark, so it yields to the others


@dataclass(frozen=True)
class Example:
    words: str
    subjects: str  # the first dossiers or files of which it is said


@dataclass(frozen=True)
class Kind:
    gravity: Gravity
    count: int
    examples: tuple[Example, ...]

    @property
    def heading(self) -> str:
        label = {
            Gravity.LOSS: _("Left out"),
            Gravity.DOUBT: _("To check"),
            Gravity.DETAIL: _("For information"),
        }[self.gravity]
        times = ngettext("%(count)s time", "%(count)s times", self.count) % {"count": self.count}
        return f"{label}, {times}"


def kinds_of(report: Report) -> list[Kind]:
    """The worst first. Refusals are not among them, since each asks for something to be done."""
    found: dict[tuple[Gravity, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for entry in report.entries:
        for gravity, template, words in _remarks(entry):
            found[gravity, template][words].append(entry.subject)
    counts = {key: sum(map(len, said.values())) for key, said in found.items()}
    in_order = sorted(found, key=lambda key: (key[0], key[1] == _TO_COMPLETE, -counts[key]))
    return [Kind(key[0], counts[key], _examples(found[key])) for key in in_order]


def _remarks(entry: Entry) -> Iterator[tuple[Gravity, str, str]]:
    """Each with its gravity and with what its kind has in common."""
    for remark, words in zip(entry.remarks, entry.notices, strict=True):
        yield remark.gravity, remark.template, words
    if entry.outcome is Outcome.SKIPPED:
        yield Gravity.LOSS, "".join(filter(str.isalpha, entry.cause)), entry.cause
    if entry.to_complete:
        words = _("To complete: %(fields)s.") % {"fields": ", ".join(entry.to_complete)}
        yield Gravity.DOUBT, _TO_COMPLETE, words


def _examples(said: dict[str, list[str]]) -> tuple[Example, ...]:
    commonest = sorted(said, key=lambda words: -len(said[words]))[:_MOST_EXAMPLES]
    return tuple(Example(abridged(words, _LONGEST), _listed(said[words])) for words in commonest)


def _listed(subjects: list[str]) -> str:
    names = ", ".join(subjects[:_MOST_SUBJECTS])
    if (count := len(subjects) - _MOST_SUBJECTS) <= 0:
        return names
    return _("%(names)s and %(count)s more") % {"names": names, "count": count}


def in_full(entries: Iterable[tuple[str, object, Iterable[str]]]) -> Iterator[str]:
    """The lines of the whole list, from each entry's subject, outcome and details."""
    for subject, outcome, details in entries:
        yield f"{subject} — {outcome}\n"
        yield from (f"    {line}\n" for line in details)
