"""Editions written in Word, LibreOffice or plain text: one act, or a whole volume."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from pathlib import PurePath

from dossiers import limits
from dossiers.images.decoding import extension_of
from dossiers.imports.readers.documents import bare_tei, clues, layout
from dossiers.imports.readers.documents.acts import Block, read_act, serialised
from dossiers.imports.readers.documents.odt import OdtFile, is_odt
from dossiers.imports.readers.documents.paragraphs import Paragraph
from dossiers.imports.readers.documents.plain_text import paragraphs_in
from dossiers.imports.readers.documents.styles import LABELS, Role, own_style, role_of_style
from dossiers.imports.readers.documents.tidying import is_exported, tidied
from dossiers.imports.readers.documents.word import WordFile, is_word
from dossiers.imports.readers.findings import (
    DOCUMENT,
    WORD_EXPORT,
    Finding,
    FoundAct,
    Placement,
    ReadParagraph,
    Summary,
    Unusable,
)
from dossiers.imports.readers.tables.files import is_table
from dossiers.imports.sources.files import Format, SourceFile
from dossiers.imports.sources.opening import OpenFile
from dossiers.markup import tei
from dossiers.messages import Message, Notices
from dossiers.messages import gettext_noop as _
from vocabularies.spreadsheets import TableError, decode

_UNPICTURED = (Role.PLATE, Role.LEFT_OUT)  # their pictures are not pages of the facsimile
_SHOWN = 160  # characters of a paragraph, in the preview


def find(file: OpenFile) -> Iterator[Finding]:
    notices = Notices()
    if (paragraphs := _paragraphs(file, notices)) is None:
        return
    found = list(acts_of(paragraphs, file.source, file.answers, notices))
    if found and _is_an_edition(file, paragraphs, found):
        yield from found
        if len(found) > 1 or notices:
            yield Summary(Message.of(_("Acts in this file: %(count)s."), count=len(found)), notices)
    elif file.archive:
        yield Unusable(
            _("No act was recognised in it. If it is one, import this file on its own.")
            if found
            else _("The document has no text.")
        )


def _is_an_edition(file: OpenFile, paragraphs: list[Paragraph], acts: list[FoundAct]) -> bool:
    """A folder holds other writings too. More is taken on trust from a file that the user named."""
    roles = {each.role for act in acts for each in act.paragraphs}
    is_latin = any(clues.is_latin(each.words) and len(each.words) > 20 for each in paragraphs)
    is_described = Role.WITNESS in roles or {Role.NUMBER, Role.REGESTE} <= roles
    if Role.DATE in roles and (is_described or is_latin):
        return True
    if file.format is Format.XML:
        return False
    is_ours = is_exported(paragraphs)
    return is_ours or (
        file.source.named and (is_latin or Role.WITNESS in roles or bool(file.archive))
    )


def _paragraphs(file: OpenFile, notices: Notices) -> list[Paragraph] | None:
    if file.archive and not file.archive.is_workbook:
        parts = file.archive.parts()
        reader = WordFile if is_word(parts) else OdtFile if is_odt(parts) else None
        return reader(parts, notices).paragraphs() if reader else None
    if (root := file.xml_root("TEI")) is not None:
        return (
            bare_tei.paragraphs_of(deepcopy(root), notices) if bare_tei.is_converted(root) else None
        )
    suffix = PurePath(file.source.name).suffix.lower()
    is_likely = suffix in ("", ".txt") or (file.source.named and suffix not in (".csv", ".tsv"))
    if file.format is not Format.TEXT or not is_likely or is_table(file.source.opening()):
        return None
    if file.source.size > limits.DOCUMENT.most and not file.source.named:
        return None
    try:
        return paragraphs_in(decode(file.source.read(limits.DOCUMENT)))
    except TableError:
        return None


def acts_of(
    paragraphs: Sequence[Paragraph], file: SourceFile, answers: Mapping[str, str], notices: Notices
) -> Iterator[FoundAct]:
    """`answers` gives the roles that the user has chosen, by the keys of their paragraphs."""
    if not (written := tidied(paragraphs)):
        return
    keys, is_ours = list(_keys(written)), is_exported(written)
    chosen = {i: Role(answers[key]) for i, key in enumerate(keys) if answers.get(key) in LABELS}
    acts = layout.acts_in(written, chosen)
    titles = [written[index].words for act in acts for index, role in act if role is Role.VOLUME]
    title = " ".join(titles) or (PurePath(file.name).stem if len(acts) > 1 else "")
    if any(role_of_style(each.style) is Role.LEFT_OUT for each in written) and not is_ours:
        notices.add_detail(_("Its table of contents, or its index, was left out."))
    for rank, act in enumerate(acts, 1):
        own = [(written[index], role) for index, role in act]
        headings = {role: paragraph.words for paragraph, role in reversed(own)}
        numbered = headings.get(Role.NUMBER, "")
        label = clues.split_number(numbered)[0] or (numbered if len(numbered) < 13 else "")
        # The volume's title is no part of its first act, but a note on it has to be kept.
        blocks = (
            _block(paragraph, role, is_ours=is_ours)
            for paragraph, role in own
            if role is not Role.VOLUME or "<note" in tei.dump(paragraph.content)
        )
        yield FoundAct(
            SourceFile.holding(
                f"{file.path} #{rank}" if len(acts) > 1 else file.path, serialised(blocks)
            ),
            read_act,
            _dossier_number(headings.get(Role.DOSSIER, ""), file if len(acts) == 1 else None),
            identifier=label,
            placement=Placement(title[:300], label, rank) if title and not is_ours else None,
            pictures=list(
                _pictures([each for each, role in own if role not in _UNPICTURED], notices)
            ),
            paragraphs=[
                ReadParagraph(keys[index], role, written[index].words[:_SHOWN])
                for index, role in ([] if is_ours else act)
            ],
            slot=WORD_EXPORT if is_ours else DOCUMENT,
        )


def _dossier_number(heading: str, file: SourceFile | None) -> int | None:
    """That of our own export's heading, else that in the name of a file of one act."""
    if found := re.search("([1-9][0-9]{0,8})$", heading):
        return int(found[1])
    return file.number_in_name(r"([0-9]{1,5})\.\w+") if file else None


def _keys(paragraphs: Sequence[Paragraph]) -> Iterator[str]:
    """A key for each, from its words and those before it: it outlasts edits elsewhere."""
    seen: Counter[str] = Counter()
    for before, each in zip([Paragraph(()), *paragraphs], paragraphs, strict=False):
        digest = hashlib.sha256(f"{before.words}\n{each.words}".encode()).hexdigest()[:20]
        seen[digest] += 1
        yield f"paragraph-{digest}-{seen[digest]}"


def _block(paragraph: Paragraph, role: Role, *, is_ours: bool) -> Block:
    own = own_style(paragraph.style)
    return Block(role, paragraph.content, own[1] if own else "paragraph", is_ours and bool(own))


def _pictures(paragraphs: Sequence[Paragraph], notices: Notices) -> Iterator[SourceFile]:
    for picture in (one for each in paragraphs for one in each.pictures):
        if extension_of(picture.head()):
            yield picture
        else:
            message = _("The picture %(name)s is of a kind that is not read, and was left out.")
            notices.add_loss(message, name=picture.name)
