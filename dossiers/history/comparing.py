"""Compares two records, field by field and word by word."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from django.utils.translation import gettext as _

from dossiers.markup import plain_line, plain_text, source, tei
from dossiers.markup.differences import Stretch, abridged, compare
from dossiers.markup.nodes import descendants
from dossiers.markup.passages import Passage, State
from dossiers.markup.plain import plain
from dossiers.models import Credit, Dossier, Page, Text
from dossiers.models.labels import field_label
from dossiers.records import DossierRecord, PageRecord
from dossiers.records.carrying import with_texts
from dossiers.storage.fetching import TERM_FIELDS
from dossiers.storage.snapshots import HEADER_FIELDS
from vocabularies.models import CommentaryType

TEI_FIELDS = (
    "title",
    "subtitle",
    "other_title",
    "source_description",
    "editorial_principles",
    "hands",
    "abstract",
    "witnesses",
    "printed_editions",
    "mentioned_in",
)


@dataclass(frozen=True)
class Difference:
    label: str
    stretches: list[Stretch]
    is_markup: bool = False  # it shows tags, for those who want to see them


@dataclass(frozen=True)
class _Field:
    label: str
    is_markup: bool = False


def differences(before: DossierRecord, after: DossierRecord) -> list[Difference]:
    """Marks that only followed an edit of their text are left out, unless it put some in doubt."""
    followed = with_texts(before, after.texts)
    marks = followed if _doubtful(followed) <= _doubtful(before) else before
    unmoved = set(_passages(marks)) & set(_passages(after))
    old, new = dict(_fields(before, marks, unmoved)), dict(_fields(after, after, unmoved))
    pairs = {facet: (old.get(facet, ""), new.get(facet, "")) for facet in new | old}
    return [
        Difference(facet.label, abridged(compare(was, now)), facet.is_markup)
        for facet, (was, now) in pairs.items()
        if was != now and (not facet.is_markup or (was and now))
    ]


def _doubtful(record: DossierRecord) -> int:
    return sum(not each.is_sure for each in _passages(record))


def _passages(record: DossierRecord) -> list[Passage]:
    passages = [part.passage for part in record.speech_parts]
    passages += [zone.passage for zone in record.zones]
    passages += [
        each for pair in record.alignments for each in (pair.transcription, pair.translation)
    ]
    return list(filter(None, passages))


def _fields(
    record: DossierRecord, marks: DossierRecord, unmoved: set[Passage]
) -> Iterator[tuple[_Field, str]]:
    for name, value in notice_of(record):
        yield _Field(field_label(name)), value
    for name in ("date", "copy_date"):
        period = getattr(record, name).period
        label = _("%(text)s: read as") % {"text": field_label(name)}
        yield (
            _Field(label, is_markup=True),
            f"{period.earliest} – {period.latest}" if period else "—",
        )
    for label, fragment in _texts(record):
        yield _Field(label), plain_text(fragment).rstrip()
        yield _Field(_("%(text)s: notes") % {"text": label}), "\n".join(notes_in(fragment))
        yield (
            _Field(_("%(text)s: markup") % {"text": label}, is_markup=True),
            source.laid_out(fragment),
        )
    for name, lines in _marks(marks, unmoved):
        yield _Field(name), "\n".join(lines)
    small = [part for each in marks.speech_parts for part in (each.wording, each.note)]
    label = _("%(text)s: markup") % {"text": _("speech parts and zones")}
    yield _Field(label, is_markup=True), "\n".join([*small, *(zone.tei for zone in marks.zones)])


def notes_in(fragment: str) -> list[str]:
    return [plain(node.children) for node in descendants(tei.load(fragment)) if node.kind == "note"]


def notice_of(record: DossierRecord) -> Iterator[tuple[str, str]]:
    """The name and the value, in words, of each field that is not TEI."""
    yield "number", str(record.number or "")
    for name in ("is_published", "has_practice"):
        yield name, _("yes") if getattr(record, name) else _("no")
    yield "difficulty", str(dict(Dossier.Difficulty.choices).get(record.difficulty, ""))
    for name in ("date", "copy_date"):
        yield name, getattr(record, name).label
    for name in ("place_of_issue", "institution", "collection"):
        term = getattr(record, name)
        yield name, f"{term.label} {term.uri}".strip() if term else ""
    for name in TERM_FIELDS:
        yield name, ", ".join(term.label or term.code for term in getattr(record, name))
    yield "pressmarks", "\n".join(f"{each.label} {each.notice_url}" for each in record.pressmarks)
    yield (
        "credits",
        "\n".join(
            f"{each.person.name} ({Credit.Role(each.role).label})" for each in record.credits
        ),
    )
    yield "collection_number", record.collection_number
    yield "collection_rank", str(record.collection_rank or "")
    yield "related", ", ".join(map(str, record.related))
    for name in ("facsimile_pressmark", "credit_note", "published_on", *HEADER_FIELDS):
        if name not in TEI_FIELDS:
            yield name, getattr(record, name)


def _texts(record: DossierRecord) -> Iterator[tuple[str, str]]:
    for name in TEI_FIELDS:
        yield field_label(name), getattr(record, name)
    for kind in Text.Kind:
        yield str(kind.label), record.texts.get(kind, "")
    seen: Counter[str] = Counter()
    for commentary in record.commentaries:
        code = commentary.type.code
        seen[code] += 1
        yield (
            str(CommentaryType.with_code(code) or code) + f" ({seen[code]})" * (seen[code] > 1),
            commentary.tei,
        )


def _marks(record: DossierRecord, unmoved: set[Passage]) -> Iterator[tuple[str, list[str]]]:
    in_text, in_translation = (
        partial(_words, plain_text(record.texts.get(kind, "")), unmoved)
        for kind in ("transcription", "translation")
    )
    yield field_label("pages"), [_page(page) for page in record.pages]
    yield (
        _("zones"),
        [
            _line(f"{zone.key}. ({zone.outline})", plain_line(zone.tei), in_text(zone.passage))
            for zone in record.zones
        ],
    )
    yield (
        _("speech parts"),
        [
            _line(
                part.type.label,
                plain_line(part.wording),
                in_text(part.passage),
                plain_line(part.note),
            )
            for part in record.speech_parts
        ],
    )
    yield (
        _("alignments"),
        [
            f"{in_text(pair.transcription)} ↔ {in_translation(pair.translation)}"
            for pair in record.alignments
        ],
    )


def _page(page: PageRecord) -> str:
    image = f"{page.digest[:8] or page.image_url} {page.width} × {page.height}"
    kind = str(Page.Kind(page.kind).label)
    return _line(kind, page.label, image, page.rights, page.attribution)


def _line(*parts: str) -> str:
    return " — ".join(filter(None, parts))


def _words(text: str, unmoved: set[Passage], passage: Passage | None) -> str:
    if passage is None:
        return ""
    state = {State.CHECK: _("to check"), State.LOST: _("lost")}.get(passage.state)
    words = " ".join(passage.text.split())
    # Which of several, if the words recur. To count for every mark would take too long.
    earlier = 0 if passage in unmoved else text.count(passage.text, 0, passage.start)
    return f"⟦{words}⟧" + f" ({earlier + 1})" * bool(earlier) + f" ({state})" * bool(state)
