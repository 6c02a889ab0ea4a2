"""Blocks arranged as both TEI and HTML allow, whatever their arrangement in the input."""

from collections.abc import Iterator
from itertools import groupby

from dossiers.markup.elements import Level
from dossiers.markup.inlines import join_lines, tidy_line
from dossiers.markup.nodes import LINE_BREAK, TEXT_BLOCKS, Content, Node, is_a, is_block

_EMPTY_LINE = Node("line")
_MILESTONES = ("line_break", "column_break", "page_break")


def tidy_blocks(content: Content, wrapper: str = "paragraph") -> list[Node]:
    """The content as blocks only: bare text is put in a `wrapper` block."""
    blocks: list[Node] = []
    for are_blocks, run in groupby(_lift(content), is_block):
        if are_blocks:
            blocks += [tidy for block in run if isinstance(block, Node) for tidy in _tidy(block)]
        elif line := tidy_line(tuple(run)):
            blocks.append(Node(wrapper, line))
    return blocks


def tidy_flow(content: Content) -> list[Node]:
    """The content of a division, where a lone quotation or milestone is not a paragraph."""
    blocks: list[Node] = []
    waiting: Content = ()
    for are_blocks, group in groupby(_lift(content), is_block):
        run = tuple(group)
        solid = [child for child in run if isinstance(child, Node) or child.strip()]
        if not are_blocks and all(is_a(child, *_MILESTONES) for child in solid):
            waiting = tuple(solid)
            continue
        if not are_blocks and all(is_a(child, "quotation") for child in solid):
            run = tuple(
                Node("blockquote", quote.children) for quote in solid if isinstance(quote, Node)
            )
        blocks += _opening_with(waiting, tidy_blocks(run))
        waiting = ()
    if waiting and (blocks or any(child != LINE_BREAK for child in waiting)):
        blocks.append(Node("paragraph", waiting))
    return blocks


def _opening_with(milestones: Content, blocks: list[Node]) -> list[Node]:
    if not milestones:
        return blocks
    if blocks and blocks[0].kind in TEXT_BLOCKS:
        return [blocks[0].holding((*milestones, *blocks[0].children)), *blocks[1:]]
    return [Node("paragraph", milestones), *blocks]


def text_blocks(blocks: list[Node]) -> Iterator[Content]:
    """The lines that `blocks` hold, in order."""
    for block in blocks:
        if line := tuple(child for child in block.children if not is_block(child)):
            yield line
        yield from text_blocks(inner_blocks(block))


def inner_blocks(block: Node) -> list[Node]:
    return [child for child in block.children if isinstance(child, Node) and is_block(child)]


def is_blank(blocks: list[Node]) -> bool:
    return all(block == _EMPTY_LINE for block in blocks)


def _tidy(block: Node) -> list[Node]:
    match block.kind:
        case "paragraph" | "item":
            return tidy_blocks(block.children)
        case "line":
            return tidy_blocks(block.children, "line") or [_EMPTY_LINE]
        case "heading":
            children: Content = tidy_line(block.children)
        case "division":
            children = tuple(tidy_flow(block.children))
        case "list":
            children = tuple(_items(block.children))
        case "blockquote":
            quoted = _without_outline(tidy_blocks(block.children))
            children = () if is_blank(quoted) else tuple(quoted)
        case _:
            return [block]
    return [block.holding(children)] if children else []


def _without_outline(blocks: list[Node]) -> list[Node]:
    flat = []
    for block in blocks:
        if block.kind == "division":
            flat += _without_outline(inner_blocks(block))
        else:
            flat.append(Node("paragraph", block.children) if block.kind == "heading" else block)
    return flat


def _items(content: Content) -> list[Node]:
    """The items of a list. Each is one line, followed by its sub-lists."""
    items: list[Node] = []
    for are_items, group in groupby(_lift(content), lambda child: is_a(child, "item")):
        run = tuple(group)
        bodies = [item.children for item in run if isinstance(item, Node)] if are_items else [run]
        for body in bodies:
            opened = not are_items and bool(items)  # browsers put a sub-list beside its item
            for are_lists, blocks in groupby(tidy_blocks(body), lambda block: block.kind == "list"):
                if not are_lists:
                    line = join_lines((block,) for block in blocks)
                    items += [Node("item", line)] if line else []
                    opened = opened or bool(line)
                elif opened:
                    items[-1] = items[-1].holding((*items[-1].children, *blocks))
                else:
                    items.append(Node("item", tuple(blocks)))
                    opened = True
    return items


def _lift(content: Content) -> Iterator[Node | str]:
    """Move blocks out of the inline formatting that wraps them, and the formatting inside."""
    for child in content:
        if isinstance(child, str) or child.level is not Level.SPAN or child.kind == "noted":
            yield child
            continue
        inner = tuple(_lift(child.children))
        held = {block.kind for block in inner_blocks(child.holding(inner))}
        # The paragraphs of a gloss are its lines: it stays one gloss, at its place in the text.
        if not held or (child.kind == "addition" and held == {"paragraph"}):
            yield child
        elif child.kind == "quotation":
            yield Node("blockquote", inner)
        else:
            yield from _distribute(child, inner)


def _distribute(span: Node, content: Content) -> Iterator[Node]:
    for are_blocks, run in groupby(content, is_block):
        if not are_blocks:
            yield span.holding(run)
            continue
        for block in run:
            assert isinstance(block, Node)
            yield block.holding(_distribute(span, tuple(_lift(block.children))))
