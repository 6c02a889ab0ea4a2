"""A dossier as plain values: what readers make, the loader stores and exporters write.

Two dossiers say the same thing if, and only if, their records are equal.
"""

import datetime
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields

from dossiers.dates import Dating
from dossiers.markup import plain_line
from dossiers.markup.passages import Passage
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from dossiers.records.shapes import Outline

MAX_NUMBER = 999_999_999
EDITOR = "editor"  # the role of a scientific editor
# The values of `Text.Kind` and `Credit.Role`, for readers that do without Django.
TEXT_KINDS = ("transcription", "translation", "regeste", "speech", "facsimile")
ROLES = (EDITOR, *TEXT_KINDS, "commentary", "encoding", "review", "supervision", "other")
DIFFICULTIES = ("easy", "medium", "hard")
FACSIMILE, PLATE = "facsimile", "plate"
LINE, ANNOTATION = "line", "annotation"


@dataclass(frozen=True)
class TermRef:
    """An entry of a vocabulary. One that has no code is looked up by its label."""

    code: str = ""
    label: str = ""
    uri: str = ""  # of an institution or a place; for a speech-part type, of its VID entry


@dataclass(frozen=True)
class Person:
    surname: str
    forename: str = ""
    affiliation: str = ""
    orcid: str = ""
    uri: str = ""
    email: str = ""
    slug: str = ""
    viaf: str = ""

    @property
    def name(self) -> str:
        return f"{self.forename} {self.surname}".strip()

    @property
    def idref(self) -> str:
        found = re.fullmatch(r"https?://(?:www\.)?idref\.fr/([0-9X]{9})(?:/.*)?", self.uri)
        return found[1] if found else ""


@dataclass(frozen=True)
class CreditRecord:
    person: Person
    role: str


@dataclass(frozen=True)
class PressmarkRecord:
    label: str
    notice_url: str = ""


@dataclass(frozen=True)
class CommentaryRecord:
    type: TermRef
    tei: str


@dataclass(frozen=True)
class ZoneRecord:
    key: int
    kind: str
    outline: Outline
    tei: str
    passage: Passage | None = None


@dataclass(frozen=True)
class PageRecord:
    key: int
    kind: str = FACSIMILE
    label: str = ""
    digest: str = ""  # of its local image
    image_url: str = ""
    service_url: str = ""
    width: int = 1
    height: int = 1
    provisional: bool = True  # the size is a guess
    rights: str = ""
    attribution: str = ""
    zones: tuple[ZoneRecord, ...] = ()


@dataclass(frozen=True)
class SpeechPartRecord:
    key: int
    type: TermRef
    wording: str
    note: str = ""
    passage: Passage | None = None


@dataclass(frozen=True)
class AlignmentRecord:
    transcription: Passage
    translation: Passage


@dataclass(frozen=True)
class DossierRecord:
    number: int | None = None
    title: str = ""
    subtitle: str = ""
    other_title: str = ""
    date: Dating = field(default_factory=Dating)
    copy_date: Dating = field(default_factory=Dating)
    place_of_issue: TermRef | None = None
    acte_types: tuple[TermRef, ...] = ()
    traditions: tuple[TermRef, ...] = ()
    languages: tuple[TermRef, ...] = ()
    countries: tuple[TermRef, ...] = ()
    districts: tuple[TermRef, ...] = ()
    institution: TermRef | None = None
    pressmarks: tuple[PressmarkRecord, ...] = ()
    facsimile_pressmark: str = ""
    source_description: str = ""
    editorial_principles: str = ""
    hands: str = ""
    credits: tuple[CreditRecord, ...] = ()
    credit_note: str = ""
    short_title: str = ""
    translated_title: str = ""
    abstract: str = ""
    keywords: str = ""
    edition_number: str = ""
    edition_date: str = ""
    funder: str = ""
    sponsor: str = ""
    doi: str = ""
    deposit_url: str = ""
    support: str = ""
    dimensions: str = ""
    witnesses: str = ""
    printed_editions: str = ""
    related: tuple[int, ...] = ()
    texts: Mapping[str, str] = field(default_factory=dict)
    commentaries: tuple[CommentaryRecord, ...] = ()
    pages: tuple[PageRecord, ...] = ()
    speech_parts: tuple[SpeechPartRecord, ...] = ()
    alignments: tuple[AlignmentRecord, ...] = ()
    has_practice: bool = True
    is_published: bool = False
    published_on: str = ""
    version: int = field(default=0, compare=False)
    updated_on: datetime.date | None = field(default=None, compare=False)
    imprint: Mapping[str, str] = field(
        default_factory=dict, compare=False
    )  # what a file says of its site
    mentioned_in: str = ""
    collection: TermRef | None = None
    collection_number: str = ""
    collection_rank: int | None = None
    difficulty: str = ""
    surtitle: str = ""
    repository_town: str = ""
    repository_country: str = ""

    @property
    def zones(self) -> tuple[ZoneRecord, ...]:
        return tuple(zone for page in self.pages for zone in page.zones)

    @property
    def sure_pairs(self) -> list[tuple[Passage, Passage]]:
        """The pairs of aligned passages that no edit has left in doubt."""
        pairs = ((each.transcription, each.translation) for each in self.alignments)
        return [pair for pair in pairs if pair[0].is_sure and pair[1].is_sure]

    @property
    def mark_count(self) -> int:
        return len(self.zones) + len(self.speech_parts) + len(self.alignments)

    @property
    def plain_title(self) -> str:
        return plain_line(self.title) or f"Dossier {self.number}"

    @property
    def keyword_list(self) -> list[str]:
        return keywords_in(self.keywords)

    @property
    def language(self) -> str:
        """The act's language in BCP 47: `mul` for several, `und` for none."""
        if len(self.languages) == 1:
            return self.languages[0].code
        return "mul" if self.languages else "und"

    @property
    def lacks(self) -> list[str]:
        """The names of the required fields that are empty, as `Dossier.missing` finds them."""
        required = {
            "title": self.title,
            "editor": any(credit.role == EDITOR for credit in self.credits),
            "date": self.date.label,
            "language": self.languages,
            "institution": self.institution,
            "pressmark": self.pressmarks,
        }
        return [name for name, value in required.items() if not value]

    def fragments(self) -> Iterator[str]:
        """Every TEI fragment that it holds."""
        yield from (self.title, self.subtitle, self.other_title, self.source_description)
        yield from (self.editorial_principles, self.hands, *self.texts.values())
        yield from (self.abstract, self.witnesses, self.printed_editions, self.mentioned_in)
        yield from (commentary.tei for commentary in self.commentaries)
        yield from (text for part in self.speech_parts for text in (part.wording, part.note))
        yield from (zone.tei for zone in self.zones)

    def differences(self, other: "DossierRecord") -> tuple[str, ...]:
        """The names of the fields, and the kinds of the texts, in which the two differ."""
        names: list[str] = []
        for name in (each.name for each in fields(self) if each.compare):
            if name == "texts":
                kinds = {**self.texts, **other.texts}
                names += [kind for kind in kinds if self.texts.get(kind) != other.texts.get(kind)]
            elif getattr(self, name) != getattr(other, name):
                names.append(name)
        return tuple(names)


def keywords_in(line: str) -> list[str]:
    return list(filter(None, map(str.strip, line.split(";"))))


def in_header_order(credits: Iterable[CreditRecord]) -> tuple[CreditRecord, ...]:
    """The scientific editors, then each other contributor with all their roles."""
    unique = list(dict.fromkeys(credits))
    others = [credit for credit in unique if credit.role != EDITOR]
    people = list(dict.fromkeys(credit.person for credit in others))
    others.sort(key=lambda credit: people.index(credit.person))
    return (*(credit for credit in unique if credit.role == EDITOR), *others)


def dossier_number(digits: str) -> int:
    """The number that a file gives, or an `InputError`."""
    if not re.fullmatch(r"0*[1-9][0-9]{0,8}", digits):
        raise InputError(
            _(
                "“%(number)s” cannot be a dossier's number: it must be a whole number from 1 to"
                " %(limit)s."
            ),
            number=digits[:50],
            limit=MAX_NUMBER,
        )
    return int(digits)
