"""The stored form of a text. Two inputs that read the same get the same one."""

from enum import Enum, auto

from dossiers.markup.blocks import is_blank, text_blocks, tidy_flow
from dossiers.markup.inlines import tidy_line
from dossiers.markup.nodes import Content, Node, descendants
from dossiers.markup.outline import outline
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _


class Shape(Enum):
    TEXT = auto()  # any blocks and divisions
    PARAGRAPHS = auto()  # prose of the TEI header, which takes nothing else
    LINE = auto()  # a title, a line's reading, an annotation


def canonical(content: Content, shape: Shape, notices: Notices) -> Content:
    result = _arranged(content, shape)
    if _plates(result) < _plates(content):
        notices.add(_("A plate can only stand between paragraphs: it was left out."))
    return result


def _arranged(content: Content, shape: Shape) -> Content:
    if shape is Shape.LINE:
        return tidy_line(content)
    blocks = tidy_flow(content)
    if shape is Shape.PARAGRAPHS:
        return tuple(Node("paragraph", line) for line in text_blocks(blocks))
    return () if is_blank(blocks) else outline(blocks)


def _plates(content: Content) -> int:
    return sum(node.kind == "plate" for node in descendants(content))
