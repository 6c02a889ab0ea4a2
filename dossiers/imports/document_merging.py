"""Applies a Word, ODT or text file to a dossier, which holds more than such a file can.

What the file lacks, or says in the same way, stays as it is: images, marks, the names' URIs.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from dossiers.imports.readers.documents.acts import TO_SORT
from dossiers.imports.readers.documents.paragraphs import FORMATS
from dossiers.imports.readers.documents.styles import CHARACTER_STYLES
from dossiers.imports.readers.tables.rows import with_their_links
from dossiers.imports.readers.tei.charters.fields import title_from
from dossiers.markup import plain_line, tei
from dossiers.markup.nodes import Content, Node, descendants, is_block, rewrite
from dossiers.markup.plain import plain
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import CommentaryRecord, DossierRecord, tradition
from dossiers.records.carrying import with_texts
from dossiers.storage.fetching import TERM_FIELDS
from vocabularies.spelling import fold

_TITLES = ("title", "subtitle", "other_title")
_PROSE = ("source_description", "hands", "editorial_principles", "abstract")
_FACTS = (
    "place_of_issue",
    "institution",
    "support",
    "dimensions",
    "facsimile_pressmark",
    "surtitle",
    "repository_town",
    "repository_country",
)
_NAMED = ("person", "place", "work", "foreign", "addition")  # Word loses their attributes
_SHOWN = {*FORMATS, *CHARACTER_STYLES, "colour"}


def with_document(stored: DossierRecord, read: DossierRecord, notices: Notices) -> DossierRecord:
    values = {
        name: _newer(getattr(stored, name), getattr(read, name)) for name in (*_TITLES, *_PROSE)
    }
    printed = tradition.with_witnesses(DossierRecord(), tradition.witnesses_of(stored))
    for name in set(tradition.FIELDS.values()):  # the export has put the table in order
        if (table := _newer(getattr(printed, name), getattr(read, name))) != getattr(printed, name):
            values[name] = table
    if _has_no_title(read) and not _has_no_title(stored):
        del values["title"]
    values |= {name: getattr(read, name) for name in (*_FACTS, *TERM_FIELDS) if getattr(read, name)}
    for name in ("date", "copy_date"):
        if getattr(read, name).label not in ("", getattr(stored, name).label):
            values[name] = getattr(read, name)
    texts = {kind: _newer(stored.texts.get(kind, ""), text) for kind, text in read.texts.items()}
    if any(zone.tei and not zone.passage for zone in stored.zones):
        _check_annotations(stored, texts.pop("facsimile", ""), notices)
    record = with_texts(stored, {**stored.texts, **texts})
    if stored.speech_parts and read.speech_parts and _wordings(stored) != _wordings(read):
        notices.add_loss(_("Its speech parts differ from the file's, and stay: edit them here."))
    commentaries = tuple(_commentaries(stored, read))
    if _pointers(commentaries) < _pointers(stored.commentaries):
        notices.add_loss(
            _("A changed commentary has lost its plates, or its links to speech parts.")
        )
    return replace(
        record,
        **values,  # type: ignore[arg-type]
        pressmarks=with_their_links(read.pressmarks, stored.pressmarks) or stored.pressmarks,
        commentaries=commentaries,
        speech_parts=record.speech_parts or read.speech_parts,
        alignments=record.alignments if "translation" in stored.texts else read.alignments,
    )


def _pointers(commentaries: Iterable[CommentaryRecord]) -> int:
    nodes = (node for each in commentaries for node in descendants(tei.load(each.tei)))
    return sum(node.kind in ("plate", "part_link") for node in nodes)


def _has_no_title(record: DossierRecord) -> bool:
    summary = record.texts.get("regeste") or record.texts.get("transcription", "")
    return record.title in ("", title_from(summary))


def _wordings(record: DossierRecord) -> list[str]:
    return [fold(plain_line(each.wording) + plain_line(each.note)) for each in record.speech_parts]


def _check_annotations(stored: DossierRecord, text: str, notices: Notices) -> None:
    """The export lists the annotations without their zones, so they cannot be read back."""
    said = [zone.tei for zone in stored.zones if not zone.passage] + [
        stored.texts.get("facsimile", "")
    ]
    if not set(fold(plain_line(text)).split()) <= {
        w for e in said for w in fold(plain_line(e)).split()
    }:
        notices.add_loss(_("Its annotations differ from the file's, and stay: edit them here."))


def _commentaries(stored: DossierRecord, read: DossierRecord) -> Iterator[CommentaryRecord]:
    """Those of a type that the file has replace those of the dossier, one for one."""
    theirs = defaultdict(list)
    # One whose words the file now gives to a text has been moved there.
    moved = " ".join(
        plain_line(text) for kind, text in read.texts.items() if text != stored.texts.get(kind)
    )
    for each in read.commentaries:
        theirs[each.type.code or fold(each.type.label)].append(each)
    for own in stored.commentaries:
        key = own.type.code if own.type.code in theirs else fold(own.type.label)
        if theirs.get(key):
            yield replace(own, tei=_newer(own.tei, theirs[key].pop(0).tei))
        elif not (own.tei.startswith(f"<head>{TO_SORT}</head>") or plain_line(own.tei) in moved):
            yield own
    for rest in theirs.values():
        yield from rest


def _newer(stored: str, read: str) -> str:
    """The fragment that was read, if it says something else, with the attributes that it lost."""
    old, new = tei.load(stored), tei.load(read)
    if not read or list(_as_printed(old, frozenset())) == list(_as_printed(new, frozenset())):
        return stored
    known: dict[tuple[str, str], list[Node]] = defaultdict(list)

    def noted(node: Node) -> Content:
        known[node.kind, plain(node.children)].append(node)
        return (node,)

    def restored(node: Node) -> Content:
        """The same words take their attributes in turn, and the last again if there are more."""
        same = known[node.kind, plain(node.children)] if node.kind in _NAMED else []
        attrs = (same.pop(0) if len(same) > 1 else next(iter(same), node)).attrs
        return (replace(node, attrs=node.attrs or attrs),)

    rewrite(old, noted)
    return tei.dump(rewrite(new, restored))


def _as_printed(content: Content, within: frozenset[str]) -> Iterator[object]:
    """Each letter with its formats, each space, note and end of a line: all that Word keeps."""
    for child in content:
        if isinstance(child, str):
            yield from ((letter, letter.isspace() or within) for letter in child)
        elif child.kind == "note":
            yield child.attrs, list(_as_printed(rewrite(child.children, _in_brackets), frozenset()))
        elif is_block(child):
            line = tuple(each for each in child.children if not is_block(each))
            yield from _as_printed(line, within)
            yield from ["\n"] * bool(line)
            yield from _as_printed(child.children[len(line) :], within)
        elif child.children:
            yield from _as_printed(child.children, within | ({child.kind} & _SHOWN))
        else:
            yield child.kind, child.attrs


def _in_brackets(node: Node) -> Content:
    return (" (", *node.children, ")") if node.kind == "note" else (node,)
