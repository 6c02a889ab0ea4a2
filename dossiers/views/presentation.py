"""A dossier's parts, rendered for its page."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Any

from django.db.models import Q
from django.utils.safestring import SafeString, mark_safe
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from dossiers.history.citations import Citation
from dossiers.markup import plain_line, plain_text, tei
from dossiers.markup.aligning import level_rows
from dossiers.markup.nodes import descendants
from dossiers.markup.note_lists import SharedNotes, list_markup
from dossiers.markup.passages import Passage
from dossiers.markup.reading_html import Figure, Heading, Mark, Renderer
from dossiers.models import Commentary, Contributor, Dossier, Page, SpeechPart, Version, Zone
from dossiers.records import EDITOR, openings, tradition
from dossiers.search.lighting import finders_for
from dossiers.search.scopes import Scope
from dossiers.storage.prepared import Prepared
from dossiers.storage.snapshots import record_of
from dossiers.views.options import Options

_PARALLEL = ("transcription", "translation")
_WIDE = 1.7  # a page so much wider than it is high goes above the text

_linkable = Dossier.objects.published().only(
    "number", "title", "plain_title", "is_published", "collection_number"
)
_citing = Prepared(lambda key: _linkable.filter(related=key))
_public_versions = Prepared(
    lambda key: Version.objects.filter(dossier=key, was_public=True).only("number", "made_at")[:100]
)
_NEIGHBOURS = {
    "previous": Prepared(lambda number: _linkable.filter(number__lt=number).reverse()[:1]),
    "next": Prepared(lambda number: _linkable.filter(number__gt=number)[:1]),
}


@dataclass(frozen=True)
class Rendered:
    """HTML that `markup` has built from nodes, in which all text is escaped."""

    html: SafeString
    notes: SafeString
    headings: Sequence[Heading] = ()

    def __bool__(self) -> bool:
        return bool(self.html)


@dataclass(frozen=True)
class ShownPart:
    part: SpeechPart
    wording: Rendered
    note: Rendered
    cited_in: list[tuple[str, Commentary]]  # with the id of the citation


@dataclass(frozen=True)
class ShownPage:
    page: Page
    zones: list[tuple[Zone, Rendered]]  # those that are not read elsewhere


class Presentation:
    """What the dossier's template shows. The dossier must come from `storage.fetching`."""

    def __init__(self, dossier: Dossier, options: Options) -> None:
        self._dossier, self._options = dossier, options
        self.record = record_of(dossier, public=True)
        self.citation = Citation(self.record)
        self._finders = finders_for(options.query, self.record)
        self._renderers: dict[str, Renderer] = {}  # of the texts, by their kinds
        self._parallel = {kind: tei.load(self.record.texts.get(kind, "")) for kind in _PARALLEL}
        self._notes = SharedNotes(self._parallel)
        self._figures = {
            f"#{page.anchor}": Figure(
                f"#{page.anchor}", page.thumbnail_url, page.label or _("See the plate")
            )
            for page in dossier.pages.all()
        }

    def _renderer(self, prefix: str, scope: str, **more: Any) -> Renderer:
        more |= {"finder": self._finders[scope], "note_finder": self._finders[Scope.NOTE]}
        return Renderer(prefix, 3, self._figures, scope=scope, **more)

    def _render(
        self,
        renderer: Renderer,
        fragment: str,
        marks: Iterable[Mark] = (),
        rows: Sequence[int] = (),
    ) -> Rendered:
        if not fragment:
            return Rendered(mark_safe(""), mark_safe(""))
        reading = renderer.render(tei.load(fragment), marks, rows)
        return Rendered(mark_safe(reading.html), mark_safe(reading.notes), reading.headings)

    @cached_property
    def titles(self) -> dict[str, Rendered]:
        renderer = self._renderer("title", Scope.TITLE)
        return {
            name: self._render(renderer, getattr(self.record, name))
            for name in ("title", "subtitle", "other_title")
        }

    @cached_property
    def texts(self) -> dict[str, Rendered]:
        texts, rendered = self.record.texts, {}
        rows: dict[str, Sequence[int]] = dict.fromkeys(_PARALLEL, (0,))
        if sure := self.record.sure_pairs:
            both = self._parallel["transcription"], self._parallel["translation"]
            rows = dict(zip(_PARALLEL, level_rows(both, sure), strict=True))
        for kind, fragment in sorted(texts.items()):  # the transcription before the translation
            scope = kind if kind in Scope.values else Scope.COMMENTARY
            renderer = self._renderer(
                f"{kind}-text" if kind == "facsimile" else kind,
                scope,
                numbers_lines=kind in _PARALLEL,
                shared=self._notes if kind in _PARALLEL else None,
            )
            self._renderers[kind] = renderer
            rendered[kind] = self._render(renderer, fragment, self._marks(kind), rows.get(kind, ()))
        return rendered

    @cached_property
    def notes(self) -> SafeString:
        """The notes of the transcription and of the translation, each once."""
        return mark_safe(list_markup(self._notes.notes) if self.texts else "")

    @property
    def note_count(self) -> int:
        return len(self._notes.notes)

    @property
    def has_names(self) -> bool:
        nodes = (node for text in self._parallel.values() for node in descendants(text))
        return any(node.kind in ("person", "place") for node in nodes)

    @property
    def dateline(self) -> str:
        return openings.dateline(self.record)

    @property
    def title_repeats_the_regeste(self) -> bool:
        return openings.title_repeats_the_regeste(self.record)

    def _marks(self, kind: str) -> list[Mark]:
        if kind not in _PARALLEL:
            return []
        marks: list[tuple[str, Passage | None, str, str]] = [
            (f"pair-{rank}", getattr(pair, kind), "", "")
            for rank, pair in enumerate(self.record.alignments, 1)
        ]
        if kind == "transcription":
            marks += [(f"zone-{zone.key}", zone.passage, "", "") for zone in self.record.zones]
            marks += [
                (part.anchor, part.passage, part.type.public_label, part.type.section)
                for part in self._dossier.speech_parts.all()
            ]
        if self._options.words:
            marks.append(
                ("named", self._options.named_in(plain_text(self.record.texts[kind])), "", "")
            )
        return [
            Mark(name, passage.start, passage.end, label, section)
            for name, passage, label, section in marks
            if passage and passage.is_sure
        ]

    @cached_property
    def prose(self) -> dict[str, Rendered]:
        scopes = {
            "source_description": Scope.REFERENCE,
            "editorial_principles": Scope.COMMENTARY,
            "hands": Scope.COMMENTARY,
            "abstract": Scope.COMMENTARY,
        }
        return {
            name: self._render(self._renderer(name, scope), getattr(self.record, name))
            for name, scope in scopes.items()
        }

    @cached_property
    def tradition(self) -> Rendered:
        """Its notes are numbered on from those of the regeste, with which they are listed."""
        renderer = (
            self._renderers["regeste"] if "regeste" in self.texts else self._renderer("regeste", "")
        )
        renderer.scope = Scope.REFERENCE
        return self._render(renderer, tradition.printed(self.record, _("Mentioned in:")))

    @cached_property
    def commentaries(self) -> list[tuple[Commentary, Rendered]]:
        return [
            (
                commentary,
                self._render(
                    self._renderer(f"commentary-{rank}", Scope.COMMENTARY), commentary.tei
                ),
            )
            for rank, commentary in enumerate(self._dossier.commentaries.all(), 1)
        ]

    @cached_property
    def parts(self) -> list[ShownPart]:
        wordings, notes = Renderer("wordings"), self._renderer("parts", Scope.NOTE)
        return [
            ShownPart(
                part,
                self._render(wordings, part.wording),
                self._render(notes, part.note),
                self._citations(part),
            )
            for part in self._dossier.speech_parts.all()
        ]

    def _citations(self, part: SpeechPart) -> list[tuple[str, Commentary]]:
        return [
            (f"commentary-{rank}-cites-{part.anchor}", commentary)
            for rank, commentary in enumerate(self._dossier.commentaries.all(), 1)
            if f'<ref target="#{part.anchor}">' in commentary.tei
        ]

    @property
    def outline(self) -> list[list[SpeechPart]]:
        """The act's parts, by section."""
        order = ["protocol", "text", "eschatocol", ""]
        parts = sorted(
            self._dossier.speech_parts.all(), key=lambda part: order.index(part.type.section)
        )
        return [list(group) for _section, group in groupby(parts, lambda part: part.type.section)]

    @cached_property
    def pages(self) -> list[ShownPage]:
        renderers = {
            Zone.Kind.LINE.value: self._renderer("lines", Scope.TRANSCRIPTION),
            Zone.Kind.ANNOTATION.value: self._renderer("zones", Scope.ANNOTATION),
        }
        return [
            ShownPage(
                page,
                [
                    (zone, self._render(renderers[zone.kind], zone.tei))
                    for zone in page.zones.all()
                    if zone.tei and not zone.passage
                ],
            )
            for page in self._dossier.pages.all()
        ]

    @property
    def annotated_pages(self) -> list[ShownPage]:
        return [each for each in self.pages if each.zones or each.page.kind == Page.Kind.PLATE]

    @property
    def viewer_pages(self) -> list[dict[str, Any]]:
        renderer = Renderer(links=False)
        return [
            {
                "name": page.anchor,
                "url": page.full_url,
                "service": page.service,
                "width": page.width,
                "height": page.height,
                "provisional": page.provisional,
                "credit": page.attribution,
                "zones": [
                    {
                        "name": zone.anchor,
                        "kind": zone.kind,
                        "shape": zone.shape,
                        "coordinates": zone.coordinates,
                        "html": self._render(renderer, zone.tei).html,
                    }
                    for zone in page.zones.all()
                ],
            }
            for page in self._dossier.pages.all()
        ]

    @property
    def layout(self) -> str:
        if not (pages := self.record.pages):
            return "hidden"
        return self._options.image or (
            "above" if pages[0].width > _WIDE * pages[0].height else "beside"
        )

    @property
    def description(self) -> str:
        record = self.record
        summary = (
            record.subtitle or record.texts.get("regeste") or record.texts.get("transcription", "")
        )
        return Truncator(" — ".join(filter(None, (record.date.label, plain_line(summary))))).chars(
            250
        )

    @cached_property
    def credits(self) -> list[tuple[Contributor, list[str]]]:
        roles = defaultdict(list)
        for credit in sorted(self._dossier.credits.all(), key=lambda credit: credit.role != EDITOR):
            roles[credit.contributor].append(credit.get_role_display())
        return list(roles.items())

    @cached_property
    def related(self) -> list[Dossier]:
        """The published dossiers that it names, or that name it."""
        original = self._dossier.original
        others = {*self._dossier.related.all(), *_citing(original.pk)} - {original}
        return sorted(
            (each for each in others if each.is_published), key=lambda each: each.public_number
        )

    @cached_property
    def versions(self) -> list[Version]:
        """The latest hundred public versions, the present one first."""
        return _public_versions(self._dossier.pk) if self._dossier.is_published else []

    @cached_property
    def neighbours(self) -> dict[str, Dossier | None]:
        """The previous and next published dossiers: in its collection, else by number."""
        if self._dossier.collection_id:
            return _neighbours_in_collection(self._dossier)
        return {
            name: next(iter(query(self._dossier.public_number)), None)
            for name, query in _NEIGHBOURS.items()
        }


def _neighbours_in_collection(dossier: Dossier) -> dict[str, Dossier | None]:
    rank, number = dossier.collection_rank, dossier.public_number
    acts = _linkable.filter(collection=dossier.collection_id).exclude(number=number)
    before = Q(collection_rank=rank, number__lt=number)
    before |= Q(collection_rank__isnull=False) if rank is None else Q(collection_rank__lt=rank)
    return {
        "previous": acts.filter(before).in_collection_order().last(),
        "next": acts.exclude(before).in_collection_order().first(),
    }


def inline(fragment: str) -> SafeString:
    """A title or another line of TEI, as HTML that may stand inside a link."""
    return mark_safe(Renderer(links=False).render(tei.load(fragment)).html)
