"""The acts in an XML file: one, or each of those of a corpus or a group."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass

from lxml import etree

from dossiers.imports.readers.tei.pointers import siglum_of
from dossiers.markup.xml import XML_ID, Element, attribute, detach, select, words

# Atom's two are Monasterium's wrappers.
ROOTS = ("TEI", "TEI.2", "teiCorpus", "teiCorpus.2", "cei", "text", "entry", "feed")
_TEI = ROOTS[:2]
# What a volume's header says of each of its acts. Its title, date and pressmark are its own.
INHERITED = {
    "fileDesc/titleStmt": "editor | principal | respStmt",
    "fileDesc/editionStmt": "respStmt",
    "fileDesc/notesStmt": "*",
    "fileDesc/sourceDesc": "p | bibl | listBibl",
    "encodingDesc": "editorialDecl | tagsDecl",
    "profileDesc": "langUsage[count(language) = 1] | handNotes",
}
# A division is an act if it is called one, or has a date of its own.
_IS_AN_ACT = (
    "contains(' charter charte act acte urkunde ', concat(' ', @type, ' ')) or docDate or"
    " head//docDate or (head and (dateline | opener/dateline)) or (@type='document' and head//date)"
    " or (div[@type='transcription'] and div[@type='summary' or @type='tradition'])"
)
_IS_A_FIELD = "contains(' transcription edition translation traduction ', concat(' ', @type, ' '))"
_UNIVERSAL = "parent::content/../id | teiHeader/fileDesc/*/idno[@type='uuid']"
_LABELS = "head | front/head | front//titlePart | front//docTitle | body/head | body/div/head"
_NUMBERED = re.compile(r"(?:\S+ )??((?:[0-9]{1,3}|[IVXLCDM]+)(?: ?(?:bis|ter|[a-c]))?)\.?")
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
        universal = select(element, _UNIVERSAL)
        said = (
            "".join(map(words, universal))
            or (own and own + words(title))
            or words(element)
            + "".join(str(value) for each in element.iter() for value in each.values())
        )
        return hashlib.sha256("".join(said.split()).encode()).hexdigest()[:32]

    @property
    def identifier(self) -> str:
        """Its id or its number, which an act of another project may have too."""
        universal = select(self.element, _UNIVERSAL)
        own = attribute(self.element, XML_ID) or attribute(self.element, "id")
        return "".join(map(words, universal)) or own or self.number

    @property
    def number(self) -> str:
        """Its number in its volume."""
        labels = select(self.element, _LABELS)
        numbers = (found[1] for each in labels if (found := _NUMBERED.fullmatch(words(each))))
        own = attribute(self.element, "n") or words(self.element.find("body/idno"))
        return (own or next(numbers, ""))[:50]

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
            _give_a_title(copy)
        root.append(copy)
        return root


def acts_in(root: Element) -> list[Act]:
    if root.tag not in ROOTS:
        return []
    return list(map(Act, select(root, _CEI_ACTS) or _tei_acts(root)))


def _tei_acts(root: Element) -> Iterator[Element]:
    for document in root.iter(*_TEI):
        grouped = select(document, "text/group//text[not(group)][not(ancestor::body)]")
        divided = [] if grouped else _divided_acts(document)
        grouped = grouped or (divided if len(divided) > 1 else [])
        if grouped or document.find("text") is not None or document.find("TEI") is None:
            yield from grouped or [document]


def _divided_acts(document: Element) -> list[Element]:
    """The outermost such divisions. One that holds several of them is only a chapter."""
    found = select(document, f"text/body//div[{_IS_AN_ACT}][not({_IS_A_FIELD})]")
    kinds = {(each.getparent(), each.get("type")) for each in found if each.get("type")}
    dated = set(found)  # an act may lack the date that the others of its type have
    found = [
        each
        for each in select(document, "text/body//div")
        if each in dated or (each.getparent(), each.get("type")) in kinds
    ]
    candidates = set(found)
    held = Counter(
        each
        for act in found
        for each in act.iterancestors()
        if each in candidates and _differ(each, act)
    )
    acts = {each for each in found if held[each] < 2}
    return [each for each in found if each in acts and acts.isdisjoint(each.iterancestors())]


def _differ(outer: Element, inner: Element) -> bool:
    """An act inside an act of the same type is quoted in it, as in a vidimus."""
    return attribute(outer, "type") != attribute(inner, "type") or not attribute(outer, "type")


def _as_text(division: Element) -> Element:
    text = etree.Element("text")
    heading = select(division, "head[1] | head//docDate | docDate | argument")
    etree.SubElement(text, "front").extend(map(detach, heading))
    for head in select(text, "front/head"):
        head.tag = "docTitle"
    etree.SubElement(text, "body").append(division)
    return text


def _header_for_act(header: Element, text: Element) -> Element:
    """What one act takes from its volume's header, with the witnesses that it cites."""
    own = etree.Element("teiHeader")
    for path, children in INHERITED.items():
        holder = own
        for tag in path.split("/"):
            found = holder.find(tag)
            holder = etree.SubElement(holder, tag) if found is None else found
        holder.extend(
            deepcopy(each) for part in select(header, path) for each in select(part, children)
        )
    cited = {siglum for sigla in text.xpath(".//@sigla") for siglum in sigla.split()}
    cited -= set(map(siglum_of, text.iter("witness")))
    listed = etree.SubElement(select(own, "fileDesc/sourceDesc")[0], "listWit")
    listed.extend(deepcopy(each) for each in header.iter("witness") if siglum_of(each) in cited)
    return own


def _give_a_title(text: Element) -> None:
    """The heading of a volume's act is its title."""
    if not select(text, "front/head | front//docTitle"):
        front = text.find("front")
        if front is None:
            text.insert(0, front := etree.Element("front"))
        for head in select(
            text, "(body/head | body/div[not(@type) or @n or position() = 1]/head)[1]"
        ):
            front.insert(0, title := deepcopy(head))
            title.tag, title.tail = "docTitle", None
