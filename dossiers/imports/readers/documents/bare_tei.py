"""The TEI that a converter such as pandoc makes of a document: only headings and paragraphs."""

from dossiers import markup
from dossiers.imports.readers.documents.paragraphs import Paragraph
from dossiers.imports.readers.tei.signs import rewrite_signs
from dossiers.markup import Shape, tei
from dossiers.markup.xml import Element, select, words
from dossiers.messages import Notices

_BLOCKS = (
    "text/body//*[self::head or self::p or self::item or self::row or self::ab or self::l]"
    "[not(ancestor::*[self::note or self::p or self::item or self::row or self::ab or self::l])]"
)
_BEYOND_A_CONVERTER = (
    "text/*[not(self::body)] | text/body//*[self::docDate or self::argument or self::witness]"
    " | text//div[not(starts-with(@type, 'level'))]"
)


def is_converted(root: Element) -> bool:
    """Whether its divisions are only the levels of its headings."""
    is_divided = root.tag == "TEI" and bool(select(root, "text/body/div"))
    return is_divided and not select(root, _BEYOND_A_CONVERTER)


def paragraphs_of(root: Element, notices: Notices) -> list[Paragraph]:
    rewrite_signs(root)
    title = words(root.find("teiHeader/fileDesc/titleStmt/title"))
    return [
        Paragraph((title,) * bool(title), "Title"),
        *(
            Paragraph(
                tei.load(markup.tei_of(each, Shape.LINE, notices)), is_heading=each.tag == "head"
            )
            for each in select(root, _BLOCKS)
        ),
    ]
