import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from dossiers.dates import Dating, Period
from dossiers.editing import publishing
from dossiers.editing.changes import changing
from dossiers.search.abbreviations import abbreviated_in, marked_text
from tests.factories import add_page, add_zone, complete, make_dossier, page_of

pytestmark = pytest.mark.django_db

DOMINI = "d<ex>omi</ex>ni"


def act(number, text, year=1250, **fields):
    dossier = make_dossier(number, transcription=f"<l>{text}</l>", **fields)
    with changing(dossier):
        dossier.date = Dating(str(year), Period.of(year))
        dossier.save()
    return dossier


def with_a_line(dossier, tei=f"anno {DOMINI}"):
    return add_zone(add_page(dossier), tei=tei)


def texts(element, path):
    return [" ".join(each.text_content().split()) for each in element.xpath(path)]


@pytest.fixture
def look_up(client):
    return lambda q="", **more: page_of(client.get("/abbreviations/", {"q": q, **more}))


@pytest.mark.parametrize(
    ("tei", "readings"),
    [
        ("<persName>D<ex>omi</ex>ni</persName>,", [("dni", "d(omi)ni")]),
        ("<ex>et</ex> om<ex>n</ex>ib<ex>us</ex>", [("", "(et)"), ("omib", "om(n)ib(us)")]),
        ("i<ex>d est</ex>", [("i", "i(d)"), ("", "(est)")]),
        ("p<ex>re</ex>-<lb/>sens", [("psens", "p(re)sens")]),
        ("a (b) c<note>q<ex>uod</ex></note> <ex>&amp;</ex> <ex>Paraphe</ex>", []),
    ],
)
def test_an_abbreviation_is_a_whole_word_of_the_text(tei, readings):
    assert [(each.written, each.reading) for each in abbreviated_in(marked_text(tei))] == readings


def test_rivals_come_by_frequency_with_their_centuries_and_languages(look_up):
    complete(act(1, f"{DOMINI} D<ex>omi</ex>ni dn<ex>ar</ex>i", 1200))
    act(2, DOMINI, 1301)
    first, second = look_up("dñi").xpath("//article")
    assert texts(first, ".//h3") + texts(second, ".//h3") == ["d(omi)ni", "dn(ar)i"]
    assert texts(first, ".//header//li") == [
        "XII c. 2",
        "XIV c. 1",
        "Latin 2",
        "Language not given 1",
    ]
    assert texts(look_up("dni", century=14), "//article//h3") == ["d(omi)ni"]
    assert texts(look_up("dni", language="la"), "//article/header/p")[0] == "2 occurrences"


def test_a_word_gives_the_ways_to_abbreviate_it(look_up):
    act(1, f"{DOMINI} dom<ex>ini</ex> dom<ex>ini</ex>")
    for q in ("Domini", "d(omi)ni"):
        assert texts(look_up(q), "//article//h3") == ["dom(ini)", "d(omi)ni"]


def test_a_line_is_pictured_and_linked_and_not_counted_twice(look_up, client):
    zone = with_a_line(act(1, f"anno {DOMINI}"), f"&lt;b&gt; {DOMINI} p<ex>re</ex>-")
    page = look_up("dni")
    assert texts(page, "//article/header/p") == ["1 occurrence"]
    (link,) = page.xpath("//a[@class='example']")
    assert link.get("href") == f"/dossiers/1/#{zone.anchor}"
    assert texts(link, "span[@class='quotation']") == ["<b> d(omi)ni p(re)-"]
    assert client.get(link.xpath(".//image/@href")[0]).status_code == 200
    assert not look_up("pre").xpath("//article")  # it is half a word


def test_a_dossier_without_exercises_counts_but_shows_no_line(look_up):
    with_a_line(act(1, DOMINI, has_practice=False))
    page = look_up("dni")
    assert page.xpath("//a[@class='example']/@href") == ["/dossiers/1/?q=domini#hit-transcription"]
    assert not page.xpath("//image")


def test_only_what_is_published_is_there(look_up):
    with_a_line(act(1, DOMINI, is_published=False))
    published = act(2, "n<ex>ost</ex>ri")
    assert texts(look_up(), "//ul[@class='headwords']/li") == ["nri n(ost)ri 1"]
    assert not look_up("dni").xpath("//article")
    publishing.unpublish(published)
    assert "No published dossier" in look_up().text_content()


def test_it_is_browsed_by_letter_or_by_beginning(look_up):
    act(1, f"v<ex>e</ex>l v<ex>e</ex>l u<ex>e</ex>l u<ex>b</ex>i {DOMINI}")
    words = "//ul[@class='headwords']/li"
    assert texts(look_up(letter="u"), words) == ["ui u(b)i 1", "vl v(e)l 3"]
    assert texts(look_up("dn*"), words) == ["dni d(omi)ni 1"]


def test_odd_parameters_find_nothing(look_up):
    act(1, f"{DOMINI} <ex>et</ex>")
    for q in ("…", "\x00'%", "<script>", "a" * 5000):
        page = look_up(q, century="9" * 30, language="\x00", page="x")
        assert "The album has no such abbreviation" in page.text_content()


def test_the_number_of_queries_does_not_grow_with_the_album(look_up):
    def count():
        with CaptureQueriesContext(connection) as queries:
            for q in ("", "dni", "d*"):
                look_up(q)
        return len(queries)

    with_a_line(act(1, f"{DOMINI} dni<ex>ca</ex>m"))
    before = count()
    for number in (2, 3):
        with_a_line(
            act(number, DOMINI, 1000 + 100 * number), f"{DOMINI} dn<ex>{'a' * number}</ex>i"
        )
    assert count() == before
