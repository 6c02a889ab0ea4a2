"""Gathers the rows of each document, as JSON that can be kept beside its dossier.

A `Document` holds one person's texts, and nothing that says who that is.
"""

import re
from collections import Counter, defaultdict
from typing import TypedDict

from dossiers.imports.readers.earlier.database import Row, Tables
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _

_NOTICE = (
    "title subtitle creation creation_lab copy_year copy_cent pressmark argument attribution"
    " bookmark_order is_published is_notice_validated is_transcription_validated"
    " is_translation_validated is_commentaries_validated is_facsimile_validated"
    " is_speechparts_validated"
)
# For each field of the notice: the table of links and its column, the vocabulary and its key.
_TERMS = {
    "acte_types": ("document_has_acte_type", "type_id", "acte_type", "id"),
    "traditions": ("document_has_tradition", "tradition_id", "tradition", "id"),
    "languages": ("document_has_language", "lang_code", "language", "code"),
    "countries": ("document_from_country", "country_id", "country", "id"),
    "districts": ("document_from_district", "district_id", "district", "id"),
    "editors": ("document_has_editor", "editor_id", "editor", "id"),
}
_TEXTS = ("transcription", "translation", "commentary", "speech_parts")
_NOTE_ID = re.compile(r"""<adele-note\b[^<>]*?\bid\s*=\s*["']?([\w-]+)""", re.IGNORECASE)


class Term(TypedDict):
    key: str
    label: str  # empty if the vocabulary lacks it
    ref: str


class Pointer(TypedDict):
    start: str
    end: str
    type: str  # a speech part's label; the place of a tie's zone
    note: str


class Text(TypedDict):
    type: str  # a commentary's label
    content: str
    notes: list[Pointer]


class Zone(TypedDict):
    place: str
    is_annotation: bool
    is_owners: bool
    shape: str  # numbers, or SVG
    box: str  # x,y,w,h
    note: str


class Page(TypedDict):
    url: str
    zones: list[Zone]


class Document(TypedDict):
    number: str
    notice: dict[str, str]
    terms: dict[str, list[Term]]
    links: list[str]
    is_owners: bool  # its texts are
    borrowed: list[str]  # the steps whose marks are someone else's
    texts: dict[str, Text]  # the transcription, the translation, the copy that has speech parts
    commentaries: list[Text]
    notes: dict[str, str]  # those that its texts call inline, by their ids
    part_types: dict[str, str]
    parts: list[Pointer]
    ties: list[Pointer]
    alignments: list[list[Pointer]]
    pages: list[Page]


def place_of(manifest: str, canvas: str, image: str, zone: str = "") -> str:
    """What names an image, or a zone of it. The manifests' server has changed, and links kept."""
    folder, _slash, name = manifest.strip().rstrip("/").rpartition("/")
    name = f"{folder.partition('//')[2]}/{name}" if name in ("manifest", "manifest.json") else name
    return " ".join((name, canvas or "0", image or "0", zone)).strip()


class Gatherer:
    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._indexes: dict[tuple[str, str], dict[str, list[Row]]] = {}
        self._taken: dict[str, set[int]] = defaultdict(set)  # the rows' identities, by table

    def document(self, row: Row, notices: Notices) -> Document:
        number, owner = row["id"], row["user_id"]
        written = {
            table: [each for each in self._find(table, "doc_id", number) if _length(each)]
            for table in _TEXTS
        }
        is_owners = any(each["user_id"] == owner for rows in written.values() for each in rows)
        chosen = _owners(written, owner) if is_owners else _fullest(written)
        if left := sum(map(len, written.values())) - sum(map(len, chosen.values())):
            notices.add_loss(_("Texts by other people were left out: %(count)s."), count=left)
        texts = {table: rows[0] for table, rows in chosen.items() if rows and table != "commentary"}
        transcription, translation = (
            texts[table]["id"] if table in texts else None for table in _TEXTS[:2]
        )
        authors = {each["user_id"] for rows in chosen.values() for each in rows}
        others = {each["user_id"] for each in written["transcription"]} - authors - {owner}
        contents = " ".join(each["content"] for rows in chosen.values() for each in rows)
        marks = {
            step: self._marks(table, transcription, authors | {owner})
            for step, table in (
                ("speechparts", "alignment_discours"),
                ("facsimile", "alignment_image"),
            )
        }
        pairs = self._find("alignment_translation", "transcription_id", transcription)
        pairs = [each for each in pairs if each["translation_id"] == translation]
        return Document(
            number=number,
            notice={name: row[name].strip() for name in _NOTICE.split()},
            terms=self._terms(row),
            links=[
                each["linked_doc_id"]
                for each in self._take("document_linked_to_document", "doc_id", number)
            ],
            is_owners=is_owners or not authors,
            borrowed=[
                step
                for step, rows in marks.items()
                if rows and rows[0]["user_id"] not in (owner, "")
            ],
            texts={table: self._text(table, each, notices) for table, each in texts.items()},
            commentaries=[self._text("commentary", each, notices) for each in chosen["commentary"]],
            notes={key: self._note(key) for key in _NOTE_ID.findall(contents)},
            part_types={each["id"]: each["label"] for each in self._tables["speech_part_type"]},
            parts=[
                _pointer(each, "", self._label("speech_part_type", each["speech_part_type_id"]))
                for each in marks["speechparts"]
            ],
            ties=[_pointer(each, "transcription_", _place(each)) for each in marks["facsimile"]],
            alignments=[
                [_pointer(each, "transcription_"), _pointer(each, "translation_")]
                for each in self._taking("alignment_translation", pairs)
            ],
            pages=self._pages(number, owner, others),
        )

    def left_out(self) -> dict[str, int]:
        """How many rows of marks and notes no document has taken, by table."""
        tables = "note image_zone alignment_translation alignment_discours alignment_image"
        counts = {name: len(self._tables[name]) - len(self._taken[name]) for name in tables.split()}
        numbers = {each["id"] for each in self._tables["document"]}
        for name in _TEXTS:
            counts[name] = sum(each["doc_id"] not in numbers for each in self._tables[name])
        return {name: count for name, count in counts.items() if count}

    def _find(self, table: str, column: str, value: str | None) -> list[Row]:
        if (table, column) not in self._indexes:
            index = self._indexes[table, column] = defaultdict(list)
            for row in self._tables[table]:
                index[_image_of(row) if column == "image" else row[column]].append(row)
        return [] if value is None else self._indexes[table, column].get(value, [])

    def _take(self, table: str, column: str, value: str | None) -> list[Row]:
        return self._taking(table, self._find(table, column, value))

    def _taking(self, table: str, rows: list[Row]) -> list[Row]:
        """The same rows, which `left_out` will not count."""
        self._taken[table].update(map(id, rows))
        return rows

    def _label(self, table: str, key: str) -> str:
        return next((each["label"].strip() for each in self._find(table, "id", key)), "")

    def _note(self, key: str) -> str:
        return next((each["content"] for each in self._take("note", "id", key)), "")

    def _terms(self, row: Row) -> dict[str, list[Term]]:
        def term(table: str, column: str, key: str) -> Term:
            entry = next(iter(self._find(table, column, key)), defaultdict(str))
            return Term(key=key, label=(entry["label"] or entry["name"]).strip(), ref=entry["ref"])

        terms = {
            name: [
                term(table, key, each[column]) for each in self._find(links, "doc_id", row["id"])
            ]
            for name, (links, column, table, key) in _TERMS.items()
        }
        held = row["institution_id"].strip()
        return {**terms, "institution": [term("institution", "id", held)] if held else []}

    def _text(self, table: str, row: Row, notices: Notices) -> Text:
        links = self._find(f"{table}_has_note", f"{table}_id", row["id"])
        notes = [
            Pointer(**{**_pointer(each), "note": self._note(each["note_id"])}) for each in links
        ]
        if count := sum(not each["note"].strip() for each in notes):
            message = _("Notes that a text calls, but the database lacks: %(count)s.")
            notices.add_loss(message, count=count)
        return Text(
            type=self._label("commentary_type", row["type_id"]),
            content=row["content"],
            notes=[each for each in notes if each["note"].strip()],
        )

    def _marks(self, table: str, transcription: str | None, authors: set[str]) -> list[Row]:
        """A class may have marked the same text: then only its author's marks are taken."""
        rows = self._find(table, "transcription_id", transcription)
        own = [each for each in rows if each["user_id"] in authors]
        for user, _count in [] if own else Counter(each["user_id"] for each in rows).most_common(1):
            own = [each for each in rows if each["user_id"] == user]
        return self._taking(table, own)

    def _pages(self, number: str, owner: str, others: set[str]) -> list[Page]:
        """`others` wrote texts that are left out, and so are their zones."""
        rows = sorted(self._find("image", "doc_id", number), key=_in_page_order)
        pages = []
        for image in dict.fromkeys(map(_image_of, rows)):
            urls = [each["img_url"] for each in self._find("image_url", "image", image)]
            zones = [
                each
                for each in self._find("image_zone", "image", image)
                if each["user_id"] not in others
            ]
            zones = self._taking("image_zone", sorted(zones, key=_in_zone_order))
            pages.append(Page(url="".join(urls[:1]), zones=[_zone(each, owner) for each in zones]))
        return pages


def _length(text: Row) -> int:
    return len("".join(re.sub(r"<[^<>]*>", "", text["content"]).split()))


def _owners(written: dict[str, list[Row]], owner: str) -> dict[str, list[Row]]:
    own = {table: [e for e in rows if e["user_id"] == owner] for table, rows in written.items()}
    return {
        table: rows if table == "commentary" else sorted(rows, key=_length)[-1:]
        for table, rows in own.items()
    }


def _fullest(written: dict[str, list[Row]]) -> dict[str, list[Row]]:
    """The fullest transcription, with the rest of its author's work, which is tied to it."""
    chosen: dict[str, list[Row]] = {}
    author = None
    for table, rows in written.items():
        if rows:
            fullest = max(rows, key=lambda each: (each["user_id"] == author, _length(each)))
            author = fullest["user_id"] if author is None else author
            rows = _owners({table: rows}, fullest["user_id"])[table]
        chosen[table] = rows
    return chosen


def _pointer(row: Row, side: str = "", kind: str = "") -> Pointer:
    start, end = row[f"ptr_{side}start"], row[f"ptr_{side}end"]
    return Pointer(start=start, end=end, type=kind, note=row["note"])


def _image_of(row: Row) -> str:
    return place_of(row["manifest_url"], row["canvas_idx"], row["img_idx"])


def _place(row: Row) -> str:
    return f"{_image_of(row)} {row['zone_id']}"


def _zone(row: Row, owner: str) -> Zone:
    return Zone(
        place=_place(row),
        is_annotation=row["zone_type_id"] == "2",
        is_owners=row["user_id"] == owner,
        shape=row["svg"].strip() or row["coords"].strip(),
        box=row["fragment"].strip(),
        note=row["note"],
    )


def _in_page_order(row: Row) -> tuple[str, ...]:
    return row["manifest_url"], row["canvas_idx"].zfill(9), row["img_idx"].zfill(9)


def _in_zone_order(row: Row) -> tuple[str, ...]:
    return row["zone_id"].zfill(9), row["user_id"]
