"""Three real editions, each act compared with its export. The comparison uses no code of ours."""

import re
import unicodedata

import pytest
from django.db import transaction
from django.test import Client
from lxml import etree

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.models import Version
from tests.conftest import restore_initial_data

pytestmark = pytest.mark.django_db

VOLUMES = {"Maintenon": 42, "S-Gondon": 35, "pierrefitte": 37}
XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
SUPPLIED = [], ["Original"], ["Copie"]  # a kind that a witness's own words do not give
BLOCKS = {"p", "l", "head", "item", "lb", "space", "cell"}


def parsed(data):
    root = etree.fromstring(data, etree.XMLParser(remove_comments=True, remove_pis=True))
    for element in root.iter("{*}*"):
        element.tag = etree.QName(element).localname
    return root


def words(text):
    return re.findall(r"\w+", unicodedata.normalize("NFC", text))


def letters(text):
    return "".join(words(text))


class Reading:
    """The words of some elements, and each note with the number of letters before its call."""

    def __init__(self, elements, notes=None):
        self.text, self.notes, self._listed = "", [], notes or {}
        for element in elements:
            self._read(element)

    def _note(self, text, is_variant):
        self.notes.append((len(letters(self.text)), is_variant, words(text)))

    def _read(self, element):
        if element.tag == "app":
            self._read(element.find("lem"))
            for said in element.xpath("note | rdg"):
                self._note(spaced(said), True)
        elif element.tag == "ref" and element.get("type") == "note":
            self._note(spaced(self._listed[element.get("target")[1:]]), False)
        elif element.tag == "note":
            self._note(spaced(element), element.get("type") == "variant")
        else:
            self.text += " " * (element.tag in BLOCKS) + (element.text or "")
            for child in element:
                self._read(child)
                self.text += child.tail or ""
            self.text += " " * (element.tag in BLOCKS)


def spaced(element):
    inner = "".join(spaced(child) + (child.tail or "") for child in element)
    return " " * (element.tag in BLOCKS) + (element.text or "") + inner


def faults_in(name, source, export, *, is_whole=True):
    if words(source.text) != words(export.text) and is_whole:
        yield f"{name}: other words"
    for place, is_variant, said in source.notes:
        calls = [each for at, kind, each in export.notes if (at, kind) == (place, is_variant)]
        if not any(" ".join(said) in " ".join(each) for each in calls):
            yield f"{name}: the note “{' '.join(said)[:40]}” is not at its call"


def witness_faults(act, export, notes):
    printed = export.xpath(
        "//sourceDesc/listWit/witness | //listBibl[@type='editions' or @type='mentions']/bibl"
    )
    if len(printed) != len(act.findall(".//witness")):
        yield "another number of witnesses"
    for witness in act.iter("witness"):
        siglum = witness.get("n") or witness.findtext("label") or ""
        group = witness.getparent()
        said = group.get("type") or group.get(XML_ID).rpartition("-")[2]
        kind = {"or": "original", "co": "copy", "éd": "edition", "ed": "edition", "in": "mention"}[
            said[:2]
        ]
        source = Reading([witness], notes)
        own = words(source.text)[bool(witness.findtext("label")) :]
        for each in printed:
            found = Reading([each])
            is_same = words(found.text) in ([*words(siglum), *added, *own] for added in SUPPLIED)
            if (
                is_same
                and each.get("n", "") == siglum
                and (each.xpath("string(bibl/@subtype)") or each.get("type")).startswith(kind)
            ):
                shift = len(letters(found.text)) - len(letters(source.text))
                found.notes = [(place - shift, *rest) for place, *rest in found.notes]
                yield from faults_in(f"witness {siglum}", source, found, is_whole=False)
                break
        else:
            yield f"no {kind} {siglum}: {' '.join(own)[:40]}"


def date_faults(act, export, notes):
    written = act.find("front/docDate")
    coded, found = written.find("date"), export.find(".//creation/date")
    bounds = [coded.get(name) for name in ("when", "notBefore", "notAfter") if coded.get(name)]
    if not any(bound[:4] == found.get("when", "")[:4] for bound in bounds):
        yield f"filed under {found.get('when')}"
    if coded.get("when") not in (None, found.get("when")):
        yield f"coded {coded.get('when')}, not {found.get('when')}"
    place = written.xpath("string(placeName)")
    label = [
        each
        for each in words(Reading([written], notes).text)
        if each not in ("à", "au", *words(place))
    ]
    if label and label != [each for each in words(found.text) if each not in ("à", "au")]:
        yield f"dated {found.text}"
    if words(place) != words(export.xpath("string(//origPlace)")):
        yield "another place"
    yield from faults_in(
        "date",
        Reading([written], notes),
        Reading(export.xpath("//div[@type='regeste']/head")),
        is_whole=False,
    )


def faults_of(act, export):
    notes = {note.get(XML_ID): note for note in act.iter("note")}
    texts = {
        "transcription": (
            "body/div[@type='transcription'] | body/p",
            "//div[@type='transcription']",
        ),
        "regeste": (
            "front/argument | front/div[@type='summary']",
            "//div[@type='regeste']/*[not(self::head)]",
        ),
    }
    if act.find("body/div[@type='comments']") is not None:
        texts["commentary"] = ("body/div[@type='comments']", "//div[@type='comments']/div[1]")
    for name, (own, exported) in texts.items():
        yield from faults_in(name, Reading(act.xpath(own), notes), Reading(export.xpath(exported)))
    yield from date_faults(act, export, notes)
    yield from witness_faults(act, export, notes)
    everything = " ".join(words(spaced(export)))
    yield from (
        f"a note is lost: {key}"
        for key, note in notes.items()
        if key and " ".join(words(spaced(note))) not in everything
    )


@pytest.fixture(scope="module")
def volumes(shared, django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic():
        restore_initial_data()
        yield import_files(find_files([shared / "samples/editions"]), Options(publish=True))
        transaction.set_rollback(True)


@pytest.fixture(scope="module")
def exports(volumes):
    return [Client().get(f"/dossiers/{n}.xml").content for n in range(1, sum(VOLUMES.values()) + 1)]


@pytest.fixture(scope="module")
def acts(shared):
    roots = [parsed((shared / f"samples/editions/{name}.xml").read_bytes()) for name in VOLUMES]
    return [act for root in roots for act in root.xpath("//group/text")]


def test_nearly_every_act_is_wholly_in_place(acts, exports, record_property):
    pairs = zip(acts, map(parsed, exports), strict=True)
    faults = {
        act.get(XML_ID): found for act, export in pairs if (found := list(faults_of(act, export)))
    }
    record_property("faults", faults)
    assert len(faults) <= 0.02 * len(acts), faults


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"Omnibus presentes", b"Omnibus"),
        (b'<note type="variant">', b"<note>"),
        (b'subtype="copy"', b'subtype="original"'),
        (b'when="1225-01"', b'when="1226-01"'),
        (b"domini regis<note>", b"domini <note>"),
    ],
)
def test_the_comparison_sees_a_fault(acts, exports, old, new):
    act, export = acts[77], exports[77]
    assert (old in export, list(faults_of(act, parsed(export)))) == (True, [])
    assert list(faults_of(act, parsed(export.replace(old, new))))


def test_the_exports_are_valid(exports, judge):
    judge.assert_hold(*exports)


def test_references_between_acts_lead_to_their_dossiers(acts, exports):
    numbers = {f"#{act.get(XML_ID)}": number for number, act in enumerate(acts, 1)}
    cited = [
        {numbers[each] for each in act.xpath(".//ref/@target") if each in numbers} - {own}
        for own, act in enumerate(acts, 1)
    ]
    linked = [
        {int(each) for each in re.findall(rb'<ref target="/dossiers/([0-9]+)/"', export)}
        for export in exports
    ]
    assert (linked, sum(map(len, cited)) > 10) == (cited, True)


def test_importing_them_again_changes_nothing(volumes, shared):
    versions = Version.objects.count()
    report = import_files(find_files([shared / "samples/editions"]), Options(publish=True))
    assert {entry.outcome for entry in report.entries} == {"read", "unchanged"}
    assert Version.objects.count() == versions
