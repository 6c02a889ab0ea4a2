"""What an import did, dossier by dossier."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from django.db import models
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from dossiers import disk
from dossiers.history.comparing import Difference
from dossiers.i18n import explain, translate
from dossiers.imports.readers.findings import ReadParagraph
from dossiers.messages import InputError, Message


class Outcome(models.TextChoices):
    CREATED = "created", gettext_lazy("created")
    CHANGED = "changed", gettext_lazy("changed")
    UNCHANGED = "unchanged", gettext_lazy("unchanged")
    READ = "read", gettext_lazy("read")
    SKIPPED = "skipped", gettext_lazy("skipped")
    REFUSED = "refused", gettext_lazy("refused")


class Answer(models.TextChoices):
    LEAVE = "leave", gettext_lazy("Leave it out")
    REPLACE = "replace", gettext_lazy("Replace what is on the site")
    NEW = "new", gettext_lazy("Make a new dossier")


@dataclass(frozen=True)
class Question:
    """What the import cannot decide. The user's answer comes back under `key`."""

    key: str
    words: str
    choices: tuple[Answer, ...]


@dataclass(frozen=True)
class Entry:
    """A dossier, or a file that belongs to none."""

    subject: str
    outcome: Outcome
    number: int | None = None
    cause: str = ""
    changed: tuple[str, ...] = ()
    notices: tuple[str, ...] = ()
    to_complete: tuple[str, ...] = ()
    heading: str = ""  # the dossier's date and title
    differences: tuple[Difference, ...] = ()
    remarks: tuple[Message, ...] = ()  # `notices`, before they were put into words
    question: Question | None = None
    paragraphs: tuple[ReadParagraph, ...] = ()

    def with_remarks(self, remarks: Iterable[Message]) -> "Entry":
        added = tuple(remarks)
        notices = (*self.notices, *(translate(each).strip() for each in added))
        return replace(self, remarks=(*self.remarks, *added), notices=notices)

    def outline(self) -> list[str]:
        """`details`, without the remarks that a report gathers by their kind."""
        return replace(self, notices=(), to_complete=()).details()

    def details(self) -> list[str]:
        lines = [self.cause] if self.cause else []
        if self.changed:
            lines.append(_("Changed: %(fields)s.") % {"fields": ", ".join(self.changed)})
        lines += self.notices
        if self.to_complete:
            lines.append(_("To complete: %(fields)s.") % {"fields": ", ".join(self.to_complete)})
        return lines


@dataclass
class Report:
    entries: list[Entry] = field(default_factory=list)
    dry_run: bool = False
    ran_out_of_room: bool = False

    @contextmanager
    def stopping_if_disk_fills(self) -> Iterator[None]:
        """End the block at a full disk, and keep the entries of what had gone in."""
        try:
            yield
        except Exception as error:
            if not disk.is_full(error):
                raise
            self.ran_out_of_room = True
            cause = _("%(cause)s Then import the same files again: what went in is kept.") % {
                "cause": translate(disk.FULL)
            }
            self.entries.append(Entry(_("The rest of the import"), Outcome.REFUSED, cause=cause))

    def refuse(self, subject: str, error: InputError) -> None:
        self.entries.append(Entry(subject, Outcome.REFUSED, cause=explain(error)))

    def count(self, outcome: Outcome) -> int:
        return sum(entry.outcome == outcome for entry in self.entries)

    def counts(self) -> str:
        counts = Counter(entry.outcome.value for entry in self.entries)
        return _(
            "Created: %(created)s. Changed: %(changed)s. Unchanged: %(unchanged)s. "
            "Skipped: %(skipped)s. Refused: %(refused)s."
        ) % {name: counts[name] for name in Outcome.values}

    def summary(self) -> str:
        dry_run = _("This was a dry run: nothing was written.")
        return f"{self.counts()} {dry_run}" if self.dry_run else self.counts()
