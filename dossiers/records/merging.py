"""Merges two sets of changes to one dossier, "theirs" and "mine", field by field.

A field that only one side changed takes that side's value. One that both changed, differently,
is a conflict: it keeps my value, and its name is reported. The names are:

    title, date, languages…             a field of the notice
    transcription, regeste…             a whole text
    commentaries.history                the commentaries of one type
    speech_parts.3, zones.7             one mark, by its key
    pages.2.details                     a page's image, label and rights
    pages.2                             a page with its zones, if one side deleted or resized it
    pages                               all of them, if a zone was moved to or from such a page
    pages.order, zones.order, speech_parts.order
    alignments

A mark that only followed an edit of its text has not been changed. Credits never conflict.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass, fields, replace
from itertools import groupby
from typing import Any

from dossiers.records import CreditRecord, DossierRecord, PageRecord
from dossiers.records.carrying import with_sure_passages_of, with_texts

_Values = Mapping[str, Any]

_MERGED_APART = ("texts", "commentaries", "pages", "speech_parts", "alignments", "credits")
_MARKED_TEXTS = ("transcription", "translation")
_NOT_MERGED = ("number", "is_published")
_NOTICE = [
    each.name
    for each in fields(DossierRecord)
    if each.compare and each.name not in (*_MERGED_APART, *_NOT_MERGED)
]


@dataclass(frozen=True)
class Merged:
    record: DossierRecord
    conflicts: frozenset[str]
    changed_by_me: frozenset[str]


def merge(
    base: DossierRecord,
    theirs: DossierRecord,
    mine: DossierRecord,
    *,
    give_way: Collection[str] = (),
) -> Merged:
    """Both sides' changes to `base`. The fields named in `give_way` take their value regardless."""
    merger = _Merger(give_way)
    texts = merger.values(base.texts, theirs.texts, base.texts, mine.texts)
    whole = _whole_pages(base, theirs, mine, give_way)

    def on(record: DossierRecord, other_texts: Mapping[str, str]) -> _Values:
        return _values_of(with_texts(record, other_texts), whole)

    values = merger.values(
        on(base, theirs.texts),
        _values_of(theirs, whole),
        on(base, mine.texts),
        _values_of(mine, whole),
        results=(on(theirs, texts), on(mine, texts)),
        # A mark that nobody changed comes from the side whose text stays, not through the other.
        prefers_mine=all(texts.get(kind) == mine.texts.get(kind) for kind in _MARKED_TEXTS),
    )
    orders = {
        name: merger.order(f"{name}.order", *(_keys(each, name) for each in (base, theirs, mine)))
        for name in (("speech_parts",) if whole is None else ("pages", "zones", "speech_parts"))
    }
    record = replace(
        mine,
        **{name: values.get(name) for name in _NOTICE},  # type: ignore[arg-type]
        texts=texts,
        credits=_credits(base.credits, theirs.credits, mine.credits),
        commentaries=tuple(
            each for name in values if name.startswith("commentaries.") for each in values[name]
        ),
        pages=values["pages"]
        if whole is None
        else _pages(values, orders["pages"], orders["zones"]),
        speech_parts=tuple(_present(values, "speech_parts", orders["speech_parts"])),
        alignments=values["alignments"],
    )
    return Merged(record, frozenset(merger.conflicts), frozenset(merger.changed_by_me))


def open_conflicts(theirs: DossierRecord, mine: DossierRecord, names: Collection[str]) -> list[str]:
    """Those of these conflicts in which the two still differ, under the names that they have now.

    One in a zone becomes one in its page, for instance, once that page is resized or deleted.
    """
    whole = _whole_pages(theirs, theirs, mine, names)
    wider: dict[str, str] = {}
    for page in (*theirs.pages, *mine.pages):
        if whole and page.key in whole:
            inner = (f"pages.{page.key}.details", *(f"zones.{zone.key}" for zone in page.zones))
            wider |= dict.fromkeys(inner, f"pages.{page.key}")
    if whole is None:
        wider = {name: "pages" for name in names if name.startswith(("pages", "zones"))}
    renamed = {wider.get(name, name) for name in names}
    return sorted(renamed & merge(theirs, theirs, mine, give_way=renamed).changed_by_me)


def giving_way(theirs: DossierRecord, mine: DossierRecord, names: Collection[str]) -> DossierRecord:
    """`mine`, with their values in these fields."""
    record = merge(theirs, theirs, mine, give_way=names).record
    return with_sure_passages_of(record, theirs) if "transcription" in names else record


class _Merger:
    def __init__(self, give_way: Collection[str]) -> None:
        self._give_way = give_way
        self.conflicts: set[str] = set()
        self.changed_by_me: set[str] = set()

    def _takes_mine(self, name: str, *, by_them: bool, by_me: bool, agree: bool) -> bool:
        if by_me:
            self.changed_by_me.add(name)
        if by_me and by_them and not agree and name not in self._give_way:
            self.conflicts.add(name)
        return by_me and name not in self._give_way

    def values(
        self,
        their_base: _Values,
        theirs: _Values,
        my_base: _Values,
        mine: _Values,
        results: tuple[_Values, _Values] | None = None,
        prefers_mine: bool = False,
    ) -> dict[str, Any]:
        """Each side is compared with the base on its own texts. `results` lie on the merged."""
        their_result, my_result = results or (theirs, mine)
        merged = {}
        for name in {**mine, **theirs, **my_base}:
            by_them = their_base.get(name) != theirs.get(name)
            takes_mine = self._takes_mine(
                name,
                by_them=by_them,
                by_me=my_base.get(name) != mine.get(name),
                agree=their_result.get(name) == my_result.get(name),
            )
            takes_mine |= prefers_mine and not (by_them or name in self._give_way)
            if (value := (my_result if takes_mine else their_result).get(name)) is not None:
                merged[name] = value
        return merged

    def order(self, name: str, base: list[Any], theirs: list[Any], mine: list[Any]) -> list[Any]:
        """One side's order. A key that only the other has comes after the one that it followed."""
        common = set(base) & set(theirs) & set(mine)
        was, their_order, my_order = (
            [k for k in each if k in common] for each in (base, theirs, mine)
        )
        takes_mine = self._takes_mine(
            name, by_them=their_order != was, by_me=my_order != was, agree=their_order == my_order
        )
        result, other = (list(mine), theirs) if takes_mine else (list(theirs), mine)
        known = set(result)
        for previous, key in zip([None, *other], other, strict=False):
            if key not in known:
                result.insert(0 if previous is None else result.index(previous) + 1, key)
        return result


def _whole_pages(
    base: DossierRecord, theirs: DossierRecord, mine: DossierRecord, give_way: Collection[str]
) -> set[int] | None:
    """The pages whose zones cannot be merged one by one: not all three have them at one size.

    None if the pages cannot even be merged one by one, since a zone went to or from one of those.
    """
    records = base, theirs, mine
    sizes = [{page.key: (page.width, page.height) for page in each.pages} for each in records]
    whole = {
        key
        for key in set().union(*sizes)
        if len({each.get(key) for each in sizes}) > 1 or f"pages.{key}" in give_way
    }
    places = defaultdict(set)
    for page in (page for each in records for page in each.pages):
        for zone in page.zones:
            places[zone.key].add(page.key)
    has_crossed = any(len(pages) > 1 and pages & whole for pages in places.values())
    return None if has_crossed or "pages" in give_way else whole


def _values_of(record: DossierRecord, whole_pages: Collection[int] | None) -> _Values:
    values = {name: getattr(record, name) for name in _NOTICE}
    values["alignments"] = tuple(sorted(record.alignments, key=astuple))
    by_type = sorted(record.commentaries, key=lambda each: each.type.code)
    for code, group in groupby(by_type, lambda each: each.type.code):
        values[f"commentaries.{code}"] = tuple(group)
    values |= {f"speech_parts.{part.key}": part for part in record.speech_parts}
    if whole_pages is None:
        return {**values, "pages": record.pages}
    for page in record.pages:
        if page.key in whole_pages:
            values[f"pages.{page.key}"] = page
        else:
            values[f"pages.{page.key}.details"] = replace(page, zones=())
            values |= {f"zones.{zone.key}": (page.key, zone) for zone in page.zones}
    return values


def _keys(record: DossierRecord, name: str) -> list[int]:
    if name == "zones":  # whatever the order of their pages
        record = replace(record, pages=tuple(sorted(record.pages, key=lambda page: page.key)))
    return [row.key for row in getattr(record, name)]


def _present(values: _Values, name: str, keys: Iterable[int]) -> list[Any]:
    return [values[each] for key in keys if (each := f"{name}.{key}") in values]


def _pages(values: _Values, order: list[int], zone_order: list[int]) -> tuple[PageRecord, ...]:
    zones = _present(values, "zones", zone_order)
    pages = []
    for key in order:
        if page := values.get(f"pages.{key}.details"):
            pages.append(replace(page, zones=tuple(zone for on, zone in zones if on == key)))
        elif page := values.get(f"pages.{key}"):
            pages.append(page)
    return tuple(pages)


def _credits(
    base: Sequence[CreditRecord], theirs: Sequence[CreditRecord], mine: Sequence[CreditRecord]
) -> tuple[CreditRecord, ...]:
    """Each side's additions and removals: saving a text credits its author, on both sides."""
    was, their_own, my_own = (
        {(credit.person.slug, credit.role): credit for credit in each}
        for each in (base, theirs, mine)
    )
    order = _Merger(()).order("credits", list(was), list(their_own), list(my_own))
    kept = (key for key in order if key not in was or (key in their_own and key in my_own))
    return tuple((my_own | their_own)[key] for key in kept)
