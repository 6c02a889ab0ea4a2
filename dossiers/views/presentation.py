"""A dossier's parts, rendered for its page."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from dossiers.markup import tei
from dossiers.markup.passages import State
from dossiers.markup.reading_html import Figure, Mark, Renderer
from dossiers.models import Commentary, Contributor, Dossier, Page, SpeechPart, Text, Zone
from dossiers.records import EDITOR

_SIDES = {"transcription": "passage", "translation": "translation"}  # of an alignment


@dataclass(frozen=True)
class Rendered:
    """HTML that `markup` has built from nodes, in which all text is escaped."""

    html: SafeString
    notes: SafeString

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
    annotations: list[tuple[Zone, Rendered]]


class Presentation:
    """Takes a dossier fetched by `whole`."""

    def __init__(self, dossier: Dossier) -> None:
        self._dossier = dossier
        self._figures = {
            f"#{page.anchor}": Figure(
                f"#{page.anchor}", page.thumbnail_url, page.label or _("See the plate")
            )
            for page in dossier.pages.all()
        }

    def _render(self, prefix: str, fragment: str, marks: Iterable[Mark] = ()) -> Rendered:
        return self._with(Renderer(prefix, heading_rank=3, figures=self._figures), fragment, marks)

    def _with(self, renderer: Renderer, fragment: str, marks: Iterable[Mark] = ()) -> Rendered:
        reading = renderer.render(tei.load(fragment), marks)
        return Rendered(mark_safe(reading.html), mark_safe(reading.notes))

    @cached_property
    def texts(self) -> dict[str, Rendered]:
        return {
            text.kind: self._render(text.kind, text.tei, self._marks(text.kind))
            for text in self._dossier.texts.all()
        }

    def _marks(self, kind: str) -> list[Mark]:
        """Readers see only the marks that no edit has left in doubt."""
        dossier, passages = self._dossier, []
        if kind == Text.Kind.TRANSCRIPTION:
            passages += [(part.anchor, part.passage) for part in dossier.speech_parts.all()]
            passages += [
                (zone.anchor, zone.passage)
                for page in dossier.pages.all()
                for zone in page.zones.all()
            ]
        if side := _SIDES.get(kind):
            passages += [
                (f"pair-{rank}", getattr(pair, side))
                for rank, pair in enumerate(dossier.alignments.all(), 1)
            ]
        return [
            Mark(name, passage.start, passage.end)
            for name, passage in passages
            if passage and passage.state is State.ANCHORED
        ]

    @cached_property
    def prose(self) -> dict[str, Rendered]:
        names = ("source_description", "editorial_principles", "hands")
        return {name: self._render(name, getattr(self._dossier, name)) for name in names}

    @cached_property
    def commentaries(self) -> list[tuple[Commentary, Rendered]]:
        return [
            (commentary, self._render(f"commentary-{rank}", commentary.tei))
            for rank, commentary in enumerate(self._dossier.commentaries.all(), 1)
        ]

    @cached_property
    def parts(self) -> list[ShownPart]:
        renderer = Renderer("parts")
        return [
            ShownPart(
                part,
                self._with(renderer, part.wording),
                self._with(renderer, part.note),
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

    @cached_property
    def facsimiles(self) -> list[ShownPage]:
        return self._pages(Page.Kind.FACSIMILE)

    @cached_property
    def plates(self) -> list[ShownPage]:
        return self._pages(Page.Kind.PLATE)

    def _pages(self, kind: str) -> list[ShownPage]:
        renderer = Renderer(f"{kind}-zones")
        return [
            ShownPage(
                page,
                [
                    (zone, self._with(renderer, zone.tei))
                    for zone in page.zones.all()
                    if zone.kind == Zone.Kind.ANNOTATION
                ],
            )
            for page in self._dossier.pages.all()
            if page.kind == kind
        ]

    @property
    def language(self) -> str:
        """For the `lang` of the transcription: empty says that it is not known."""
        languages = self._dossier.languages.all()
        return languages[0].code if len(languages) == 1 else ""

    @cached_property
    def credits(self) -> list[tuple[Contributor, list[str]]]:
        roles = defaultdict(list)
        for credit in sorted(self._dossier.credits.all(), key=lambda credit: credit.role != EDITOR):
            roles[credit.contributor].append(credit.get_role_display())
        return list(roles.items())

    @cached_property
    def related(self) -> QuerySet[Dossier]:
        """Whichever of the two names the other."""
        either = Q(pk__in=self._dossier.cited_by.values("pk")) | Q(
            pk__in=self._dossier.related.values("pk")
        )
        return Dossier.objects.published().filter(either)
