"""A dossier's parts, one after the other, as simple blocks, in the active language."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from dossiers.markup import tei, text_to_tei
from dossiers.models import Credit
from dossiers.models.labels import field_label
from dossiers.records import FACSIMILE, LINE, DossierRecord, PageRecord, tradition
from dossiers.storage.fetching import TERM_FIELDS
from exports.article.simplifying import Block, Run, blocks_of, runs_of
from vocabularies.models import SpeechPartType


@dataclass(frozen=True)
class Section:
    name: str
    title: str
    blocks: tuple[Block, ...]


def sections_of(record: DossierRecord) -> list[Section]:
    def text(kind: str) -> Iterator[Block]:
        return blocks_of(tei.load(record.texts.get(kind, "")))

    facsimiles = (Block("figure", page=page.key) for page in record.pages if page.kind == FACSIMILE)
    sections = [
        Section("notice", _("Notice"), tuple(_notice(record))),
        Section("facsimile", _("Facsimile"), tuple(facsimiles)),
        Section("regeste", _("Regeste"), (*text("regeste"), *_tradition(record))),
        Section("transcription", _("Transcription"), tuple(text("transcription"))),
        Section("translation", _("Translation"), tuple(text("translation"))),
        Section("speech", _("Speech parts"), (*_parts(record), *text("speech"))),
        *(
            Section("commentaries", each.type.label, tuple(blocks_of(tei.load(each.tei))))
            for each in record.commentaries
        ),
        Section("annotations", _("On the image"), (*_annotations(record), *text("facsimile"))),
    ]
    return [section for section in sections if section.blocks]


def line(fragment: str) -> tuple[Run, ...]:
    return runs_of(tei.load(fragment))


def _entry(label: str, runs: tuple[Run, ...]) -> Block:
    return Block(
        "paragraph", (Run(_("%(label)s:") % {"label": capfirst(label)}, ("bold",)), Run(" "), *runs)
    )


def _tradition(record: DossierRecord) -> Iterator[Block]:
    table = tradition.printed(record, _("Mentioned in:"))
    return (replace(block, is_small=True) for block in blocks_of(tei.load(table)))


def facts_of(record: DossierRecord) -> dict[str, str]:
    """The short fields of the notice that are filled, in words."""
    facts = {
        "surtitle": record.surtitle,
        "date": record.date.label,
        "copy_date": record.copy_date.label,
        **{
            name: term.label
            for name in ("place_of_issue", "institution")
            if (term := getattr(record, name))
        },
        "repository_town": record.repository_town,
        "repository_country": record.repository_country,
        "pressmarks": " ; ".join(each.label for each in record.pressmarks),
        **{name: " ; ".join(term.label for term in getattr(record, name)) for name in TERM_FIELDS},
        **{
            name: getattr(record, name) for name in ("facsimile_pressmark", "support", "dimensions")
        },
        "collection": record.collection.label if record.collection else "",
        "collection_number": record.collection_number,
        "credits": " ; ".join(
            f"{each.person.name} ({Credit.Role(each.role).label})" for each in record.credits
        ),
        "credit_note": record.credit_note,
    }
    return {name: fact for name, fact in facts.items() if fact}


def _notice(record: DossierRecord) -> Iterator[Block]:
    lines = {"other_title": record.other_title} | {
        name: text_to_tei(fact) for name, fact in facts_of(record).items()
    }
    yield from (_entry(field_label(name), line(words)) for name, words in lines.items() if words)
    for name in ("source_description", "hands", "editorial_principles"):
        for rank, block in enumerate(blocks_of(tei.load(getattr(record, name)))):
            yield block if rank else _entry(field_label(name), block.runs)


def _parts(record: DossierRecord) -> Iterator[Block]:
    for part in record.speech_parts:
        note = (Run("\n"), Run("— "), *line(part.note)) if part.note else ()
        label = _("Formula") if part.type.code == SpeechPartType.TODO else part.type.label
        yield _entry(label, (*line(part.wording), *note))


def _annotations(record: DossierRecord) -> Iterator[Block]:
    """The annotations, with the plates that no commentary shows and any extra line readings."""
    called = "".join(record.fragments())
    for page in record.pages:
        zones = [
            zone for zone in page.zones if zone.tei and (zone.kind != LINE or not zone.passage)
        ]
        if page.kind != FACSIMILE and f'facs="#page-{page.key}"' not in called:
            yield Block("figure", page=page.key)
        yield from (Block("item", line(zone.tei), 1) for zone in zones)


def caption_of(page: PageRecord) -> str:
    return page.label or (_("Facsimile") if page.kind == FACSIMILE else _("Plate"))
