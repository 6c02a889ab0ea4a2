"""Divisions as TEI wants them: a heading first, then blocks, and sub-divisions last."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from dossiers.markup.blocks import inner_blocks
from dossiers.markup.nodes import Node

# A heading from HTML carries its rank, which outweighs the sections around it.
RANK = "rank"
DEEPEST_RANK = 5  # h6


@dataclass
class _Division:
    blocks: list[Node] = field(default_factory=list)
    divisions: list["_Division"] = field(default_factory=list)

    def content(self) -> tuple[Node, ...]:
        inner = filter(None, (division.content() for division in self.divisions))
        return (*self.blocks, *(Node("division", content) for content in inner))


def outline(blocks: list[Node]) -> tuple[Node, ...]:
    """A second heading opens a division; so does a block that follows a closed one."""
    path = [_Division()]
    for depth, block in _steps(blocks, 0):
        if depth is not None:
            del path[max(depth, 1) :]
            path.append(_Division())
            path[-2].divisions.append(path[-1])
        if block is not None:
            path[-1].blocks.append(
                Node(block.kind, block.children) if block.kind == "heading" else block
            )
    return path[0].content()


def _steps(blocks: list[Node], depth: int) -> Iterator[tuple[int | None, Node | None]]:
    """Each block, with the depth of the division that opens before it, if one does."""
    if depth and blocks and blocks[0].kind != "heading":
        yield depth, None
    previous = ""
    for block in blocks:
        if block.kind == "division":
            yield from _steps(inner_blocks(block), depth + 1)
        elif block.kind == "heading":
            yield _depth_of(block, depth, previous), block
        else:
            yield (depth + 1 if previous == "division" else None), block
        previous = block.kind


def _depth_of(heading: Node, depth: int, previous: str) -> int | None:
    rank = int(heading.attrs.get(RANK, 0))
    if rank:
        return max(rank, depth) if rank == DEEPEST_RANK else rank
    if not previous:
        return depth or None
    return depth + 1 if previous == "heading" else depth
