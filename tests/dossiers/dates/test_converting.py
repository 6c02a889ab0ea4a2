from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dossiers.dates import Day
from dossiers.dates.clauses import read_clause
from dossiers.dates.converting import Question, convert
from dossiers.dates.numerals import read_number
from dossiers.dates.reckoning import COUNTRIES, STYLES, day_of, number_of
from tests.factories import page_of

MONDAY, FRIDAY, SUNDAY = 0, 4, 6
NUMBERS = st.integers(
    number_of(Day(400, 1, 1), julian=True), number_of(Day(2050, 1, 1), julian=True)
)


def days(year, style="january", **more):
    return [
        (str(each.moment.day), each.moment.weekday)
        for each in convert(Question(year, style, **more))[0].answers
    ]


def test_dates_known_from_history():
    assert days(801, "christmas", feast="christmas") == [
        ("0800-12-25", FRIDAY)
    ]  # Charlemagne is crowned
    assert days(1214, day=27, month=7) == [("1214-07-27", SUNDAY)]  # Bouvines
    assert days(1282, feast="easter", shift="morrow") == [
        ("1282-03-30", MONDAY)
    ]  # the Sicilian Vespers
    assert days(1248, "easter", feast="jubilate", weekday=MONDAY, direction="after") == [
        ("1248-05-11", MONDAY)
    ]


def test_in_france_9_december_1582_was_followed_by_the_20th():
    assert days(1582, day=9, month=12, shift="morrow") == [("1582-12-20", MONDAY)]
    assert days(1582, day=15, month=12) == []
    assert days(1582, day=15, month=12, country="england") != []


def test_an_easter_year_holds_some_days_twice_and_others_never():
    assert [day for day, _weekday in days(1247, "easter", day=10, month=4)] == [
        "1247-04-10",
        "1248-04-10",
    ]
    assert days(1248, "easter", day=10, month=4) == []


@pytest.mark.parametrize(
    ("year", "count", "marker", "month", "expected"),
    [
        (1245, 19, "kalends", 2, ["01-14"]),
        (1245, 2, "kalends", 1, ["12-31"]),
        (1245, 1, "ides", 3, ["03-15"]),
        (1245, 3, "nones", 4, ["04-03"]),
        (1247, 6, "kalends", 3, ["02-24"]),
        (1248, 6, "kalends", 3, ["02-24", "02-25"]),
        (1248, 7, "kalends", 3, ["02-23"]),
    ],
)
def test_roman_dates(year, count, marker, month, expected):
    assert [day for day, _weekday in days(year, day=count, marker=marker, month=month)] == [
        f"{year}-{each}" for each in expected
    ]


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("M° CC° XL° octavo", 1248),
        ("IIII", 4),
        ("xviij", 18),
        ("XIXa", 19),
        ("mil VC quatre vingtz dix-sept", 1597),
        ("MCCCCIIIIXX", 1480),
        ("M IIIIc IIIIxx XII", 1492),
        ("duodevicesimo", 18),
        ("tercio decimo", 13),
        ("XL CC M", None),
        ("die", None),
    ],
)
def test_numerals_as_scribes_wrote_them(text, number):
    assert read_number(text) == number


@given(NUMBERS, st.booleans())
def test_a_day_and_its_number_give_each_other_back(number, julian):
    assert number_of(day_of(number, julian=julian), julian=julian) == number


@given(NUMBERS, st.sampled_from(list(STYLES)), st.sampled_from(list(COUNTRIES)))
def test_any_day_is_found_again_from_its_year_in_any_style(number, style, country):
    day = COUNTRIES[country].day(number)
    year = max(
        each
        for each in range(day.year - 1, day.year + 2)
        if STYLES[style].first_day(each, COUNTRIES[country]) <= number
    )
    assert str(day) in dict(days(year, style, country=country, day=day.day, month=day.month))


def test_a_clause_is_read_as_far_as_it_can_be_and_no_style_is_guessed():
    reading = read_clause(
        "Datum Lugduni, feria V post octabas Pasche, anno M° CC° L°, indictione VIII"
    )
    assert reading.question == Question(
        1250, feast="easter", shift="octave", weekday=3, direction="after", indiction=8
    )
    assert reading.unread == ["Lugduni"]
    assert read_clause("anno M CC XL VII idus maii").question.year is None


@pytest.mark.django_db
def test_the_page_gives_every_styles_answer_and_checks_the_indiction(client):
    page = page_of(
        client.get(
            "/calendar/",
            {"clause": "anno Domini M° CC° XL° octavo, die lune post Jubilate, indictione VI"},
        )
    )
    assert page.xpath("//*[@class='outcome']/h2/text()") == [
        "Monday 11 May 1248",
        "Monday 22 April 1247",
    ]
    assert [len(each.find_class("doubt")) for each in page.find_class("outcome")] == [0, 1]
    for query in (
        "year=x",
        "year=1200&month=2&day=40&marker=ides",
        "clause=%00",
        "year=9999&feast=easter",
        "year=326&feast=easter",
    ):
        assert client.get(f"/calendar/?{query}").status_code == 200


@pytest.mark.parametrize("day", ["feria secunda post", "indictione VI lune post", "crastino"])
def test_a_year_needs_no_comma_after_it(day):
    assert read_clause(f"anno Domini M CC XL octavo {day} Jubilate").question.year == 1248


@pytest.mark.parametrize(
    ("clause", "day"),
    [
        ("The Monday after Jubilate, 1248", "1248-05-11"),
        ("anno m° ccc° l°, III idus maii", "1350-05-13"),
        ("anno M CC XLVIII, in octava Pasche", "1248-04-26"),
        ("anno M CCC XXI, die dominica post festum Beati Martini yemalis", "1321-11-15"),
        ("anno M CC XLVIII, in crastino octavarum Epiphanie", "1248-01-14"),
        ("anno M CC XLVIII, feria III infra octabas Pasche", "1248-04-21"),
        ("l’an MCCXLVIII, le lundi après Pasques closes", "1248-04-27"),
        ("Actum in ecclesia Sancti Martini, anno MCCXLVIII, in festo sancti Luce", "1248-10-18"),
        ("anno M CC XLVIII, III die kalendas maii", "1248-04-29"),
    ],
)
def test_a_clause_gives_its_day(clause, day):
    reading = read_clause(clause)
    (reckoning,) = convert(replace(reading.question, style="january"))
    assert [str(each.moment.day) for each in reckoning.answers] == [day]
    assert not reading.is_doubtful


@pytest.mark.parametrize(
    "day",
    [
        "in septimana post Pascha",
        "in mense post Pascha",
        "in translatione sancti Vincentii",
        "kalendas maii III",
    ],
)
def test_an_unread_word_that_changes_the_day_is_a_doubt(day):
    assert read_clause(f"anno Domini MCCL, {day}").is_doubtful


def test_a_roman_count_across_a_reform_goes_by_the_days_names():
    question = Question(1700, "january", "germany", day=15, marker="kalends", month=3)
    assert str(convert(question)[0].answers[0].moment.day) == "1700-02-15"


def test_nativities_are_read():
    question = read_clause("anno a nativitate Domini MCCL, in Nativitate beate Marie").question
    assert (question.style, question.feast) == ("christmas", "mary")


def test_a_churchs_saint_is_no_feast():
    assert read_clause("Actum in ecclesia Sancti Martini, anno MCCL").question.feast == ""


@pytest.mark.django_db
@pytest.mark.parametrize(
    ("query", "told"),
    [
        ("year=1582&month=12&day=15", "9 December 1582 was followed by Monday 20 December"),
        ("year=1200&feast=corpus-christi", "not kept before 1264"),
        ("year=1248&feast=palms", "7 days before it"),
    ],
)
def test_the_page_explains(client, query, told):
    assert told in client.get(f"/calendar/?{query}&style=january").text


def test_an_act_that_gives_only_its_month_gets_that_months_year(client):
    def months(month):
        (reckoning,) = convert(Question(1247, "easter", month=month))
        return [(str(each.moment.day), str(each.last.day)) for each in reckoning.answers]

    assert months(2) == [("1248-02-01", "1248-02-29")]
    assert months(4) == [("1247-04-01", "1247-04-30"), ("1248-04-01", "1248-04-18")]
    page = client.get("/calendar/", {"clause": "Datum anno Domini 1247 mense februario"})
    assert "<h2>February 1248</h2>" in page.text


@pytest.mark.parametrize(
    "day", ["antepenultima die mensis maii", "in festo sancti Audoeni, mense augusto"]
)
def test_a_day_that_was_not_read_is_not_taken_for_a_month_alone(day):
    assert read_clause(f"anno Domini 1247, {day}").is_doubtful
