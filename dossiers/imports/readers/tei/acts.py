"""The acts in an XML file: one, or each of those of a corpus or a group."""

import hashlib
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from dossiers.markup.xml import XML_ID, Element, attribute, detach, select, words

# Atom's two are Monasterium's wrappers.
ROOTS = ("TEI", "TEI.2", "teiCorpus", "teiCorpus.2", "cei", "text", "entry", "feed")
_TEI = ROOTS[:2]
_OF_THE_VOLUME = (
    ".//idno[@type='numero' or @type='uuid'] | .//summary | .//abstract | .//msDesc/head |"
    " .//langUsage[count(language) > 1] | .//creation | .//origDate | .//origPlace |"
    " .//origin//date"
)
_DIVIDED_ACTS = (
    "text/body//div[@type='charter' or @type='charte' or @type='act' or @type='acte' or"
    " @type='urkunde'][not(@type = ancestor::div/@type)]"
)
_CEI_ACTS = "descendant-or-self::text[body/chDesc or body/tenor]"


@dataclass(frozen=True)
class Act:
    element: Element  # a `TEI`, a `text` that stands alone or in a group, or one `div` of several

    @property
    def is_cei(self) -> bool:
        return self.element.tag == "text" and bool(select(self.element, "body/chDesc | body/tenor"))

    @property
    def is_the_whole_file(self) -> bool:
        return self.element.getparent() is None and not self.is_cei

    @property
    def identity(self) -> str:
        """A hash by which a later import knows it: of its identifier, else of its content."""
        element = self.element
        title = next(
            iter(
                select(
                    element, "(ancestor-or-self::*/teiHeader/fileDesc/titleStmt/title[1])[last()]"
                )
            ),
            None,
        )
        own = attribute(element, XML_ID)
        if self.is_cei:
            own = attribute(element, "id") and attribute(element, "id") + words(
                element.find("body/idno")
            )
        universal = select(
            element, "parent::content/../id | teiHeader/fileDesc/*/idno[@type='uuid']"
        )
        said = (
            "".join(map(words, universal))
            or (own and own + words(title))
            or words(element)
            + "".join(str(value) for each in element.iter() for value in each.values())
        )
        return hashlib.sha256("".join(said.split()).encode()).hexdigest()[:32]

    def document(self) -> Element:
        """A copy that stands alone: a `TEI` with the header that applies to it, or a `cei`."""
        copy = deepcopy(self.element)
        copy.tail = None
        if copy.tag in _TEI:
            return copy
        if copy.tag == "div":
            copy = _as_text(copy)
        root = etree.Element("cei" if self.is_cei else "TEI")
        headers = select(self.element, "ancestor::*[teiHeader][1]/teiHeader")
        if headers and not self.is_cei:
            root.append(_header_for_act(headers[0], copy))
        root.append(copy)
        return root


def acts_in(root: Element) -> list[Act]:
    if root.tag not in ROOTS:
        return []
    return list(map(Act, select(root, _CEI_ACTS) or _tei_acts(root)))


def _tei_acts(root: Element) -> Iterator[Element]:
    for document in root.iter(*_TEI):
        grouped = select(document, "text/group//text[not(group)][not(ancestor::body)]")
        divided = select(document, _DIVIDED_ACTS)
        grouped = grouped or (divided if len(divided) > 1 else [])
        if grouped or document.find("text") is not None or document.find("TEI") is None:
            yield from grouped or [document]


def _as_text(division: Element) -> Element:
    text = etree.Element("text")
    etree.SubElement(text, "front").extend(map(detach, select(division, "docDate | argument")))
    etree.SubElement(text, "body").append(division)
    return text


def _header_for_act(header: Element, text: Element) -> Element:
    """A copy of a volume's header for one act, without the volume's own title and date."""
    copy = deepcopy(header)
    for each in select(copy, _OF_THE_VOLUME):
        each.tag = "volume"
    for title in copy.findall("fileDesc/titleStmt/title"):
        title.set("type", "volume")
    if not select(text, "front/head | front//docTitle"):
        front = text.find("front")
        if front is None:
            text.insert(0, front := etree.Element("front"))
        for head in select(text, "(body/head | body/div/head)[1]"):
            front.insert(0, title := deepcopy(head))
            title.tag, title.tail = "docTitle", None
    return copy
