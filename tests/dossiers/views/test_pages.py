import pytest
import pyvips
from django.db import connection
from django.test.utils import CaptureQueriesContext

from dossiers import markup
from dossiers.dates import Dating, read_label
from dossiers.editing.changes import changing
from dossiers.editing.texts import write_text
from dossiers.models import Dossier
from tests.factories import complete, image, make_dossier, mark_part, older_tei, page_of, run_import

pytestmark = pytest.mark.django_db


def queries_for(client, url):
    client.get(url, {"warming": "the facets"})
    with CaptureQueriesContext(connection) as captured:
        assert client.get(url).status_code == 200
    return len(captured)


def test_a_dossier_page_shows_every_part(client, specimens):
    page = page_of(client.get("/dossiers/9001/"))
    for section in (
        "facsimile",
        "transcription",
        "translation",
        "regeste",
        "speech",
        "commentary-1",
        "notice",
    ):
        assert page.get_element_by_id(section).text_content().strip()
    assert "L’auteur se présente" in page.get_element_by_id("speech").text_content()
    assert "Éditeur Fictif" in page.get_element_by_id("notice").text_content()
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.xpath("//a/@href[starts-with(., '#')]")} <= set(ids)


def test_users_text_stays_text(client):
    hostile = 'Dupont & fils <1248> "copie" ]]> {{ 1 }} <script>x</script>'
    line = markup.text_to_tei(hostile)
    make_dossier(title=line, transcription=f"<p>a<note>{line}</note></p>")
    page = page_of(client.get("/dossiers/1/"))
    assert page.xpath("string(//h1)") == hostile
    assert hostile in page.xpath("string(//aside)")
    assert hostile in page.xpath("string(//title)")
    assert hostile in page_of(client.get("/dossiers/")).text_content()


def test_a_draft_is_invisible_but_staff_can_preview_it(client, admin_client):
    run_import(
        {
            "7.xml": older_tei(title="Secret", people="<author>Fictif, Éditeur</author>"),
            "7.jpg": image(),
        }
    )
    page = Dossier.objects.get().pages.get()
    for url in ("/dossiers/7/", "/dossiers/7.xml", page.full_url, page.thumbnail_url):
        assert client.get(url).status_code == 404
        assert "no-store" in admin_client.get(url)["Cache-Control"]
    assert client.get("/contributors/editeur-fictif/").status_code == 404
    for url in ("/", "/dossiers/"):
        assert b"Secret" not in admin_client.get(url).content


def test_the_list_is_paged_in_order_of_date_with_the_undated_last(client):
    make_dossier(1, title="Sans date")
    for number in range(2, 27):
        make_dossier(number, date=Dating(str(1300 - number), read_label(str(1300 - number))))
    links = "//li[contains(@class, 'dossier-card')]//h2/a/@href"
    assert page_of(client.get("/dossiers/")).xpath(links)[0] == "/dossiers/26/"
    assert page_of(client.get("/dossiers/?page=2")).xpath(links) == ["/dossiers/2/", "/dossiers/1/"]


def test_the_lists_queries_do_not_grow_with_its_dossiers(client, specimens):
    few = queries_for(client, "/dossiers/")
    for number in range(1, 12):
        complete(make_dossier(number)).pages.create()
    assert queries_for(client, "/dossiers/") == few


def test_a_pages_queries_do_not_grow_with_its_zones_parts_or_notes(client):
    dossier = complete(make_dossier(transcription="<p>a<note>b</note></p>"))

    def grow():
        mark_part(dossier, "a", note="b")
        with changing(dossier):
            page = dossier.pages.create()
            for kind in ("line", "annotation"):
                page.zones.create(kind=kind, shape="circle", coordinates=[1, 2, 3], tei="a")

    grow()
    few = queries_for(client, "/dossiers/1/")
    for _ in range(5):
        grow()
    with changing(dossier):
        write_text(dossier, "translation", "<p>a<note>b</note></p>" * 20)
    assert queries_for(client, "/dossiers/1/") == few


def test_an_image_is_served_whole_and_as_a_thumbnail(client):
    run_import({"7.xml": older_tei(), "7.png": image(1200, 300, ".png")}, publish=True)
    page = Dossier.objects.get().pages.get()
    widths = [
        pyvips.Image.new_from_buffer(client.get(url).getvalue(), "").width
        for url in (page.full_url, page.thumbnail_url)
    ]
    assert widths == [1200, 600]
