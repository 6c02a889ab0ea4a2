"""A Word file's styles and automatic numbers."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from dossiers.imports.readers.documents.paragraphs import by_local_name, list_label, small_number
from dossiers.markup.xml import Element

_TOGGLES = {"i": "italic", "b": "bold", "u": "underline", "smallCaps": "small_capitals"}
_TOGGLES |= {"strike": "deletion", "dstrike": "deletion", "vanish": "hidden"}
_FORMS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_MOST_ANCESTORS = 20


def value(element: Element | None, name: str = "val") -> str:
    return "" if element is None else by_local_name(dict(element.items())).get(name, "")


def formats_in(properties: Element | None) -> dict[str, bool]:
    """The formats that an `rPr` turns on or off."""
    formats: dict[str, bool] = {}
    for each in () if properties is None else properties:
        if name := _TOGGLES.get(str(each.tag)):
            formats[name] = formats.get(name) or value(each) not in ("0", "false", "off", "none")
        elif each.tag == "vertAlign":
            formats["superscript"] = value(each) == "superscript"
    return formats


@dataclass(frozen=True)
class Style:
    name: str = ""
    formats: Mapping[str, bool] = field(default_factory=dict)
    is_heading: bool = False
    numbering: Element | None = None


class Styles:
    def __init__(self, root: Element | None) -> None:
        found = () if root is None else root.iter("style")
        self._elements = {value(each, "styleId"): each for each in found}
        self._resolved: dict[str, Style] = {}

    def of(self, identifier: str) -> Style:
        """The style with all that it inherits."""
        if identifier not in self._resolved:
            self._resolved[identifier] = self._resolve(identifier, _MOST_ANCESTORS)
        return self._resolved[identifier]

    def _resolve(self, identifier: str, ancestors: int) -> Style:
        if (element := self._elements.get(identifier)) is None or not ancestors:
            return Style(identifier)
        base = self._resolve(value(element.find("basedOn")), ancestors - 1)
        name, numbering = value(element.find("name")) or identifier, element.find("pPr/numPr")
        return Style(
            name,
            {**base.formats, **formats_in(element.find("rPr"))},
            base.is_heading or name.lower().startswith(("heading", "title")),
            base.numbering if numbering is None else numbering,
        )


class Numbering:
    """Word turns a typed `A.` or `1.` into a list, whose labels are not in the text."""

    def __init__(self, root: Element | None) -> None:
        children = () if root is None else root
        self._models = {value(e, "abstractNumId"): e for e in children if e.tag == "abstractNum"}
        self._lists = {value(each, "numId"): each for each in children if each.tag == "num"}
        self._counts: dict[str, dict[int, int]] = defaultdict(dict)
        self._begun: set[tuple[str, int]] = set()

    def next_label(self, properties: Element | None) -> str:
        """The label of the next paragraph that has this `numPr`. A bullet is none."""
        key = "" if properties is None else value(properties.find("numId"))
        if properties is None or (found := self._lists.get(key)) is None:
            return ""
        depth, model = small_number(value(properties.find("ilvl")), 0), found.find("abstractNumId")
        levels = {
            small_number(value(each, "ilvl"), 0): each
            for holder in (self._models.get(value(model), found), found)
            for each in holder.iter("lvl")
        }
        if depth not in levels or value(levels[depth].find("numFmt")) in ("bullet", "none"):
            return ""
        # Lists of one model count on from each other, unless one says where it starts.
        counts = self._counts[value(model)]
        first = small_number(value(levels[depth].find("start")), 1)
        counts[depth] = counts.get(depth, first - 1) + 1
        for override in found.iter("lvlOverride") if (key, depth) not in self._begun else ():
            if value(override, "ilvl") == str(depth):
                counts[depth] = small_number(value(override.find("startOverride")), counts[depth])
        self._begun.add((key, depth))
        for deeper in [each for each in counts if each > depth]:
            del counts[deeper]

        def label(placeholder: re.Match[str]) -> str:
            level = levels.get(rank := int(placeholder[1]) - 1)
            form = "" if level is None else value(level.find("numFmt"))
            return list_label(counts.get(rank, 1), _FORMS.get(form, "1"))

        return re.sub("%([1-9])", label, value(levels[depth].find("lvlText"))[:50])
