import pickle
from contextlib import nullcontext

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone
from django.utils.formats import date_format

from dossiers.editing.changes import changing
from dossiers.editing.publishing import unpublish
from dossiers.history.revisions import copy_to_edit
from dossiers.models import Contributor
from exports.site import writing
from exports.site.crawling import Copy
from exports.site.writing import copy_dossier
from tests.factories import add_page, edit_text, make_dossier, staff
from tests.static_copy import faults_in, page_at

pytestmark = pytest.mark.django_db

LINKS = {
    "other": "https://album.example/dossiers/2/#text",
    "draft": "https://album.example/dossiers/3/",
    "calendar": "https://album.example/calendar/",
    "abroad": "https://archives.example/1",
}


def holders(folder, words):
    files = (each for each in folder.rglob("*") if each.is_file())
    return [each for each in files if words.encode() in each.read_bytes().lower()]


def links_in_the_text(folder):
    text = page_at(folder / "dossiers/1/index.html").get_element_by_id("translation")
    assert " ".join(LINKS) in text.text_content()
    return {link.text_content(): link.get("href") for link in text.iter("a")}


def test_the_copy_holds_what_is_public_and_loses_what_is_withdrawn(tmp_path, settings):
    settings.LANGUAGE_CODE = "en"
    links = " ".join(f'<ref target="{url}">{words}</ref>' for words, url in LINKS.items())
    first = make_dossier(1, transcription="<p>Secretum prius</p>", translation=f"<p>{links}</p>")
    edit_text(first, "<p>Ego &lt;/script&gt; dedi</p>")
    account = staff("anne", "Editors", email="secret@example.org")
    with changing(first):
        anne = Contributor.objects.create(surname="Anne", account=account)
        first.credits.create(contributor=anne, role="transcription")
        first.pages.create(image_url="https://images.example/1.jpg", label="Recto")
    edit_text(copy_to_edit(first, account), "<p>Secretum futurum</p>")
    second = make_dossier(2, title="Ephemera", transcription="<p>Ephemera</p>")
    digest = add_page(second).image.digest
    add_page(make_dossier(3, title="Secretum", is_published=False), shade=9)

    call_command("export_dossiers", tmp_path, "--format", "site")
    assert faults_in(tmp_path) == holders(tmp_path, "secret") == []
    assert [each.name for each in (tmp_path / "iiif/images").iterdir()] == [digest]
    assert (tmp_path / "contributors/anne/index.html").exists()
    assert (tmp_path / "dossiers/2.pdf").read_bytes().startswith(b"%PDF")
    assert links_in_the_text(tmp_path) == {
        "other": "../2/index.html#text",
        "abroad": LINKS["abroad"],
    }
    page = page_at(tmp_path / "dossiers/1/index.html")
    assert page.xpath("//*[@class='plain-pages']/a/@href") == ["https://images.example/1.jpg"]
    assert "Recto: this image is on another site" in page.text_content()
    made = f"a copy of https://album.example, made on {date_format(timezone.localdate())}"
    assert made in page.text_content()

    unpublish(second)
    call_command("export_dossiers", tmp_path, "--format", "site")
    assert faults_in(tmp_path) == holders(tmp_path, "ephemera") == []
    assert [*tmp_path.glob("dossiers/2*"), *tmp_path.glob("iiif")] == []
    assert links_in_the_text(tmp_path) == {"abroad": LINKS["abroad"]}


def test_a_dossiers_work_can_go_to_another_process(tmp_path):
    make_dossier(1, transcription="<p>Universis</p>")
    work, copy = pickle.loads(pickle.dumps((copy_dossier, Copy(tmp_path, timezone.now()))))
    copied = pickle.loads(pickle.dumps(work(copy, 1)))
    assert "uniuersis" in copied.words
    assert {"1", "1.xml", "1.pdf"} <= {each.name for each in (tmp_path / "dossiers").iterdir()}
    assert "index.html" in {address.file for address in copied.links.left}


def test_a_second_export_is_refused_while_one_is_under_way(tmp_path, monkeypatch):
    monkeypatch.setattr(writing, "named_lock", lambda name: nullcontext(False))
    with pytest.raises(CommandError, match="another static copy"):
        call_command("export_dossiers", tmp_path, "--format", "site")


def test_drafts_are_refused(tmp_path):
    with pytest.raises(CommandError, match="holds no draft: omit --drafts"):
        call_command("export_dossiers", tmp_path / "copy", "--format", "site", "--drafts")
    assert not (tmp_path / "copy").exists()
