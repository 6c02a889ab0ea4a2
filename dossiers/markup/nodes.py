"""The tree that TEI and HTML are converted through. Text is a child, never an lxml tail."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias

from lxml import etree

from dossiers import limits
from dossiers.markup.elements import ELEMENTS, Element, Level
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _

ANCHOR = "anchor"  # the edge of a passage: made for output, never stored

_SIZE = etree.XPath("string-length(.) + count(.//*[not(node())])")

Content: TypeAlias = tuple["Node | str", ...]


@dataclass(frozen=True)
class Node:
    kind: str  # a name of the element table
    children: Content = ()
    attrs: Mapping[str, str] = field(default_factory=dict)

    def holding(self, children: "Iterable[Node | str]") -> "Node":
        return Node(self.kind, tuple(children), self.attrs)

    @property
    def level(self) -> Level:
        return Level.POINT if self.kind == ANCHOR else ELEMENTS[self.kind].level


LINE_BREAK = Node("line_break")
TEXT_BLOCKS = frozenset({"heading", "paragraph", "line", "item"})


def is_a(child: Node | str, *kinds: str) -> bool:
    return isinstance(child, Node) and child.kind in kinds


def is_variant(child: Node | str) -> bool:
    """Whether it is a note of the critical apparatus, which is called by a letter."""
    return isinstance(child, Node) and child.kind == "note" and "type" in child.attrs


def call_letter(rank: int) -> str:
    """The call of the variant of this rank: a, b… z, aa, ab…"""
    rest, last = divmod(rank - 1, 26)
    return (call_letter(rest) if rest else "") + chr(ord("a") + last)


def is_block(child: Node | str) -> bool:
    return isinstance(child, Node) and child.level is Level.BLOCK


def descendants(content: Content) -> Iterator[Node]:
    for child in content:
        if isinstance(child, Node):
            yield child
            yield from descendants(child.children)


def rewrite(content: Content, rule: Callable[[Node], Content]) -> Content:
    """Replace each node, innermost first, by what `rule` makes of it."""
    result: list[Node | str] = []
    for child in content:
        if isinstance(child, str):
            result.append(child)
        else:
            result.extend(rule(child.holding(rewrite(child.children, rule))))
    return tuple(result)


def build(row: Element, given: Mapping[str, str], children: Content, notices: Notices) -> Content:
    """The node for `row`, or only its words if an attribute that it needs is unusable."""
    attrs = {}
    for attribute in row.attributes:
        value = given.get(attribute.name, "")
        if cleaned := attribute.clean(value):
            attrs[attribute.name] = cleaned
        elif value.strip():
            notices.add(
                _("“%(value)s” cannot be the %(attribute)s of <%(tag)s>: it was left out."),
                value=value.strip()[:200],
                attribute=attribute.name,
                tag=row.tei,
            )
    if any(attribute.required and attribute.name not in attrs for attribute in row.attributes):
        report_unwrapped(row.tei, notices, is_empty=not children)
        return children
    if row.level is not Level.SPAN and row.name not in _CONTAINERS:
        return (Node(row.name, (), attrs), *children)
    return (Node(row.name, children, attrs),)


_CONTAINERS = TEXT_BLOCKS | {"division", "list", "blockquote", "note"}


def report_unwrapped(tag: str, notices: Notices, *, is_empty: bool = False) -> None:
    if is_empty:
        notices.add_loss(_("<%(tag)s> has no place here, and was left out."), tag=tag)
    else:
        message = _("<%(tag)s> has no place here: its words were kept, without it.")
        notices.add_detail(message, tag=tag)


def check_size(element: etree._Element) -> None:
    """Refuse a text that is over the limit. An empty element counts as one character."""
    limits.TEXT.check(int(_SIZE(element)), element.sourceline)


def append_text(parent: etree._Element, text: str) -> None:
    last = next(parent.iterchildren(reversed=True), None)
    if last is None:
        parent.text = (parent.text or "") + text
    else:
        last.tail = (last.tail or "") + text


def inner_markup(wrapper: etree._Element) -> str:
    """What an attribute-free element holds, as XML."""
    wrapper.text = wrapper.text or ""
    markup = etree.tostring(wrapper, encoding="unicode")
    return markup[markup.index(">") + 1 : markup.rindex("<")]
