"""Importing as a whole: what joins what, what is refused, and what a second run does."""

import io
import json
import zipfile

import pytest
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command

from dossiers.editing.changes import changing
from dossiers.editing.texts import write_text
from dossiers.images.ingest import digest_of
from dossiers.imports.readers import registry
from dossiers.imports.readers.findings import FoundAct, ReadAct
from dossiers.imports.sources.files import SourceFile
from dossiers.models import Dossier, Image
from dossiers.records import DossierRecord
from tests.factories import exported, image, older_tei, record, run_import, transcribed, zipped

pytestmark = pytest.mark.django_db

ZONED = older_tei('<div type="facsimile"><p><seg rend="1,2,30,40">a</seg></p></div>')
RESOURCE = {
    "@id": "https://images.example/7/full/full/0/default.jpg",
    "service": {"@id": "https://images.example/7"},
}
MANIFEST = json.dumps(
    {
        "@type": "sc:Manifest",
        "attribution": "Archives fictives",
        "sequences": [
            {"canvases": [{"width": 900, "height": 1184, "images": [{"resource": RESOURCE}]}]}
        ],
    }
).encode()


def saying(words):
    return older_tei(transcribed(f"<p>{words}</p>"))


def edit(words):
    dossier = Dossier.objects.get()
    with changing(dossier):
        write_text(dossier, "transcription", f"<p>{words}</p>")


def outcomes(report):
    return [entry.outcome for entry in report.entries]


def test_images_join_their_dossier_by_name():
    files = {
        "7-faxexterne.jpg": image(30),
        "7-2.jpg": image(20),
        "7.xml": ZONED,
        "7-fax.JPG": image(40),
    }
    run_import(files)
    assert [(page.kind, page.width) for page in record().pages] == [
        ("facsimile", 40),
        ("facsimile", 20),
        ("plate", 30),
    ]


def test_a_manifest_gives_a_remote_image_but_not_its_false_size_until_a_local_one_wins():
    run_import({"7.xml": ZONED, "man7.json": MANIFEST})
    (page,) = record().pages
    assert (page.service_url, page.provisional, page.width) == (
        "https://images.example/7",
        True,
        40,
    )
    run_import({"7.jpg": image(80, 50)})
    (page,) = record().pages
    assert (page.service_url, page.provisional, page.width, page.attribution) == (
        "",
        False,
        80,
        "Archives fictives",
    )


def test_a_corrected_file_keeps_the_images_that_came_before():
    run_import({"7.xml": ZONED, "7.jpg": image()})
    run_import({"7.xml": ZONED.replace(b">a<", b">b<")})
    (page,) = record().pages
    assert (page.digest, page.zones[0].tei) == (digest_of(image()), "b")


def test_a_broken_file_gets_its_name_line_and_cause_and_the_others_go_in():
    broken = older_tei("<p>", number=8)
    created, refused = run_import({"7.xml": ZONED, "8.xml": broken, "8.jpg": image()}).entries
    assert (created.outcome, refused.outcome) == ("created", "refused")
    assert refused.cause.startswith(
        "8.xml: Line 11: The XML is not well formed (Opening and ending tag mismatch"
    )
    assert (Dossier.objects.count(), Image.objects.count()) == (1, 0)


def test_a_dossier_with_a_damaged_image_does_not_go_in_by_half():
    (entry,) = run_import({"7.xml": ZONED, "7.jpg": image(900, 900)[:-2000]}).entries
    assert "7.jpg: The image is damaged" in entry.cause
    assert not Dossier.objects.exists()


def test_two_different_files_for_one_dossier_are_both_named():
    (entry,) = run_import({"a.xml": saying("a"), "b.xml": saying("b")}).entries
    assert "a.xml and b.xml differ" in entry.cause


def test_an_external_entity_is_never_read(tmp_path):
    (tmp_path / "secret").write_text("SECRET")
    doctype = f'<!DOCTYPE TEI [<!ENTITY x SYSTEM "{(tmp_path / "secret").as_uri()}">]><TEI '
    report = run_import({"7.xml": saying("&x;").replace(b"<TEI ", doctype.encode())})
    assert outcomes(report) == ["refused"]
    assert "SECRET" not in report.entries[0].cause


def test_an_unchanged_file_changes_nothing_and_keeps_later_edits():
    run_import({"7.xml": saying("a")})
    edit("b")
    assert outcomes(run_import({"7.xml": saying("a")})) == ["unchanged"]
    assert (record().texts["transcription"], record().version) == ("<p>b</p>", 2)


def test_a_changed_file_overwrites_edits_only_with_replace():
    run_import({"7.xml": saying("a")})
    assert outcomes(run_import({"7.xml": saying("b")})) == ["changed"]
    edit("c")
    (entry,) = run_import({"7.xml": saying("d")}).entries
    assert "--replace" in entry.cause
    assert record().texts["transcription"] == "<p>c</p>"
    (entry,) = run_import({"7.xml": saying("d")}, replace=True).entries
    assert (entry.changed, record().texts["transcription"]) == (("transcription",), "<p>d</p>")


def test_a_corrected_export_of_the_present_version_goes_in_but_not_of_an_older_one():
    run_import({"7.xml": saying("alpha")})
    older = exported()
    edit("beta")
    assert outcomes(run_import({"7.xml": older})) == ["refused"]
    assert outcomes(run_import({"7.xml": exported().replace(b"beta", b"gamma")})) == ["changed"]


def test_dossiers_are_drafts_unless_published_is_asked_for():
    run_import({"7.xml": ZONED})
    assert not record().is_published
    run_import({"7.xml": ZONED}, publish=True)
    assert record().is_published


def test_a_dry_run_reports_and_writes_nothing():
    picture = image(shade=17)
    assert outcomes(run_import({"7.xml": ZONED, "7.jpg": picture}, dry_run=True)) == ["created"]
    digest = digest_of(picture)
    assert not Dossier.objects.exists()
    assert not default_storage.exists(f"images/{digest[:2]}/{digest}.jpg")


def test_an_archive_is_read_by_content_and_what_is_not_ours_is_skipped():
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as zipped:
        for name, data in {
            "a/acte.txt": ZONED,
            "a/lisez-moi.md": b"# Notes",
            "__MACOSX/._7.xml": b"\0",
        }.items():
            zipped.writestr(name, data)
    assert outcomes(run_import({"album.zip": archive.getvalue()})) == ["skipped", "created"]


def test_the_command_reports_and_fails_if_anything_is_refused(tmp_path):
    (tmp_path / "7.xml").write_bytes(ZONED)
    out = io.StringIO()
    with pytest.raises(CommandError) as failure:
        call_command("import_dossiers", tmp_path, tmp_path / "absent.xml", stdout=out)
    assert failure.value.returncode == 1
    assert "There is no such file" in out.getvalue()
    assert "Created: 1." in out.getvalue()


def test_a_new_format_is_one_reader_and_one_row_of_the_registry(monkeypatch):
    def read(data, notices):
        return ReadAct(DossierRecord(title=data.decode()))

    def find(file):
        for rank, title in enumerate(file.source.read().split(), 1):
            yield FoundAct(SourceFile.holding(f"{file.source.path} #{rank}", title), read)

    monkeypatch.setattr(registry, "READERS", (find, *registry.READERS))
    for outcome in ("created", "unchanged"):
        report = run_import({"all.zip": zipped({"acts.txt": b"Don Vente"})})
        assert [each.outcome for each in report.entries] == [outcome, outcome]
    assert (record(1).title, record(2).title) == ("Don", "Vente")


def test_a_reader_that_gives_two_acts_one_source_is_stopped_before_one_is_lost(monkeypatch):
    def find(file):
        for title in ("Don", "Vente"):
            yield FoundAct(file.source, lambda *_, title=title: ReadAct(DossierRecord(title=title)))

    monkeypatch.setattr(registry, "READERS", (find,))
    with pytest.raises(ValueError, match="its own `SourceFile`"):
        run_import({"acts.txt": b"Don Vente"})
