"""Dating clauses as scribes wrote them: read rightly, or declined."""

import csv

import pytest

from dossiers.dates.numerals import value_of
from dossiers.dates.resolving import resolve
from dossiers.dates.rulers import NAMES, RULERS


def dates_of(clause):
    return resolve(clause, "easter").dates


def test_the_known_faults_are_mended(shared):
    lines = (shared / "cases/clauses.tsv").read_text("utf-8").splitlines()
    rows = list(csv.DictReader(lines, delimiter="\t"))
    assert rows
    for row in rows:
        assert row["date_in_easter_style"] in dates_of(row["clause"]), row["clause"]


@pytest.mark.parametrize(
    ("clause", "dates"),
    [
        ("le xe jour d’avril l’an mil CC XLVII avant Pasques", ["1248-04-10"]),
        (
            "ou mois d’avril l’an mil CC XLVII, et de nostre regne le xxie, après Pasques",
            ["1247-04"],
        ),
        ("l’an mil ccc. lxxv, et de nostre regne le xiie, ou mois de juin", ["1375-06"]),
        ("l’an mil ccc. lxx. et viie de nostre regne, ou mois de juin", ["1370-06"]),
        ("l’an mil cccc, quatre vings et troys, ou mois de juingnet", ["1483-07"]),
        ("l’an mil ccc. lxx. septiesme de nostre regne, en may", ["1370-05"]),
        ("l’an mil ccc. soixante et dix de nostre regne le viie, en may", ["1370-05"]),
        ("l’an M. et CC. et Lxij, en may", ["1262-05"]),
        ("anno MCCC, III idus maii", ["1300-05-13"]),
        ("anno Mo CC o L o Io, die ultima februarii", ["1252-02-29"]),
        ("l’an mil trois cens huit, le samedi après la mi-carême", ["1309-03-08"]),
        ("anno MCCLXX, in festo sancti Martini estivalis", ["1270-07-04"]),
        ("Donné à Saint Denis, le 3e jour de may l’an 1300", ["1300-05-03"]),
        ("Donné devant Pontoise, par devant nous, en may l’an mil iiiie et cinq", ["1405-05"]),
        ("anno Mº ducº septuagº nono, in festo sancti Egidii, teste Juliano", ["1279-09-01"]),
        ("anno millesimo ducentesimo nonogesimo, die novembris septimo", ["1290-11-07"]),
        ("anno MCCL, mense julio, die lune post festum sancti Martini", ["1250-07-11"]),
        ("l’an mil CCC, le jour de la Nostre Dame en septembre", ["1300-09-08"]),
        ("l’an mil CCC, le 23 juin, veille de la saint Jehan Baptiste", ["1300-06-23"]),
        ("anno MCCC, in festo sancti Mathie", ["1301-02-24"]),
        ("anno MCCCIII, in festo sancti Mathie", ["1304-02-25"]),
        ("l’an mil CCC, trois jours après la saint Michel", ["1300-10-02"]),
        ("anno MCCC, tercia die post festum sancti Michaelis", ["1300-10-02", "1300-10-01"]),
        ("anno MCCC, dominica tercia post Pascha", ["1300-05-01"]),
        ("l’an mil CCC, le second lundi après la Pentecôte", ["1300-06-06"]),
        ("anno MCCC, die lune post dominicam secundam Quadragesime", ["1301-02-27"]),
        ("anno MCCC, die lune post tres septimanas Pasche", ["1300-05-02"]),
        ("Datum Laterani, III idus maii, pontificatus Innocentii III pape anno V", ["1202-05-13"]),
        ("Data X kalendas julii, anno XXX regnante Karolo rege, indictione II", ["0869-06-22"]),
        ("mense maio, anno XX regni Philippi secundi regis", ["1199-05"]),
        ("anno m. cccquadragesimo primo, mense semptembri", ["1341-09"]),
        ("anno millesimo quater centesimo nono, mense maio", ["1409-05"]),
        # The Easter year 1372 has two 10 April, and the reign tells which.
        ("le xe jour d’avril l’an mil ccc. lxxii, et de nostre regne le xe", ["1373-04-10"]),
    ],
)
def test_a_clause_gives_its_date(clause, dates):
    assert dates_of(clause) == dates


@pytest.mark.parametrize(
    "clause",
    [
        "l’an mil ccc. et zzz, ou mois de may",
        "l’an mil ccc. zzz deux, ou mois de may",
        "anno MCCVI, zzz decimo kalendas maii",
        "par devant Vincent Fictif, l’an mil CC, la veille de saint Inconnu",
        "anno MCCL, in dedicatione sancti Michaelis",
        "l’an mil CCC, le lundi après les zzz de la saint Michel",
        "anno MCCL, mense maio vel junio",
        "III idus maii, pontificatus nostri anno V",
        "III idus maii, regnante Ludovico rege anno V",
        "III idus maii, regnante Henrico rege Anglorum anno XXX",
    ],
)
def test_no_date_is_given_past_a_word_that_could_change_it(clause):
    assert dates_of(clause) == []


def test_each_french_ordinal_is_read():
    stems = "un deux trois quatr cinqu six sept huit neuv dix onz douz treiz quatorz quinz seiz"
    assert [value_of(f"{each}ième") for each in stems.split()] == list(range(1, 17))


@pytest.mark.parametrize(
    ("word", "value"),
    [
        ("quatrevinz", 80),
        ("disenuef", 19),
        ("CCºLXºIIº", 262),
        ("iiiiciiiixxi", 481),
        ("VIIIvo", 8),
        *((word, None) for word in ("huic", "illi", "civili", "dicti", "loco", "comili")),
    ],
)
def test_numerals_may_be_run_together_but_a_word_is_none(word, value):
    assert value_of(word) == value


def test_the_reign_tells_which_style_of_the_year_fits(client, db):
    clause = "Datum VIII idus januarii, anno MCVI, pontificatus domni Paschalis II pape anno VII"
    outcomes = client.get("/calendar/", {"clause": clause}).context["outcomes"]
    agrees = {each["answers"][0]["day"][-4:]: not each["answers"][0]["doubts"] for each in outcomes}
    assert agrees == {"1106": True, "1107": False}


def test_every_ruler_has_a_key_of_his_own_and_a_name_that_can_be_read():
    assert len({each.key for each in RULERS}) == len(RULERS)
    assert {each.name for each in RULERS} == set(NAMES)
    assert all(max(each.starts) < each.end for each in RULERS)


def test_the_api_gives_dates_steps_and_unread_words(client, db):
    def get(**asked):
        return client.get("/api/calendar/", asked, headers={"Accept-Language": "en"})

    reply = get(clause="Datum Valcrose, anno MCCXL, mense januario", style="easter").json()
    assert (reply["dates"], reply["unread"]) == (["1241-01"], ["Valcrose"])
    assert "1240" in reply["steps"][0]
    named = get(clause="anno a Nativitate MCCXL, mense januario", style="easter").json()
    assert named["dates"] == ["1240-01"]
    assert get(clause="anno MCCXL, mense januario").json()["dates"] == ["1241-01", "1240-01"]
    assert get(clause="anno MCCXL, in festo sancti Ficti").json()["dates"] == []
    assert "style" in get(clause="anno MCCXL", style="lunar").json()
