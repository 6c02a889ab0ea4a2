"""Makes an act's record from its paragraphs and their roles."""

import json
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from dossiers.imports.readers.date_lines import (
    LONGEST_PLACE,
    split_date,
    without_full_stop,
)
from dossiers.imports.readers.documents import clues
from dossiers.imports.readers.documents.styles import Role
from dossiers.imports.readers.documents.typed_notes import doubtful_signs, notes_in, with_notes
from dossiers.imports.readers.findings import Origin, ReadAct
from dossiers.imports.readers.holdings import with_best_witness
from dossiers.imports.readers.tables.files import column_named
from dossiers.imports.readers.tables.rows import apply_row
from dossiers.imports.readers.tei.anchors import anchored
from dossiers.imports.readers.tei.charters.fields import term, title_from
from dossiers.markup import Shape, clean_tei, tei
from dossiers.markup.inlines import join_lines, tidy_line
from dossiers.markup.nodes import Content, Node, descendants
from dossiers.markup.plain import after, between, plain
from dossiers.messages import Notices, abridged
from dossiers.messages import gettext_noop as _
from dossiers.records import (
    TEXT_KINDS,
    CommentaryRecord,
    DossierRecord,
    SpeechPartRecord,
    TermRef,
    tradition,
)
from dossiers.records.datings import read_dating
from vocabularies.codes import TODO, UNSPECIFIED
from vocabularies.spelling import fold

_TITLES = (Role.TITLE, Role.SUBTITLE, Role.OTHER_TITLE)
_PROSE = (Role.SOURCE_DESCRIPTION, Role.HANDS, Role.EDITORIAL_PRINCIPLES, Role.ABSTRACT)
_FIELDS = {
    Role.WITNESS: "witnesses",
    Role.EDITION: "printed_editions",
    Role.MENTION: "mentioned_in",
}
_UNSTORED = (Role.VOLUME, Role.LEFT_OUT, Role.CAPTION, Role.PLATE)
_OWN_FACTS = {"support": "support", "dimensions": "dimensions"}
_OWN_FACTS |= dict.fromkeys(
    ["cote du fac simile", "pressmark of the facsimile"], "facsimile_pressmark"
)
_OWN_FACTS |= {
    label: name
    for name, labels in {
        "surtitle": ("surtitre", "surtitle"),
        "repository_town": ("ville de conservation", "town of the repository"),
        "repository_country": ("pays de conservation", "country of the repository"),
    }.items()
    for label in labels
}
_NEXT_WITNESS = re.compile(r"(?:\s[—–]\s|\n)(?=[A-Za-z][0-9'’]?\.\s)")
_INDICATED = re.compile(r"(?i)(?:indiqués?|mentioned in)\s*[:.]?\s*|[—–-]\s+")
_UNTYPED = ("Formule", "Formula")
TO_SORT = "Paragraphes à classer"  # heads what was not understood, in the dossiers' language


@dataclass(frozen=True)
class Block:
    role: Role
    line: Content
    kind: str = "paragraph"
    is_ours: bool = False  # its style is one of the export's, so it needs no guessing


def serialised(blocks: Iterable[Block]) -> bytes:
    """The bytes that `read_act` takes, and by which a later import sees that an act has changed."""
    rows = [(each.role, tei.dump(each.line), each.kind, each.is_ours) for each in blocks]
    return json.dumps(rows).encode()


def read_act(data: bytes, notices: Notices) -> ReadAct:
    blocks = [Block(Role(role), tei.load(line), *rest) for role, line, *rest in json.loads(data)]
    blocks = list(_with_heading_split(_with_typed_notes(blocks, notices)))
    by_role: dict[Role, list[Block]] = defaultdict(list)
    for block in blocks:
        by_role[block.role].append(block)
    # An annotation has lost its zone, so only its words can be kept.
    by_role[Role.FACSIMILE][:0] = by_role[Role.ANNOTATION]
    texts = {kind: _text(by_role[Role(kind)], notices) for kind in TEXT_KINDS}
    record = DossierRecord(
        **{role.value: _text(by_role[role], notices, Shape.LINE) for role in _TITLES},  # type: ignore[arg-type]
        **{role.value: _text(by_role[role], notices, Shape.PARAGRAPHS) for role in _PROSE},  # type: ignore[arg-type]
        texts={kind: text for kind, text in texts.items() if text},
        commentaries=(*_commentaries(blocks, notices), *_to_sort(by_role[Role.UNKNOWN], notices)),
        speech_parts=tuple(_speech_parts(by_role[Role.SPEECH_PART])),
    )
    for block in by_role[Role.DATE]:
        record = _with_date(record, block, notices)
    record = tradition.with_witnesses(record, (each for one in blocks for each in _witnesses(one)))
    record = _with_facts(record, by_role[Role.FACT], notices)
    if heading := by_role[Role.DOSSIER]:
        return _as_exported(anchored(record, notices), heading[0].line)
    title = record.title or title_from(texts["regeste"] or texts["transcription"])
    record = with_best_witness(replace(record, title=title), notices)
    return ReadAct(anchored(record, notices), Origin.DOCUMENT)


def _as_exported(record: DossierRecord, heading: Content) -> ReadAct:
    """Our export opens with the dossier's number, as a link to the version that it shows."""
    links = (node.attrs["target"] for node in descendants(heading) if node.kind == "link")
    address, _mark, version = next(links, "").partition("?version=")
    number = int(version) if re.fullmatch("[0-9]{1,9}", version) else 0
    return ReadAct(replace(record, version=number), Origin.DOCUMENT, address)


def _words(line: Content) -> str:
    return re.sub(r"\s*\n\s*", " — ", plain(line).strip())


def _text(blocks: Iterable[Block], notices: Notices, shape: Shape = Shape.TEXT) -> str:
    nodes = []
    for kind, same in groupby(blocks, lambda block: block.kind):
        inner = "paragraph" if kind == "blockquote" else kind
        made = [Node(inner, block.line) for block in same]
        outer = {"item": "list", "blockquote": "blockquote"}.get(kind)
        nodes += [Node(outer, tuple(made))] if outer else made
    converted = clean_tei(tei.dump(tuple(nodes)), shape)
    notices.extend(converted.notices)
    return converted.tei


def _with_typed_notes(blocks: Sequence[Block], notices: Notices) -> Iterator[Block]:
    """The blocks with each typed note at its call. One that nothing calls is not understood."""
    waiting: list[tuple[str, Content]] = []
    others = []
    for block in blocks:
        if block.role is not Role.NOTE:
            others.append(block)
        elif notes := notes_in(block.line):
            waiting += notes
        elif waiting:  # a note's second paragraph
            waiting[-1] = waiting[-1][0], join_lines([waiting[-1][1], block.line])
        else:
            others.append(replace(block, role=Role.UNKNOWN))
    for sign in doubtful_signs([each.line for each in others], waiting):
        notices.add(_("“%(sign)s” stands in several places: check where its note is."), sign=sign)
    for block in others:
        line = with_notes(block.line, waiting) if waiting else block.line
        if block.role not in _UNSTORED:
            yield replace(block, line=line)
        elif _count_notes(line):  # a heading is not stored, but its notes must be
            yield Block(Role.UNKNOWN, line)
    yield from (Block(Role.UNKNOWN, (f"({sign}) ", *text)) for sign, text in waiting)


def _with_heading_split(blocks: Iterable[Block]) -> Iterator[Block]:
    """A number may share its line with the date or a title, and a date with the regeste."""
    is_dated = False
    for block in blocks:
        if block.role not in (Role.NUMBER, Role.DATE):
            yield block
            continue
        line = block.line
        if block.role is Role.NUMBER:
            end = clues.split_number(re.sub(r"\s", " ", plain(line)))[1]
            numbered, line = line, tidy_line(after(line, end)) if end else line
            if _count_notes(line) < _count_notes(numbered):
                yield Block(
                    Role.REGESTE, between(numbered, 0, end) if line else numbered, "heading"
                )
            if _count_notes(line) and not plain(line):
                yield Block(Role.REGESTE, numbered, "heading")
        words = _words(line)
        parts = split_date(words)
        if words and block.role is Role.NUMBER and not parts:
            yield Block(Role.TITLE, line)
            if date := clues.date_after(words):
                yield Block(Role.DATE, (date,))
            continue
        if words and is_dated:
            yield Block(Role.UNKNOWN, line)
            continue
        summary: Content = ()
        if parts and len(parts[1].split()) > LONGEST_PLACE and not block.is_ours:
            start = plain(line).rfind(parts[1])
            if start > 0:
                line, summary = between(line, 0, start), tidy_line(after(line, start))
        if words and _count_notes(line):  # a date cannot hold one
            yield Block(Role.REGESTE, line, "heading")
        if summary:
            yield Block(Role.REGESTE, summary)
        is_dated |= bool(words)
        if words:
            yield replace(block, role=Role.DATE, line=line)


def _count_notes(line: Content) -> int:
    return sum(node.kind == "note" for node in descendants(line))


def _with_date(record: DossierRecord, block: Block, notices: Notices) -> DossierRecord:
    words = _words(block.line).rstrip(" —–-")
    parts: Iterable[str] = re.split(r"\s—\s" if block.is_ours else r"\s[—–]\s", words, maxsplit=1)
    if not block.is_ours:
        parts = map(without_full_stop, split_date(words) or parts)
    label, place = (*parts, "")[:2]
    return replace(record, date=read_dating(label, notices), place_of_issue=term(place))


def _witnesses(block: Block) -> Iterator[tradition.Witness]:
    if block.role not in _FIELDS:
        return
    words, start, role = plain(block.line), 0, block.role
    cuts = [] if block.is_ours else [found.span() for found in _NEXT_WITNESS.finditer(words)]
    for end, following in [*cuts, (len(words), 0)]:
        if end < len(words) and not clues.witness_role(words[following : following + 300]):
            continue
        if role is Role.MENTION and (opening := _INDICATED.match(words, start)):
            start = opening.end()
        # A note that closes the line stands after its last letter.
        piece = between(block.line, start, end) if following else after(block.line, start)
        if line := tidy_line(piece):
            yield tradition.witness_in(_FIELDS[role], line)
        start, role = following, clues.witness_role(words[following : following + 300]) or role


def _commentaries(blocks: Iterable[Block], notices: Notices) -> Iterator[CommentaryRecord]:
    groups: list[tuple[TermRef, list[Block]]] = [(TermRef(UNSPECIFIED), [])]
    for block in blocks:
        if block.role is Role.COMMENTARY_TYPE:
            groups.append((TermRef(label=_words(block.line)), []))
        elif block.role is Role.COMMENTARY:
            groups[-1][1].append(block)
    return (CommentaryRecord(kind, text) for kind, own in groups if (text := _text(own, notices)))


def _to_sort(blocks: Sequence[Block], notices: Notices) -> Iterator[CommentaryRecord]:
    for block in blocks:
        notices.add(
            _(
                "This paragraph was not understood, and is in the commentary “%(name)s”:"
                " “%(words)s”."
            ),
            name=TO_SORT,
            words=abridged(_words(block.line), 80),
        )
    if blocks:
        heading = Block(Role.UNKNOWN, (TO_SORT,), "heading")
        yield CommentaryRecord(TermRef(UNSPECIFIED), _text([heading, *blocks], notices))


def _speech_parts(blocks: Iterable[Block]) -> Iterator[SpeechPartRecord]:
    """Each is its type's name, a colon and its wording. Its note follows, as an item."""
    parts: list[SpeechPartRecord] = []
    for block in blocks:
        if block.kind == "item" and parts:
            parts[-1] = replace(parts[-1], note=tei.dump(block.line))
            continue
        name = re.match(r"([^:]{1,300}?)\s?:\s?", plain(block.line))
        kind = TermRef(label=name[1]) if name and name[1] not in _UNTYPED else TermRef(TODO)
        wording = tidy_line(after(block.line, name.end()) if name else block.line)
        parts.append(SpeechPartRecord(len(parts) + 1, kind, tei.dump(wording)))
    return iter(parts)


def _with_facts(record: DossierRecord, blocks: Iterable[Block], notices: Notices) -> DossierRecord:
    """The lines of a notice, `Cote : H 12`, are read as the cells of a table."""
    cells = {}
    for block in blocks:
        name, _colon, cell = (each.strip() for each in _words(block.line).partition(":"))
        if fold(name) in _OWN_FACTS:
            record = replace(record, **{_OWN_FACTS[fold(name)]: cell})  # type: ignore[arg-type]
        elif column := column_named(name):
            cells[column] = cell.replace("&", r"\&").replace(" ; ", "&")
        else:
            notices.add_loss(_("The notice's line “%(name)s” is not read back."), name=name[:80])
    return apply_row(record, cells, notices, over_tei=False)
