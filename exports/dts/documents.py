"""The TEI that the document endpoint sends."""

from collections import Counter

from lxml import etree

from dossiers.markup import tei
from dossiers.markup.elements import ELEMENTS
from dossiers.markup.nodes import TEXT_BLOCKS
from dossiers.markup.tei import TEI_NAMESPACE, XML, safe_parser
from dossiers.records import DossierRecord
from exports.dts.units import Unit, cited_blocks
from exports.tei import export_tei, serialised
from exports.tei.elements import add
from exports.tei.header import header

_NAMESPACE = "https://w3id.org/api/dts#"
_BLOCK_TAGS = [f"{{{TEI_NAMESPACE}}}{ELEMENTS[kind].tei}" for kind in TEXT_BLOCKS]


def whole_document(record: DossierRecord) -> bytes:
    """The default TEI, in which each unit of the default tree has its identifier as `xml:id`.

    That is how ThunderDots finds a unit's words.
    """
    root = etree.fromstring(export_tei(record), safe_parser())
    taken = {element.get(f"{XML}id") for element in root.iter()}  # a term's code may be `regeste`
    for text in root.iterfind("{*}text/{*}body/{*}div[@type='text']/{*}div"):
        kind = text.get("type", "")
        names = (name for name, _block in cited_blocks(kind, tei.load(record.texts[kind])))
        for name, element in [(kind, text), *zip(names, text.iter(*_BLOCK_TAGS), strict=True)]:
            if name and name not in taken:
                element.set(f"{XML}id", name)
    return serialised(root)


def excerpt(record: DossierRecord, wanted: list[Unit], tree: list[Unit]) -> bytes:
    """The `wanted` units of the tree, in a `dts:wrapper` after the header."""
    root = etree.Element(etree.QName(TEI_NAMESPACE, "TEI"), nsmap={None: TEI_NAMESPACE})
    root.append(header(record))
    wrapper = etree.SubElement(root, etree.QName(_NAMESPACE, "wrapper"), nsmap={"dts": _NAMESPACE})
    texts = {unit.identifier for unit in wanted if not unit.parent}
    sizes = Counter(unit.parent for unit in tree)
    for unit in wanted:
        if not unit.parent:
            # The last text of a range may be wanted only in part.
            held = [each for each in wanted if each.parent == unit.identifier]
            part = tuple(node for each in held for node in each.content)
            content = unit.content if len(held) == sizes[unit.identifier] else part
            tei.write(content, add(wrapper, "div", type=unit.identifier), TEI_NAMESPACE)
        elif unit.parent not in texts:
            tei.write(unit.content, wrapper, TEI_NAMESPACE)
    return serialised(root)
