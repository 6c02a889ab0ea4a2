"""Follows a file's pointers to its notes, witnesses, names and other acts.

What is pointed at may stand anywhere in a volume, so this is done before its acts are cut out.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from copy import deepcopy
from itertools import takewhile

from lxml import etree

from dossiers.imports.readers.findings import act_link
from dossiers.imports.readers.tei.legacy.repairs import gather_distant_notes
from dossiers.markup import values
from dossiers.markup.xml import XML_ID, Element, attribute, detach, select, words

_CALL = re.compile(r"[(\[]?([0-9]{1,4}|[a-z]{1,2}|[*†]+)?[)\]]?")
_OF_THE_APPARATUS = re.compile("app|crit|varia|text|philol")
_NAMES = {"person": "persName", "pers": "persName", "place": "placeName"}
_LONGEST_SIGLUM = 6  # a witness with a longer id, and no siglum, goes by its first words
_MOST_COPIES = 200  # of one note: a small file must not grow into a huge text

ById = Mapping[str, Element]


def follow_pointers(root: Element, acts: Mapping[Element, str] | None = None) -> None:
    """`acts` gives the identity of each act of a volume, to which the others may link."""
    by_id = {attribute(each, XML_ID): each for each in select(root, "//*[@xml:id]")}
    _name_witnesses(root, by_id)
    _name_persons_and_places(root, by_id)
    _place_apparatus(root, by_id)
    _place_notes(root, by_id)
    if acts:
        gather_distant_notes(root)
        _link_acts(root, by_id, acts)


def _target(element: Element, name: str, by_id: ById) -> Element | None:
    return by_id.get(attribute(element, name).lstrip("#"))


def siglum_of(witness: Element) -> str:
    """Its `@n`, its label, or else the letter that ends its id, as in `acte1-B`."""
    labels = select(witness, "label | (abbr | idno)[@type='siglum']")
    siglum = attribute(witness, "n") or words(next(iter(labels), None)).rstrip(". ")
    last = re.search("(?:^|[-_.])([A-Za-z][0-9]?)$", attribute(witness, XML_ID))
    return siglum or (last[1] if last else "")


def _name_witnesses(root: Element, by_id: ById) -> None:
    for reading in select(root, "//*[@wit][not(@sigla)]"):
        sigla = []
        for key in (each.lstrip("#") for each in attribute(reading, "wit").split()):
            witness = by_id.get(key, etree.Element("witness", {XML_ID: key}))
            if not (siglum := siglum_of(witness)) and len(key) <= _LONGEST_SIGLUM:
                witness.set("n", siglum := key)  # so that the table names it as the notes do
            sigla.append(siglum or re.split("[,:;(]", words(witness))[0].strip()[:40] or key)
        reading.set("sigla", " ".join(sigla))


def _name_persons_and_places(root: Element, by_id: ById) -> None:
    """Give each name the usual form and the URI of its entry, or a usual form for its code."""
    for name in select(root, "//name[@type] | //rs[@type][@ref or @key]"):
        name.tag = _NAMES.get(attribute(name, "type"), name.tag)
    used: set[Element] = set()
    coded: dict[tuple[str, str], list[Element]] = defaultdict(list)
    for name in select(
        root, "(//persName | //placeName)[ancestor::text][not(parent::person | parent::place)]"
    ):
        entries = (_target(name, each, by_id) for each in ("ref", "key", "corresp"))
        entry = next((e for e in entries if e is not None and e.tag in ("person", "place")), None)
        key, ref = attribute(name, "key"), attribute(name, "ref")
        if entry is not None:
            used.add(entry)
            _set(name, key=_usual_name(entry), ref=values.url(ref) or _uri(entry), corresp="")
        elif key and values.usual_name(key):
            continue
        elif code := key or ("" if values.url(ref) else ref.lstrip("#")):
            coded[str(name.tag), code].append(name)
    for (_tag, code), names in coded.items():
        spelling = Counter(map(_spelling, names)).most_common(1)[0][0]
        for name in names:
            _set(name, key=f"{spelling[:120]} ({code})", ref=values.url(attribute(name, "ref")))
    # A list leaves the act, to be reported, less what its names have given. One in the text stays.
    for entry in used:
        for each in select(entry, "persName | placeName | name | idno | ptr"):
            if not select(entry, "ancestor::body") and (
                each.tag != "idno" or values.url(words(each))
            ):
                detach(each)
    for listed in select(
        root, "//text//*[self::listPerson or self::listPlace][not(ancestor::body)]"
    ):
        root.append(detach(listed))


def _set(element: Element, **attributes: str | None) -> None:
    for name, value in attributes.items():
        if value:
            element.set(name, value)
        else:
            element.attrib.pop(name, None)


def _spelling(name: Element) -> str:
    """Its words without notes. Parts such as `forename` may touch."""
    pieces = name.xpath(".//text()[not(ancestor::note)]") or name.itertext()
    has_parts = not name.xpath("text()[normalize-space()] | ex | hi | choice | expan")
    return " ".join((" " if has_parts else "").join(pieces).split())


def _usual_name(entry: Element) -> str:
    names = select(entry, "persName | placeName | name | settlement | label")
    preferred = [each for each in names if attribute(each, "type") in ("reg", "main", "standard")]
    return next(map(_spelling, [*preferred, *names]), "")


def _uri(entry: Element) -> str:
    given = entry.xpath("@sameAs | @corresp | @ref | */@ref | ptr/@target | idno/text()")
    return next(filter(None, (values.url(str(each).strip()) for each in given)), "")


def _place_apparatus(root: Element, by_id: ById) -> None:
    """Move an `app` that points at its words onto them, and make those words its lemma."""
    for app in select(root, "//app[@from]"):
        start = _target(app, "from", by_id)
        end = _target(app, "to", by_id)
        if start is None or not all(map(_is_in_a_text, [start, start if end is None else end])):
            continue
        if app in start.iterancestors() or (end is not None and app in end.iterancestors()):
            continue
        if end is not None or words(start) or not _is_in_a_text(app):
            last = start if end is None else end
            app = detach(app)
            app.tail, last.tail = last.tail, None
            last.addnext(app)
        given = app.find("lem")
        lemma = etree.Element("lem", {} if given is None else dict(given.attrib))
        if given is not None:
            app.remove(given)
        if app in start.itersiblings():
            _move_words(start, app, lemma)
        else:  # its words straddle other markup, so the variant is called after them
            lemma.set("words", words(given) or "…")
        app.insert(0, lemma)
        del app.attrib["from"]


def _move_words(start: Element, app: Element, lemma: Element) -> None:
    """Put in the lemma what stands from `start`, an anchor or a word, to the `app`."""
    between = list(takewhile(lambda each: each is not app, start.itersiblings()))
    lemma.extend([start, *between])


def _is_in_a_text(element: Element) -> bool:
    return bool(select(element, "ancestor::*[self::p or self::l or self::ab or self::head]"))


def _place_notes(root: Element, by_id: ById) -> None:
    """Put a copy of a note at each of its calls, and take it out of its list."""
    copies: Counter[Element] = Counter()
    # The calls inside notes come first, so that the copies of those notes hold theirs.
    calls = select(root, "//ref[@target] | //ptr[@target] | //anchor[@corresp]")
    for call in sorted(calls, key=lambda each: not select(each, "ancestor::note")):
        note = _target(call, "corresp" if call.tag == "anchor" else "target", by_id)
        if note is None or note.tag != "note" or note in call.iterancestors():
            continue
        sign = _CALL.fullmatch(words(call))
        is_in_a_note = bool(select(call, "ancestor::note"))
        if copies[note] >= _MOST_COPIES or (
            is_in_a_note and (words(call) or select(note, ".//note"))
        ):
            continue  # “see note 3” is no call
        copies[note] += 1
        copy = deepcopy(note)
        copy.tail = None
        _set(copy, **{XML_ID: "", "target": "", "n": attribute(note, "n") or attribute(call, "n")})
        call.attrib.clear()
        if sign:
            copy.set("n", attribute(copy, "n") or sign[1] or "")
            call.tag, call.text = "anchor", None
            del call[:]
        else:
            call.tag = "seg"
            call.set("type", "noted")
        call.append(copy)
    for note in copies:
        if not _is_in_a_text(note):
            detach(note)
    for note in root.iter("note"):
        is_lettered = re.fullmatch("[a-z]{1,2}", attribute(note, "n"))
        if is_lettered or _OF_THE_APPARATUS.match(attribute(note, "type")):
            note.set("type", values.VARIANT)


def _link_acts(root: Element, by_id: ById, acts: Mapping[Element, str]) -> None:
    def act_of(element: Element) -> Element | None:
        return next((each for each in (element, *element.iterancestors()) if each in acts), None)

    for link in select(root, "//ref[starts-with(@target, '#')]"):
        target = _target(link, "target", by_id)
        if target is not None and (act := act_of(target)) not in (None, act_of(link)):
            link.set("target", act_link(acts[act]))
