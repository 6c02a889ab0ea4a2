"""The real album, end to end."""

import io
import re

import pytest
from django.core.management import call_command

from dossiers import markup
from dossiers.imports.files import find_files
from dossiers.imports.run import Options, import_files
from dossiers.models import Commentary, Dossier, Page, SpeechPart, Text, Zone
from tests.factories import record
from tests.sites import empty_the_site, rows_of_the_site

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("corpus")]


def export_to(folder):
    call_command("export_dossiers", folder, stdout=io.StringIO())
    undated = re.compile(rb"<edition .*</edition>|<listChange>.*</listChange>", re.DOTALL)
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
