"""Where a text offers several readings, one stays in the line and the others go in a note."""

from lxml import etree

from dossiers.markup.xml import Element, detach, select, words

_PREFERRED = ("expan", "corr", "reg", "lem")


def choose_readings(root: Element) -> None:
    """`choice` keeps the expanded or corrected reading, and `app` its lemma; else the first."""
    for group in reversed(select(root, "//choice | //app")):  # the innermost first
        readings = select(group, "*[not(self::note or self::wit or self::rdgGrp)] | rdgGrp/*")
        kept = next((each for each in readings if each.tag in _PREFERRED), None)
        if kept is None and not _bare_words(group):
            kept = next(iter(readings), None)
        others = [each for each in readings if each is not kept]
        if kept is not None and kept.tag == "expan" and kept.find(".//ex") is not None:
            # Its expansions already show what the scribe wrote.
            others = [
                each for each in others if each.tag != "abbr" or words(each) != _unexpanded(kept)
            ]
        _rewrite(group, kept, others)


def _bare_words(group: Element) -> str:
    return "".join(group.xpath("text()")).strip()


def _unexpanded(reading: Element) -> str:
    return "".join(reading.xpath(".//text()[not(ancestor::ex)]")).strip()


def _rewrite(group: Element, kept: Element | None, others: list[Element]) -> None:
    bare = _bare_words(group)
    remarks = [detach(each) for each in select(group, "note | wit")]
    tail = group.tail
    group.clear()
    group.tag, group.tail = "seg", tail
    group.set("type", "noted")
    group.text = bare
    if kept is not None:
        group.append(_bare(kept, ""))
    note = etree.SubElement(group, "note")
    noted = (*others, *remarks)
    for each in noted:
        witness = each.get("wit", "").replace("#", "")
        if not words(each) and each.tag == "rdg":
            each.text = "om."
        elif each.tag == "rdg" and not words(group.find("anchor")) and not bare:
            witness = f"add. {witness}"
        separator = "" if each is noted[-1] else " ; "
        note.append(_bare(each, f" {witness}".rstrip() + separator))


def _bare(element: Element, tail: str) -> Element:
    element.tag, element.tail = "anchor", tail  # which goes without a word in the report
    return element
