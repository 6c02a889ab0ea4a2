"""The reading order of ALTO and PAGE, which need not be that of the file."""

import re
from collections.abc import Iterable, Iterator

from dossiers.markup.xml import Element, attribute, select

_LAST = 10**9


def alto_lines(root: Element) -> list[Element]:
    """By `ReadingOrder`, else by the chain of `IDNEXT`."""
    listed = [
        key
        for each in select(root, "//ReadingOrder//ElementRef")
        for key in attribute(each, "REF").split()
    ]
    return _in_order(select(root, "//Page//TextLine"), "ID", listed or _chained(root))


def _chained(root: Element) -> list[str]:
    following = {
        attribute(each, "ID"): attribute(each, "IDNEXT") for each in root.iter("TextBlock")
    }
    later, keys = set(following.values()), []
    for key in [each for each in following if each not in later] if any(later) else ():
        while key in following:
            keys.append(key)
            key = following.pop(key)
    return keys


def page_lines(page: Element) -> list[Element]:
    """By `ReadingOrder`, else by the regions' own indexes. Each region's lines go by theirs."""
    regions = list(dict.fromkeys(next(line.iterancestors()) for line in page.iter("TextLine")))
    lines = [line for region in regions for line in sorted(region.findall("TextLine"), key=_index)]
    listed = [key for order in page.findall("ReadingOrder") for key in _region_keys(order)]
    indexed = sorted((each for each in page if _index(each) < _LAST), key=_index)
    return _in_order(lines, "id", listed or [attribute(each, "id") for each in indexed])


def _region_keys(group: Element) -> Iterator[str]:
    for member in sorted(group, key=_index):
        yield from filter(None, [attribute(member, "regionRef")])
        yield from _region_keys(member)


def _index(element: Element) -> int:
    custom = re.search(r"readingOrder\s*\{\s*index:([0-9]{1,8})", attribute(element, "custom"))
    given = attribute(element, "index") or (custom[1] if custom else "")
    return int(given) if re.fullmatch("[0-9]{1,8}", given) else _LAST


def _in_order(lines: Iterable[Element], name: str, keys: list[str]) -> list[Element]:
    """Each line goes with the nearest listed element that holds it. The others come last."""
    ranks = {key: rank for rank, key in reversed(list(enumerate(keys)))}

    def rank(line: Element) -> int:
        own = (attribute(each, name) for each in (line, *line.iterancestors()))
        return next((ranks[key] for key in own if key and key in ranks), _LAST)

    return sorted(lines, key=rank)
