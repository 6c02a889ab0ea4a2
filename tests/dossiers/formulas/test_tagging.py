"""The acts here are invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dossiers.formulas.tagging import Act, Formula, Tagger
from dossiers.markup.passages import Passage

SALE = [
    ("adresse", "Universis presentes litteras inspecturis,"),
    ("suscription", "officialis curie Senonensis,"),
    ("salut", "salutem in Domino."),
    ("notification", "Notum facimus quod"),
    ("dispositif", "Hugo de Valle vendidit monachis pratum suum pro decem libris,"),
    ("clause_promesse", "promittens quod contra non veniet in futurum."),
    ("clause_corroboration", "In cujus rei testimonium sigillum curie duximus apponendum."),
    ("date", "Datum anno Domini M. CC. LX., mense maio."),
]
DIPLOMA = [
    ("invocation", "In nomine sanctae et individuae Trinitatis."),
    ("suscription", "Arnulfus divina ordinante providentia rex."),
    ("preambule", "Si loca Deo dicata muneribus ditamus, id nobis profuturum credimus."),
    ("notification", "Idcirco omnium fidelium nostrorum comperiat magnitudo quia"),
    ("expose", "nos rogatu Hattonis venerabilis episcopi et Adalberti comitis"),
    ("dispositif", "monasterio Sancti Petri tres mansos in proprium concessimus."),
    ("clause_corroboration", "Et ut hoc firmius credatur, anulo nostro sigillari jussimus."),
    ("souscription", "Signum domni Arnulfi regis."),
    ("recognition", "Aspertus cancellarius recognovi."),
    ("date", "Data III kal. Maii, anno DCCCXC. Actum Wormatiae"),
    ("apprecation", "in Dei nomine feliciter. Amen."),
]
PAPAL_LETTER = [
    ("suscription", "Honorius episcopus, servus servorum Dei,"),
    ("adresse", "dilecto filio decano Turonensi,"),
    ("salut", "salutem et apostolicam benedictionem."),
    ("preambule", "Decet Sedem Apostolicam oppressis in sua justitia non deesse."),
    ("expose", "Conquestus est nobis prior de Monte quod Odo miles decimas ejus detinet."),
    ("dispositif", "Quocirca discretioni tue mandamus quatinus causam audias."),
    ("date", "Datum Laterani, II idus martii, pontificatus nostri anno tertio."),
]
REMISSION = [
    ("suscription", "Jehan, par la grace de Dieu roy de France."),
    ("notification", "Savoir faisons a touz presens et a venir"),
    ("expose", "nous avoir oÿ la supplicacion de Colin, qui fery led. Perrot. Il s’absenta."),
    ("dispositif", "Pour quoy nous, ces choses considerees, lui avons remis le fait."),
    ("clause_injonctive", "Si donnons en mandement au bailli de Sens qu’il l’en laisse joïr."),
    ("clause_corroboration", "Et que ce soit ferme chose, nous avons fait mettre nostre seel."),
    ("date", "Donné a Melun, l’an de grace mil CCC LV, ou mois de may."),
    ("mention_hors_teneur", "Par le roy. Mellou."),
]
LETTERS_PATENT = [
    ("suscription", "Philippe, duc de Bourgoingne,"),
    ("adresse", "a tous ceulx qui ces lettres verront,"),
    ("salut", "salut."),
    ("expose", "Comme les habitans de Beaune aient perdu leurs vignes,"),
    ("notification", "savoir faisons que"),
    ("dispositif", "nous leur avons quitté la taille de ceste annee."),
    ("date", "Donné a Dijon le IIe jour de mars l’an mil CCCC et vint."),
]
NOTICE = [
    ("preambule", "Quoniam labilis est hominum memoria, gesta litteris mandari solent."),
    ("notification", "Sciant igitur presentes et futuri quod"),
    ("expose", "cum inter monachos et Odonem de molendino contentio verteretur,"),
    ("dispositif", "tandem Odo calumpniam suam in capitulo dimisit."),
    ("liste_temoins", "Testes sunt : Rainaldus prior, Hugo, Garinus faber."),
]


def text(parts):
    return " ".join(words for _code, words in parts)


def marked(parts, number=1):
    plain = text(parts)
    places = [(code, plain.index(words), words) for code, words in parts if code]
    return Act(
        plain,
        [Formula(code, Passage(at, at + len(words), words), number) for code, at, words in places],
    )


def suggested(plain, acts=()):
    return [(each.type, each.passage.text) for each in Tagger(acts).suggest(plain)]


@pytest.mark.parametrize("act", [SALE, DIPLOMA, PAPAL_LETTER, REMISSION, LETTERS_PATENT, NOTICE])
def test_an_act_is_divided_with_no_marked_one_to_learn_from(act):
    assert suggested(text(act)) == act


def test_an_inserted_act_is_divided_on_its_own_and_lies_in_the_narration():
    narration = f"nos vidisse litteras in hec verba : {text(SALE)}"
    before = [
        ("suscription", "Philippus Dei gratia Francorum rex."),
        ("notification", "Notum facimus universis"),
        ("expose", narration),
    ]
    after = [
        ("dispositif", "Nos autem venditionem predictam confirmamus."),
        ("date", "Actum Parisius, anno Domini M° CCC°."),
    ]
    assert suggested(text(before + after)) == before + SALE + after


def test_a_scribes_spelling_does_not_hide_a_formula():
    plain = text(SALE).replace("Universis presentes", "Vniuersis praesentes")
    assert suggested(plain)[0] == ("adresse", "Vniuersis praesentes litteras inspecturis,")


@pytest.mark.parametrize("plain", ["", " … ", "Item pour deux chappons, six solz tournois."])
def test_nothing_is_suggested_for_what_is_no_act(plain):
    assert suggested(plain) == suggested(plain, [marked(SALE)]) == []


def occitan(gift):
    return [
        ("notification", "Conoguda causa sia a totz"),
        ("dispositif", f"qu’ieu doni {gift} a la maiso del Temple."),
        ("clause_garantie", "E serai vos en guirens de totz amparadors,"),
        ("", f"per {gift}."),
        ("date", "Aisso fo fag el mes de mai."),
    ]


def test_suggestions_get_better_as_editors_mark_more():
    new = [part for part in occitan("tota la mia vinha") if part[0]]
    partly = marked([(code * (code == "date"), words) for code, words in occitan("lo mas")])
    albums = [[], [partly], [partly, marked(occitan("un prat"))]]
    right = [
        {code for code, words in suggested(text(occitan("tota la mia vinha")), acts)} & {*dict(new)}
        for acts in albums
    ]
    assert right == [set(), {"date"}, {*dict(new)}]
    assert new[2] in suggested(text(occitan("tota la mia vinha")), albums[2])


def test_the_editors_type_for_a_formula_wins_over_the_tables():
    own = [(code.replace("promesse", "obligation"), words) for code, words in SALE]
    assert suggested(text(SALE), [marked(own)]) == own


def test_a_clause_that_is_cut_short_stays_in_the_disposition_until_editors_mark_one():
    clause = ("clause_injonctive", "Si donnons en mandement, etc.")
    act = [*REMISSION[:4], clause, *REMISSION[5:]]
    assert ("dispositif", text(act[3:5])) in suggested(text(act))
    assert suggested(text(act), [marked(act)]) == act


def test_a_lesser_type_is_no_longer_suggested_once_many_acts_do_without_it():
    many = [marked(SALE)] * 20
    assert suggested(text(NOTICE), many) == NOTICE[:-1]
    assert suggested(text(NOTICE), [*many, marked(NOTICE)]) == NOTICE


def test_a_suggestion_cites_a_marked_part_only_if_one_is_like_it():
    found = Tagger([marked(SALE, number=7)]).suggest(text(SALE[:3] + LETTERS_PATENT[3:]))
    numbers = {each.type: each.model.number for each in found}
    assert (numbers["salut"], numbers["dispositif"]) == (7, 0)


PIECES = [words for act in (SALE, DIPLOMA, REMISSION, NOTICE) for _code, words in act]
TAGGER = Tagger([marked(SALE), marked(occitan("lo mas"))])


@given(st.lists(st.sampled_from([*PIECES, "in hec verba :", "Aisso fo fag", "[", "\n\n", "𝔄"])))
def test_any_jumble_of_formulas_gives_passages_that_hold_their_words(pieces):
    plain = " ".join(pieces)
    for each in TAGGER.suggest(plain):
        assert plain[each.passage.start : each.passage.end] == each.passage.text != ""
