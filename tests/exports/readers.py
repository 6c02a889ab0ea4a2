"""Outside readers of what the site sends."""

import io
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from lxml import etree
from pypdf import PdfReader

from dossiers.markup import tei
from dossiers.markup.nodes import descendants
from dossiers.markup.plain import plain


def assert_valid(shared, profile, documents):
    if profile == "openedition":
        schema = etree.XMLSchema(file=shared / "schemas/openedition/document.xsd")
        for document in documents:
            schema.assertValid(etree.fromstring(document))
        return
    if not shutil.which("jing"):
        pytest.skip("jing is not installed")
    grammar = (
        shared / "schemas" / {"metopes": "metopes/metopes.rng", "tei": "tei/tei_all.rng"}[profile]
    )
    with tempfile.TemporaryDirectory() as folder:
        for rank, document in enumerate(documents):
            Path(folder, f"{rank}.xml").write_bytes(document)
        run = subprocess.run(
            ["jing", grammar, *Path(folder).iterdir()], capture_output=True, text=True, check=False
        )
    assert (run.returncode, run.stdout) == (0, "")


def words_missing(record, document):
    """The lines of its texts, notes and commentaries whose words the document does not hold."""
    root = etree.fromstring(document)
    pieces = [root, *root.iter("{*}note")]
    said = [
        "".join(
            each.xpath(".//text()[not(ancestor::*[local-name()='note'])]")
            if each is root
            else each.itertext()
        )
        for each in pieces
    ]
    letters = re.sub(r"\W", "", " ".join(said))
    fragments = [
        *record.texts.values(),
        *(record.abstract, record.witnesses, record.printed_editions),
        *(each.tei for each in record.commentaries),
        *(text for part in record.speech_parts for text in (part.wording, part.note)),
    ]
    contents = [tei.load(fragment.replace("<add ", " <add ")) for fragment in fragments]
    contents += [
        node.children
        for content in contents
        for node in descendants(content)
        if node.kind == "note"
    ]
    lines = {line for content in contents for line in plain(content).splitlines()}
    return {line for line in lines if not holds_in_order(letters, re.findall(r"\w+", line))}


def holds_in_order(letters, words):
    """A few letters may come between two words: a `[sic]`, the label of a page."""
    ends = {found.start() for found in re.finditer(f"(?={words[0]})", letters)} if words else {0}
    for word in words:
        ends = {
            at + len(word)
            for end in ends
            for at in range(end, end + 25)
            if letters.startswith(word, at)
        }
    return bool(ends)


def pdf_text(document):
    return " ".join(
        " ".join(page.extract_text() for page in PdfReader(io.BytesIO(document)).pages).split()
    )


def as_printed(fragment):
    """A fragment's words, its letters in italics or expanded, and its notes where they are called."""
    text, slanted, notes = [], [], []

    def read(element, style):
        style = "ex" if element.tag == "ex" else style or "i" * (element.get("rend") == "i")
        gap = " " * (
            element.tag in ("p", "l", "head", "item", "lb") and element.get("break") != "no"
        )
        for piece in (
            gap,
            element.text,
            *(part for child in element for part in (child, child.tail)),
            gap,
        ):
            if isinstance(piece, str):
                text.append(piece)
                slanted.extend(
                    (style, letter) for letter in piece if style and not letter.isspace()
                )
            elif piece is not None and piece.tag == "note":
                place = len("".join("".join(text).split()))
                inner = etree.tostring(piece, encoding="unicode", with_tail=False)
                notes.append(
                    (
                        place,
                        piece.get("type"),
                        as_printed(inner.partition(">")[2].removesuffix("</note>")),
                    )
                )
            elif piece is not None:
                read(piece, style)

    read(etree.fromstring(f"<text>{fragment}</text>"), "")
    return "".join(text).split(), slanted, notes
