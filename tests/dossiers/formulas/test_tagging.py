"""The acts here are invented."""

import pytest

from dossiers.formulas.album import suggestions_for
from dossiers.formulas.tagging import Act, Formula, Tagger
from dossiers.markup.passages import Passage
from dossiers.models import Dossier
from tests.factories import make_dossier, mark_part

GIFTS = ("dedi pratum de Valle", "vendidi vineam meam", "quitavi decimam totam", "concessi terram")


def parts(gift, year="primo"):
    return {
        "adresse": "Universis presentes litteras inspecturis,",
        "salut": "salutem in Domino.",
        "": f"Ego {gift} monachis.",
        "date": f"Datum anno Domini millesimo ducentesimo {year}.",
    }


def text(*args):
    return " ".join(parts(*args).values())


def act(gift):
    plain = text(gift)
    formulas = [
        Formula(kind, Passage(start := plain.index(words), start + len(words), words))
        for kind, words in parts(gift).items()
        if kind
    ]
    return Act(plain, formulas)


def suggested(plain, acts=GIFTS):
    return [(each.type, each.passage.text) for each in Tagger(map(act, acts)).suggest(plain)]


def test_the_formulas_of_a_new_act_are_found_and_its_own_matter_is_left():
    new = ("legavi molendinum", "nono")
    assert suggested(text(*new)) == [each for each in parts(*new).items() if each[0]]


def test_a_scribes_spelling_does_not_hide_a_formula():
    plain = text("legavi molendinum").replace("Universis presentes", "Vniuersis praesentes")
    assert suggested(plain)[0] == ("adresse", "Vniuersis praesentes litteras inspecturis,")


def test_nothing_is_suggested_for_a_text_unlike_any_formula():
    assert suggested("Item pour deux chappons, six solz tournois.") == []


def test_nothing_is_suggested_with_no_text_or_nothing_to_learn_from():
    assert suggested("") == suggested(text("dedi"), acts=()) == []


@pytest.mark.django_db
def test_the_album_suggests_only_for_words_that_have_no_part_yet():
    for number, gift in enumerate(GIFTS, 1):
        dossier = make_dossier(number, transcription=f"<p>{text(gift)}</p>")
        for kind, words in parts(gift).items():
            if kind:
                mark_part(dossier, words, kind)
    new = make_dossier(9, transcription=f"<p>{text('legavi molendinum')}</p>")
    mark_part(new, "salutem")
    assert [each.type for each in suggestions_for(new, Dossier.objects.all())] == [
        "adresse",
        "date",
    ]
