"""The real album, end to end. One module, so that it is imported once."""

import io
import json
import os
import re
import unicodedata
from random import Random

import jsonschema
import pytest
from django.core.management import call_command
from sickle import Sickle
from sickle.response import OAIResponse

from dossiers import markup
from dossiers.formulas.album import classifier
from dossiers.history import revisions
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.markup import plain_line, plain_text
from dossiers.markup.carrying import carry
from dossiers.models import Commentary, Dossier, Page, SpeechPart, Text, Zone
from dossiers.practice.grading import grade, has_letters
from dossiers.storage.fetching import with_contents
from dossiers.storage.snapshots import record_of, snapshot
from exports.article.profiles import PROFILES, export_profile
from tests.crawling import crawl
from tests.dossiers.markup.edits import EDITS, edited
from tests.exports.readers import assert_valid, words_missing
from tests.factories import edit_text, exported, page_of, record
from tests.sites import empty_the_site, rows_of_the_site

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("corpus")]

IS_WHOLE = bool(os.environ.get("ADELE_WHOLE_CORPUS"))


def export_to(folder):
    call_command("export_dossiers", folder, stdout=io.StringIO())
    undated = re.compile(rb"<edition .*</edition>|<listChange .*</listChange>", re.DOTALL)
    return {path.name: undated.sub(b"", path.read_bytes()) for path in folder.glob("*.xml")}


def test_every_dossier_goes_in_with_its_images(corpus):
    assert [entry.outcome for entry in corpus.entries] == ["created"] * 89
    assert [(page.dossier.number, page.kind) for page in Page.objects.filter(image=None)] == [
        (49, "facsimile")
    ]


def test_every_export_holds_and_imports_back_as_the_same_site(judge, shared, tmp_path):
    rows, exports = rows_of_the_site(), export_to(tmp_path / "out")
    assert judge.verdict(tmp_path / "out", shared / "corpus/dossiers") == "89 of 89 dossiers hold"
    empty_the_site()
    call_command("import_dossiers", tmp_path / "out", stdout=io.StringIO())
    assert rows_of_the_site() == rows
    assert export_to(tmp_path / "again") == exports


def test_a_second_import_changes_nothing(shared):
    versions = list(Dossier.objects.values_list("version", "updated_at"))
    report = import_files(find_files([shared / "corpus"]), Options(publish=True))
    assert {entry.outcome for entry in report.entries} == {"unchanged"}
    assert list(Dossier.objects.values_list("version", "updated_at")) == versions


def test_the_prose_has_filled_the_notices():
    assert [Dossier.objects.lacking(name).count() for name in ("institution", "pressmark")] == [
        9,
        56,
    ]
    assert record(10).institution == record(27).institution  # from the prose; from the table
    assert [each.label for each in record(10).pressmarks] == ["K 27, n° 8 A"]


def test_dossier_20_has_the_tables_metadata_and_its_zones():
    dossier = record(20)
    assert dossier.title == "Acte sous le sceau de l’officialité épiscopale de Beauvais"
    assert (dossier.date.period.when, dossier.facsimile_pressmark) == ("1248-05-11", "AF 482")
    terms = dossier.languages + dossier.acte_types + dossier.traditions
    assert [term.code for term in terms] == ["la", "gracieuse_ecclesiastique", "orig"]
    assert [(page.kind, [zone.kind for zone in page.zones]) for page in dossier.pages] == [
        ("facsimile", ["line"] * 18),
        ("plate", ["annotation"] * 14),
    ]


@pytest.mark.parametrize(
    ("model", "name"),
    [
        (Text, "tei"),
        (Commentary, "tei"),
        (Zone, "tei"),
        (SpeechPart, "wording"),
        (SpeechPart, "note"),
        (Dossier, "title"),
    ],
)
def test_every_text_comes_back_from_html_unchanged(model, name):
    shape = model._meta.get_field(name).shape
    stored = list(model.objects.values_list(name, flat=True))
    assert [markup.html_to_tei(markup.tei_to_html(tei), shape).tei for tei in stored] == stored


def passages_of(record):
    marks = [mark.passage for mark in (*record.speech_parts, *record.zones)]
    return [*filter(None, marks), *(pair.transcription for pair in record.alignments)]


def test_nearly_every_speech_part_and_line_has_a_passage():
    parts, lines = SpeechPart.objects.all(), Zone.objects.filter(kind="line")
    assert (parts.count(), lines.count()) == (319, 3239)
    assert parts.filter(passage_state="anchored").count() >= 305
    assert lines.filter(passage_state="anchored").count() >= 3150


def test_most_unclassified_parts_get_a_proposal():
    propose = classifier(Dossier.objects.all()).propose
    parts = SpeechPart.objects.filter(type__code="todo")
    proposals = {part: propose(plain_line(part.wording), plain_line(part.note)) for part in parts}
    assert len(proposals) == 49
    assert len(list(filter(None, proposals.values()))) >= 40
    assert [each.type for part, each in proposals.items() if part.dossier.number == 69] == [
        "recognition",
        "date_lieu",
        "apprecation",
    ]


def where_it_went(passage, moves, after):
    """Its new bounds, if the edit neither changed its letters nor came between them."""
    letters = [
        passage.start + shift for shift, each in enumerate(passage.text) if not each.isspace()
    ]
    targets = [moves.get(offset) for offset in letters]
    if None in targets or targets != sorted(targets):
        return None
    start, end = targets[0], targets[-1] + 1
    return (
        (start, end) if "".join(after[start:end].split()) == "".join(passage.text.split()) else None
    )


@pytest.mark.parametrize("edit", EDITS)
def test_a_passage_that_an_edit_did_not_touch_covers_the_same_words(edit):
    random, untouched, astray = Random(1), 0, []
    for stored in map(snapshot, Dossier.objects.filter(texts__kind="transcription")):
        before, passages = plain_text(stored.texts["transcription"]), passages_of(stored)
        for _trial in range(3 if IS_WHOLE else 1):
            tei, moves = edited(random, before, edit)
            after = plain_text(tei)
            for old, new in zip(passages, carry(before, after, passages), strict=True):
                assert new.text == (after[new.start : new.end] if new.is_placed else old.text)
                if bounds := where_it_went(old, moves, after):
                    untouched += 1
                    if (new.start, new.end, new.state) != (*bounds, "anchored"):
                        astray.append((stored.number, old, new))
    assert untouched > 3300
    assert astray == []


def test_after_random_edits_no_mark_is_dropped_and_every_export_is_valid(judge):
    random, exports, placed = Random(2), [], []
    for dossier in list(Dossier.objects.filter(texts__kind="transcription"))[
        :: 1 if IS_WHOLE else 3
    ]:
        before = snapshot(dossier)
        tei = before.texts["transcription"]
        for edit in random.sample(EDITS, 4):
            tei, _moves = edited(random, plain_text(tei), edit)
        edit_text(dossier, tei)
        assert len(passages_of(snapshot(dossier))) == len(passages_of(before))
        placed += [each.is_placed for each in passages_of(snapshot(dossier))]
        exports.append(exported(dossier.number))
    assert sum(placed) > 0.97 * len(placed)
    judge.assert_hold(*exports)


@pytest.mark.parametrize(
    "q", ['"presentes litteras"', "uniuersi", "necessitate", "official beauvais"]
)
def test_a_search_finds_dossier_20(client, q):
    pages = (client.get("/dossiers/", {"q": q, "page": page}).text for page in (1, 2))
    assert any('href="/dossiers/20/?q=' in page for page in pages)


@pytest.mark.parametrize("query", ["", "?language=la&type=eveque"])
def test_every_facet_value_leads_to_as_many_results_as_it_says(client, query):
    page = page_of(client.get(f"/dossiers/{query}"))
    counts = {link.get("href"): link[0].text for link in page.find_class("value")}
    counts |= {link.get("href"): link.get("data-count") for link in page.xpath("//*[@data-count]")}
    assert len(counts) > (20 if query else 100)
    assert {
        url: page_of(client.get(f"/dossiers/{url}")).find_class("total")[0].text.split()[0]
        for url in counts
    } == counts


def test_every_manifest_is_valid_iiif(client, shared):
    validator = jsonschema.Draft7Validator(
        json.loads((shared / "schemas/iiif/iiif_3_0.json").read_text())
    )
    collection = client.get("/iiif/collection.json").json()
    assert len(collection["items"]) == Dossier.objects.count() == 89
    for document in (collection, *(client.get(item["id"]).json() for item in collection["items"])):
        validator.validate(document)


def test_a_crawl_meets_no_broken_link(client):
    slow = re.compile(
        "$^"
        if IS_WHOLE
        else r"/iiif/images/|\.(pdf|zip|ris|json)$|/.*\?|/dossiers/[0-9]+/parts/(?!1/)"
    )
    statuses = {
        url: response.status_code
        for url, response in crawl(client, lambda url: not slow.search(url))
    }
    assert len(statuses) > 400
    assert {url: status for url, status in statuses.items() if status != 200} == {}


@pytest.mark.parametrize("profile", PROFILES)
def test_every_article_is_valid_and_has_every_word(shared, profile):
    records = [record_of(dossier) for dossier in with_contents(Dossier.objects.all())]
    documents = [export_profile(record, profile) for record in records]
    assert_valid(shared, profile, documents)
    missing = {
        record.number: words_missing(record, document)
        for record, document in zip(records, documents, strict=True)
    }
    assert {number: words for number, words in missing.items() if words} == {}


def test_every_pdf_builds(client):
    numbers = (
        Dossier.objects.values_list("number", flat=True)
        if IS_WHOLE
        else (1, 5, 20, 30, 49, 72, 109)
    )
    assert {client.get(f"/dossiers/{number}.pdf").content[:4] for number in numbers} == {b"%PDF"}


def test_sickle_harvests_every_dossier(client, monkeypatch):
    """Its requests are handed to the test client, which alone sees the corpus's transaction."""
    harvester = Sickle("http://testserver/oai/")
    monkeypatch.setattr(
        harvester, "harvest", lambda **given: OAIResponse(client.get("/oai/", given), given)
    )
    titles = {
        each.header.identifier: each.metadata["title"]
        for each in harvester.ListRecords(metadataPrefix="oai_dc")
    }
    assert len(titles) == 89
    assert "Beauvais" in titles["oai:album.example:20"][0]


def on_a_plain_keyboard(reading):
    """What a student who reads the page rightly types: no remark, no accent, no special sign."""
    text = re.sub(r"(?<!\S)\[[^\]]*\](?!\S)", " ", plain_line(reading))
    for sign, plain in {"æ": "ae", "œ": "oe", "°": "o", "˚": "o", "’": " ", "®": "r"}.items():
        text = text.replace(sign, plain)
    return re.sub(
        r"[\[\]()]", "", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode()
    )


def test_every_line_typed_on_a_plain_keyboard_gets_full_marks_and_with_one_word_changed_does_not():
    readings = list(
        filter(has_letters, Zone.objects.filter(kind="line").values_list("tei", flat=True))
    )
    assert len(readings) > 3200
    random = Random(3)
    for rank, tei in enumerate(readings):
        own, strict = on_a_plain_keyboard(tei), rank % 4 == 0
        word = random.choice(list(re.finditer("[A-Za-z0-9]+", own)))
        changed = f"{own[: word.start()]}qzk{own[word.end() :]}"
        assert {word.verdict for word in grade(tei, own)} == {"right"}, (tei, own)
        assert {word.verdict for word in grade(tei, changed, strict=strict)} != {"right"}, changed
        if strict:
            assert {word.verdict for word in grade(tei, plain_line(tei), strict=True)} == {
                "right"
            }, tei


def test_publishing_an_untouched_revision_changes_nothing_and_makes_no_version():
    rows, versions = rows_of_the_site(), list(Dossier.objects.values_list("version", "updated_at"))
    for dossier in Dossier.objects.all():
        revision, _is_new = revisions.open_revision(dossier, None)
        assert revisions.changes_in(revision) == []
        assert revisions.publish_revision(revision, None) == []
    assert list(Dossier.objects.values_list("version", "updated_at")) == versions
    assert rows_of_the_site() == rows
