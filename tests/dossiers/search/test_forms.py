import sys

import pytest
from django_tasks_db.models import DBTaskResult

from adele.worker import run_next_task
from dossiers.editing import publishing
from dossiers.editing.changes import changing
from dossiers.models import Abbreviation, Listing, Spelling
from dossiers.search import engines, tasks
from dossiers.search.latin import lexicon
from dossiers.search.latin.forms import lemmas_of
from tests.factories import edit_text, make_dossier, mark_part, page_of
from vocabularies.models import Language

pytestmark = pytest.mark.django_db

# As in simplemma, a form has one lemma: `regis` is missing from `rex`, and `legis` from `lego`.
FORMS = {
    "ecclesia": "ecclesia ecclesiae ecclesiam ecclesiarum",
    "sanctus": "sanctus sancta sanctae sanctam sanctarum",
    "terra": "terra terrae terram",
    "rex": "rex regem rege reges regum regibus",
    "rego": "rego regis regi regit regimus regitis regunt",
    "lex": "lex legis legem",
    "lego": "lego legit legimus legitis legunt legebat",
    "ego": "ego me mihi",
    "nihil": "nihil",
    "annus": "annus annum",
    "anus": "anus anum",
    "littera": "littera litteras",
    "litera": "litera literis",
    "damnum": "damnum damna",
    "hereditas": "hereditas hereditatem",
    "martyr": "martyr martyris",
    "donatio": "donatio donationem",
    "sum": "sum sunt sis sit simus sitis",
    "ita": "ita",
    "itaque": "itaque",
}
ENTRIES = [(form, lemma) for lemma, forms in FORMS.items() for form in forms.split()]


@pytest.fixture
def found(client):
    lexicon.store(ENTRIES)

    def numbers(q, forms=1, **more):
        reply = client.get("/api/dossiers/", {"q": q, "forms": forms, "sort": "number", **more})
        return [each["number"] for each in reply.json()["results"]]

    return numbers


def acts(*texts):
    return [
        make_dossier(rank, transcription=f"<p>{text}</p>") for rank, text in enumerate(texts, 1)
    ]


def in_french(dossier):
    with changing(dossier):
        dossier.languages.add(Language.objects.get(code="fro"))


def test_a_word_finds_its_forms_in_medieval_spellings_though_no_dossier_has_it(found):
    cases = {
        "ecclesia": "eclesie",
        "ego": "michi",
        "nihil": "nichil",
        "damnum": "dampna",
        "haereditas": "ereditatem",
        "martyr": "martiris",
        "donatio": "donacionem",
        "terra": "terramque",
        "littera": "literis",
        "Radulfus": "Radulpho",
        "Hugo": "Ugonis",
        "lego": "legendarum",
    }
    acts(*cases.values())
    assert {typed: found(typed) for typed in cases} == {
        typed: [rank] for rank, typed in enumerate(cases, 1)
    }
    assert found("ecclesia", forms=0) == []


def test_words_that_only_look_alike_are_kept_apart(found):
    acts("anum", "itaque si XXX")
    assert found("XX") == []
    assert (found("annus"), found("anus"), found("ita"), found("sum")) == ([], [1], [], [])


def test_an_ambiguous_form_belongs_to_each_lemma_but_does_not_join_them(found):
    acts("legis", "legem", "legunt", "regis")
    assert [found(q) for q in ("lex", "lego", "legis", "rex")] == [[1, 2], [1, 3], [1, 2, 3], [4]]


@pytest.mark.parametrize("most_pairs", [400, 1])
def test_phrases_prefixes_and_exclusions(found, monkeypatch, most_pairs):
    monkeypatch.setattr(engines, "_MOST_PAIRS", most_pairs)
    acts(
        "sancte ecclesie terram",
        "ecclesiam sanctam",
        "sanctam ecclesiam et ecclesie terram",
        "et me michi regi",
    )
    assert found('"sancta ecclesia"') == [1, 3]
    assert found('"sancta ecclesia terra"') == [1]
    assert found('"sancta ecclesia ter*"') == [1]
    assert found('"sancta eccl*"') == [1, 3]
    assert (found('"ego rex"'), found('"ego et rex"')) == ([4], [])
    assert found("ecclesia -terra") == [2]
    assert found('ecclesia -"ecclesia sancta"') == [1, 3]


def test_french_words_are_not_taken_for_latin_forms(found, client):
    in_french(make_dossier(1, transcription="<p>la terre</p>"))
    make_dossier(2, transcription="<p>agrum</p>", translation="<p>la terre</p>")
    in_french(make_dossier(3, transcription="<p>la terre dite terra</p>"))
    assert found("terra") == [3]
    page = page_of(client.get("/dossiers/?q=terra&forms=1"))
    assert page.xpath("//mark/text()") == ["terra"]
    assert "Old French is not covered" in page.text_content()


def test_the_plain_search_counts_what_the_forms_would_add_and_they_are_lit(found, client):
    acts("ecclesia", "ecclesiarum", "ecclesie et terre")
    assert "1 more dossier with" in client.get("/dossiers/?q=ecclesia+-terra").text
    (link,) = page_of(client.get("/dossiers/?q=ecclesia")).xpath("//p[@class='more-forms']/a")
    assert link.text == "2 more dossiers with the other Latin forms"
    page = page_of(client.get(f"/dossiers/{link.get('href')}"))
    assert page.xpath("//mark/text()") == ["ecclesia", "ecclesiarum", "ecclesie"]
    assert page.xpath("//h2/a/@href")[1] == "/dossiers/2/?q=ecclesia&forms=1"
    assert not page.xpath("//p[@class='more-forms']")
    assert page.forms[-1].form_values().count(("forms", "1")) == 1


def test_forms_are_lit_on_the_page_of_a_latin_act_but_not_in_its_translation(found, client):
    make_dossier(transcription="<p>terram</p>", translation="<p>terre</p>")
    in_french(make_dossier(2, transcription="<p>terre</p>"))
    addresses = ("1/?q=terra&forms=1", "1/?q=terra", "2/?q=terra&forms=1")
    lit = [page_of(client.get(f"/dossiers/{each}")).xpath("//mark/text()") for each in addresses]
    assert lit == [["terram"], [], []]


def test_the_formulary_and_the_exports_take_forms(found, client):
    first, second, _third = acts("sancte ecclesie", "terram", "ecclesiam")
    mark_part(first, "sancte ecclesie")
    mark_part(second, "terram")
    path = "/vocabularies/speech-parts/salut/"
    page = page_of(client.get(path, {"q": '"sancta ecclesia"', "forms": 1}))
    assert page.xpath("//ol[@class='formulas']//mark/text()") == ["sancte ecclesie"]
    for address, count in [
        (page.xpath("//a[.='CSV']/@href")[0], 1),
        ("/dossiers.csv?q=ecclesia&forms=1", 2),
    ]:
        assert len(client.get(address).getvalue().splitlines()) == 1 + count


def test_an_edit_is_found_at_once_and_a_draft_never(found, client):
    first, second = acts("terram", "ecclesiam")
    make_dossier(3, transcription="<p>ecclesiarum</p>", is_published=False)
    assert found("ecclesia") == [2]
    edit_text(first, "<p>ecclesie</p>")
    publishing.unpublish(second)
    assert found("ecclesia") == [1]
    assert "1 more dossier with" in client.get("/dossiers/?q=ecclesia").text


def test_an_upgraded_site_is_prepared_by_one_task(client, monkeypatch, settings):
    settings.ADELE_WORKER = False
    monkeypatch.setattr(lexicon, "simplemma_entries", lambda: ENTRIES)
    acts("r<ex>eg</ex>em")
    Listing.objects.update(index_format=0)
    Spelling.objects.all().delete()
    Abbreviation.objects.all().delete()
    assert "still preparing" in client.get("/dossiers/?q=rex&forms=1").text
    tasks.enqueue_if_needed()
    tasks.enqueue_if_needed()
    assert run_next_task()
    tasks.enqueue_if_needed()
    assert DBTaskResult.objects.get().status == "SUCCESSFUL"
    assert page_of(client.get("/dossiers/?q=rex&forms=1")).xpath("//mark/text()") == ["regem"]
    assert "r(eg)em" in client.get("/abbreviations/?q=rem").text


def test_a_search_does_without_the_lemmatiser(found, monkeypatch):
    for name in {"simplemma", *(each for each in sys.modules if each.startswith("simplemma"))}:
        monkeypatch.setitem(sys.modules, name, None)  # importing it now fails
    acts("ecclesiarum")
    assert found("ecclesia") == [1]


def test_simplemma_gives_forms_with_their_lemmas():
    lexicon.store(each for each in lexicon.simplemma_entries() if each[1] in ("rex", "rego"))
    assert lemmas_of(["regis", "regibus"]) == {"regis": {"rex", "rego"}, "regibus": {"rex"}}


def test_a_note_is_lit_only_as_typed_and_its_first_hit_has_one_anchor(found, client):
    text = "<p>terram<note>terre terra</note></p>"
    edit_text(make_dossier(transcription=text), "<p>Don<note>terra</note></p>", "regeste")
    page = page_of(client.get("/dossiers/1/?q=terra&forms=1"))
    assert sorted(page.xpath("//mark/text()")) == ["terra", "terra", "terram"]
    assert len(page.xpath("//*[@id='hit-note']")) == 1
