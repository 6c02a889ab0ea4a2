"""Normalises inline content, so that a browser gives a line back exactly as it was stored."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from dossiers.markup.elements import ELEMENTS, Level
from dossiers.markup.nodes import LINE_BREAK, Content, Node, is_a, is_block
from vocabularies.spelling import characters

# Left where a flattened block began or ended: a space, unless punctuation follows.
_SEAM = "\t"
_BLANKS = " " + _SEAM
_SEAM_BEFORE_PUNCTUATION = re.compile(r"(?<![ \t]) *\t[ \t]*(?=[.,)\]])")
_LINKS = ("link", "part_link")


def tidy_line(content: Content) -> Content:
    """Inline content without blocks, empty or doubled formatting, or invisible spaces."""
    while True:
        tidied = _trim(_tidy(content, ()))
        if tidied == content:
            return tidied if has_substance(tidied) else ()
        content = tidied


def has_substance(content: Content) -> bool:
    """Whether there is more than white space. Editors pad empty blocks with no-break spaces."""
    return any(
        child.strip()
        if isinstance(child, str)
        else child.level is not Level.SPAN or has_substance(child.children)
        for child in content
    )


def join_lines(lines: Iterable[Content]) -> Content:
    joined: list[Node | str] = []
    for line in filter(None, map(tidy_line, lines)):
        if joined and joined[-1] != LINE_BREAK:
            joined.append(LINE_BREAK)
        joined.extend(line)
    return tuple(joined)


def _tidy(content: Content, within: tuple[Node, ...]) -> Content:
    if any(map(is_block, content)):
        content = (_SEAM, *join_lines(_lines(content)), _SEAM)
    tidied: list[Node | str] = []
    # Fusing comes first too: an anchor may have split `<ex>et cetera</ex>` at its space.
    for child in _fuse(content):
        tidied.extend([child] if isinstance(child, str) else _tidy_node(child, within))
    return _fuse(tidied)


def _lines(content: Content) -> Iterator[Content]:
    for blocks, run in groupby(content, is_block):
        if not blocks:
            yield tuple(run)
            continue
        for block in run:
            assert isinstance(block, Node)
            quoted = block.kind == "blockquote"
            yield (Node("quotation", block.children),) if quoted else block.children


def _tidy_node(node: Node, within: tuple[Node, ...]) -> Content:
    if node.kind == "note":
        text = tidy_line(node.children)
        return (node.holding(text),) if text else ()
    if node.level is Level.POINT:
        return (node,)
    if node.kind == "expansion" and not all(isinstance(child, str) for child in node.children):
        return _expand(node.children)
    if _is_redundant(node, within):
        return node.children
    children = _tidy(node.children, (*within, node))
    if node.kind == "noted":
        return _tidy_noted(children)
    before, core, after = _edges(children)
    if not has_substance(core):
        return (*before, *core, *after)
    return (*before, node.holding(core), *after)


def _tidy_noted(children: Content) -> Content:
    before, core, after = _edges(children)
    if not core or not is_a(core[-1], "note"):
        return (*before, *core, *after)
    _, words, gap = _edges(core[:-1])
    if not has_substance(words):
        return (*before, *core, *after)
    return (*before, Node("noted", (*words, core[-1])), *gap, *after)


def _is_redundant(node: Node, within: tuple[Node, ...]) -> bool:
    if node.kind in _LINKS:
        return any(outer.kind in _LINKS for outer in within)  # TEI and HTML both forbid it
    if node.kind in ("superscript", "colour"):
        return False
    return ELEMENTS[node.kind].fuses and any(outer.kind == node.kind for outer in within)


def _expand(content: Content) -> Content:
    """Mark the content as an expansion. TEI's `ex` holds only text, so it goes innermost."""
    expanded: list[Node | str] = []
    for child in content:
        if isinstance(child, str):
            expanded.append(Node("expansion", (child,)))
        elif child.kind == "expansion":
            expanded.extend(_expand(child.children))
        elif child.level is Level.POINT:
            expanded.append(child)
        else:
            expanded.append(child.holding(_expand(child.children)))
    return tuple(expanded)


def _edges(content: Content) -> tuple[Content, Content, Content]:
    """Split the content into leading blanks, the core and trailing blanks."""
    pieces = [piece for child in content for piece in _split_blanks(child) if piece]
    solid = [index for index, piece in enumerate(pieces) if not _is_blank(piece)]
    start, end = (solid[0], solid[-1] + 1) if solid else (0, 0)
    return tuple(pieces[:start]), _fuse(pieces[start:end]), tuple(pieces[end:])


def _split_blanks(child: Node | str) -> Content:
    if isinstance(child, Node) or not (core := child.strip(_BLANKS)):
        return (child,)
    return child.partition(core)


def _is_blank(child: Node | str) -> bool:
    return not child.strip(_BLANKS) if isinstance(child, str) else child == LINE_BREAK


def _fuse(content: Iterable[Node | str]) -> Content:
    fused: list[Node | str] = []
    for _, group in groupby(filter(None, content), _fusing_key):
        first, *others = run = list(group)
        if isinstance(first, str):
            fused.append("".join(map(str, run)))
        elif others:
            nodes = [node for node in run if isinstance(node, Node)]
            fused.append(first.holding(_fuse(child for node in nodes for child in node.children)))
        else:
            fused.append(first)
    return tuple(fused)


def _fusing_key(child: Node | str) -> object:
    if isinstance(child, str):
        return str
    return (child.kind, child.attrs) if ELEMENTS[child.kind].fuses else object()


def _trim(content: Content, *, whole_line: bool = True) -> Content:
    trimmed: list[Node | str] = []
    for index, child in enumerate(content):
        if isinstance(child, Node):
            inner = child.children
            trimmed.append(child.holding(_trim(inner, whole_line=False)) if inner else child)
            continue
        text = characters(_SEAM_BEFORE_PUNCTUATION.sub("", child) if _SEAM in child else child)
        if content[index - 1] == LINE_BREAK if index else whole_line:
            text = text.lstrip(" ")
        if content[index + 1] == LINE_BREAK if index + 1 < len(content) else whole_line:
            text = text.rstrip(" ")
        if text:
            trimmed.append(text)
    return tuple(trimmed)
