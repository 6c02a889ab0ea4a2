"""A text's TEI as an editor reads and writes it, in the source tab."""

from lxml import etree

from dossiers.markup import tei
from dossiers.markup.canonical import Shape, canonical
from dossiers.markup.nodes import TEXT_BLOCKS, Content, Node, check_size, is_block, rewrite
from dossiers.markup.plain import plain
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _


def laid_out(fragment: str) -> str:
    """The fragment with one block to a line, indented."""
    return "\n".join(_lines(tei.load(fragment), ""))


def with_notes(fragment: str) -> str:
    """The fragment's words, with each note and expansion in brackets where it stands."""

    def bracketed(node: Node) -> Content:
        marks = {"note": (" ⟦", "⟧"), "expansion": "()"}.get(node.kind)
        return (marks[0], *node.children, marks[1]) if marks else (node,)

    return plain(rewrite(tei.load(fragment), bracketed))


def _lines(content: Content, margin: str) -> list[str]:
    if not all(map(is_block, content)):
        return [tei.dump(content)]
    lines = []
    for block in content:
        assert isinstance(block, Node)
        if block.kind in TEXT_BLOCKS or not block.children:
            lines.append(margin + tei.dump((block,)))
        else:
            tag = tei.dump((block.holding(()),)).strip("</>")
            lines += [
                f"{margin}<{tag}>",
                *_lines(block.children, margin + "  "),
                f"{margin}</{tag}>",
            ]
    return lines


def checked(source: str, shape: Shape) -> str:
    """The stored form of typed TEI. An unknown tag is an `InputError`, and is never dropped."""
    root = tei.parse_fragment(source)
    check_size(root)
    content = tei.read(root, Notices())
    for element in root.iterdescendants(etree.Element):
        _check_element(element)
    return tei.dump(canonical(content, shape, Notices()))


def _check_element(element: etree._Element) -> None:
    tag, line, row = tei.local_name(element), element.sourceline, tei.row_of(element)
    if row is None and tag != "hi":
        raise InputError(
            _("<%(tag)s> is not among the elements that a text may hold."), line=line, tag=tag
        )
    alone, notices = etree.Element("text"), Notices()
    etree.SubElement(alone, tag, element.attrib)
    tei.read(alone, notices)
    known = (
        {"rend", "style"}
        if row is None or tag == "hi"
        else {*row.fixed, *(each.name for each in row.attributes)}
    )
    for name, value in element.items():
        name = str(name).replace(tei.XML, "xml:")
        if name not in known or notices:
            raise InputError(
                _('<%(tag)s> cannot take %(name)s="%(value)s".'),
                line=line,
                tag=tag,
                name=name,
                value=value[:200],
            )
    if notices:
        raise InputError(
            _("<%(tag)s> lacks the attribute that gives its meaning."), line=line, tag=tag
        )
