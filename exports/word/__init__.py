"""Dossiers as a Word document, which `dossiers.imports.readers.documents` reads back."""

import io
from collections.abc import Iterable

from django.conf import settings
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from dossiers.history.citations import Citation
from dossiers.imports.readers.documents.styles import LABEL, Role
from dossiers.markup import tei
from dossiers.markup.nodes import LINE_BREAK, Content, Node, is_block
from dossiers.models.labels import field_label
from dossiers.records import FACSIMILE, LINE, DossierRecord, PageRecord, tradition
from exports.article.pictures import pictures_of
from exports.article.sections import caption_of, facts_of
from exports.word.writer import Writer
from vocabularies.codes import TODO

MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
MOST_DOSSIERS = 300  # in one document, which is built in memory

_TRADITION = {
    tradition.Kind.ORIGINAL: Role.WITNESS,
    tradition.Kind.COPY: Role.WITNESS,
    tradition.Kind.EDITION: Role.EDITION,
    tradition.Kind.MENTION: Role.MENTION,
}
_PROSE = (Role.SOURCE_DESCRIPTION, Role.HANDS, Role.EDITORIAL_PRINCIPLES, Role.ABSTRACT)
_IN_THE_COLOPHON = ("collection", "collection_number", "credits", "credit_note")


def export_word(records: Iterable[DossierRecord], *, picture_side: int = 2200) -> bytes:
    writer = Writer()
    titles: list[str] = []
    for record in records:
        if titles:
            writer.new_section()
        titles.append(record.plain_title)
        _Dossier(writer, record, pictures_of(record, picture_side)).write()
    writer.save(written := io.BytesIO(), titles[0] if len(titles) == 1 else settings.ADELE_SERIES)
    return written.getvalue()


def _labelled(label: str) -> str:
    return _("%(label)s:") % {"label": capfirst(label)} + " "


class _Dossier:
    def __init__(self, writer: Writer, record: DossierRecord, pictures: dict[int, bytes]) -> None:
        self._writer, self._record, self._pictures = writer, record, pictures
        self._shown: set[int] = set()  # the keys of the pages

    def write(self) -> None:
        record = self._record
        self._heading()
        for page in record.pages:
            if page.kind == FACSIMILE:
                self._figure(page)
        self._text(Role.REGESTE, record.texts.get("regeste", ""))
        table = tei.load(tradition.printed(record, _("Mentioned in:")))
        for witness, block in zip(tradition.witnesses_of(record), table, strict=True):
            self._blocks(_TRADITION[witness.kind], (block,))
        for role, title in (
            (Role.TRANSCRIPTION, _("Transcription")),
            (Role.TRANSLATION, _("Translation")),
        ):
            if role in record.texts:
                self._writer.paragraph(Role.LEFT_OUT, (title,))
                self._text(role, record.texts[role])
        self._speech_parts()
        for commentary in record.commentaries:
            self._writer.paragraph(Role.COMMENTARY_TYPE, (commentary.type.label,))
            self._text(Role.COMMENTARY, commentary.tei)
        self._annotations()
        self._notice()

    def _heading(self) -> None:
        record, address = self._record, Citation(self._record, is_pinned=True).url
        name = _("Dossier %(number)s") % {"number": record.number}
        self._writer.paragraph(Role.DOSSIER, (Node("link", (name,), {"target": address}),))
        for role in (Role.TITLE, Role.SUBTITLE):
            if fragment := getattr(record, role):
                self._writer.paragraph(role, tei.load(fragment))
        if record.date.label:
            place = f" — {record.place_of_issue.label}" if record.place_of_issue else ""
            self._writer.paragraph(Role.DATE, (record.date.label + place,))

    def _speech_parts(self) -> None:
        record = self._record
        if record.speech_parts or "speech" in record.texts:
            self._writer.paragraph(Role.LEFT_OUT, (_("Speech parts"),))
        for part in record.speech_parts:
            label = _labelled(_("Formula") if part.type.code == TODO else part.type.label)
            self._writer.paragraph(
                Role.SPEECH_PART, (Node("bold", (label,)), *tei.load(part.wording))
            )
            if part.note:
                self._writer.paragraph(Role.SPEECH_PART, tei.load(part.note), "item")
        self._text(Role.SPEECH, record.texts.get("speech", ""))

    def _annotations(self) -> None:
        record = self._record
        zones = {
            page: [
                zone for zone in page.zones if zone.tei and (zone.kind != LINE or not zone.passage)
            ]
            for page in record.pages
        }
        unshown = [page for page in record.pages if page.key not in self._shown]
        if unshown or any(zones.values()) or "facsimile" in record.texts:
            self._writer.paragraph(Role.LEFT_OUT, (_("On the image"),))
        for page, own in zones.items():
            if page in unshown:
                self._figure(page)
            for zone in own:
                self._writer.paragraph(Role.ANNOTATION, tei.load(zone.tei), "item")
        self._text(Role.FACSIMILE, record.texts.get("facsimile", ""))

    def _notice(self) -> None:
        record, facts = self._record, facts_of(self._record)
        closing = [
            _labelled(field_label(name)) + facts.pop(name)
            for name in _IN_THE_COLOPHON
            if name in facts
        ]
        if facts.pop("date", None):
            facts.pop("place_of_issue", None)
        self._writer.paragraph(Role.LEFT_OUT, (_("Notice"),))
        if record.other_title:
            label = Node(LABEL, (_labelled(field_label("other_title")),))
            self._writer.paragraph(Role.OTHER_TITLE, (label, *tei.load(record.other_title)))
        for name, fact in facts.items():
            self._writer.paragraph(Role.FACT, (Node("bold", (_labelled(field_label(name)),)), fact))
        for role in _PROSE:
            for rank, line in enumerate(tradition.lines_of(getattr(record, role))):
                label = Node(LABEL, () if rank else (_labelled(field_label(role)),))
                self._writer.paragraph(role, (label, *line))
        lines = [each for line in closing for each in (line, LINE_BREAK)]
        self._writer.paragraph(Role.CAPTION, (*lines, str(Citation(record))), "blockquote")

    def _text(self, role: Role, fragment: str) -> None:
        self._blocks(role, tei.load(fragment))

    def _blocks(self, role: Role, content: Content, within: str = "") -> None:
        for block in content:
            assert isinstance(block, Node)
            line = tuple(child for child in block.children if not is_block(child))
            if block.kind == "plate":
                for page in self._record.pages:
                    if f"#page-{page.key}" == block.attrs["facs"]:
                        self._figure(page, is_plate=True)
            elif line or block.kind == "line":
                self._writer.paragraph(role, line, within or block.kind)
            inner = tuple(filter(is_block, block.children))
            self._blocks(role, inner, "blockquote" if block.kind == "blockquote" else within)

    def _figure(self, page: PageRecord, *, is_plate: bool = False) -> None:
        self._shown.add(page.key)
        caption = " · ".join(filter(None, [caption_of(page), page.attribution, page.image_url]))
        role = Role.PLATE if is_plate or page.kind != FACSIMILE else Role.CAPTION
        self._writer.figure(role, self._pictures.get(page.key), page.width / page.height, caption)
