"""Small dossiers and files, invented for the tests."""

import io
import json
import zipfile

import openpyxl
import pyvips
from django.contrib.auth.models import Group, User
from django.db import transaction
from lxml import etree, html

from dossiers import markup
from dossiers.editing.changes import changing
from dossiers.editing.texts import read_text, write_text
from dossiers.images.ingest import ingest
from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile
from dossiers.markup.passages import Passage
from dossiers.models import Contributor, Dossier, Page
from dossiers.records.shapes import Outline
from dossiers.storage.snapshots import snapshot
from exports.tei import export_tei
from vocabularies.models import Institution, Language, SpeechPartType

TEI = {"t": "http://www.tei-c.org/ns/1.0"}


def make_dossier(number=1, *, title="Acte", transcription="", translation="", **fields):
    dossier = Dossier(number=number, title=title, **{"is_published": True, **fields})
    with changing(dossier):
        dossier.save()
        write_text(dossier, "transcription", transcription)
        write_text(dossier, "translation", translation)
    return dossier


def complete(dossier):
    """Give it all that publishing requires."""
    with changing(dossier):
        dossier.date_label = dossier.date_label or "s.d."
        dossier.institution = Institution.objects.get_or_create(label_fr="Archives fictives")[0]
        dossier.save()
        dossier.languages.add(Language.objects.get(code="la"))
        dossier.pressmarks.create(label="H 1")
        editor = Contributor.objects.get_or_create(forename="Éditeur", surname="Fictif")[0]
        dossier.credits.create(contributor=editor, role="editor")
    return dossier


def passage_of(dossier, words, kind="transcription"):
    plain = markup.plain_text(read_text(dossier, kind))
    start = plain.index(words)
    return Passage(start, start + len(words), words)


def mark_part(dossier, words, code="salut", **fields):
    with changing(dossier):
        return dossier.speech_parts.create(
            type=SpeechPartType.objects.get(code=code),
            wording=markup.text_to_tei(words),
            passage=passage_of(dossier, words),
            **fields,
        )


def image(width=80, height=50, suffix=".jpg", shade=200):
    return (
        (pyvips.Image.black(width, height, bands=3) + shade).cast("uchar").write_to_buffer(suffix)
    )


def older_tei(
    body="", *, number=7, title="1248. Acte", people="", source="", profile="", before=""
):
    """A file in the manner of the album's older ones."""
    idno = f'<idno type="numero">{number}</idno>' if number else ""
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt><title>{title}</title>{people}</titleStmt>
      <publicationStmt>{idno}</publicationStmt>
      <sourceDesc>{source}</sourceDesc>
    </fileDesc>
    <profileDesc>{profile}</profileDesc>
  </teiHeader>{before}
  <text><body>{body}</body></text>
</TEI>""".encode()


def transcribed(content):
    return f'<div type="text"><div type="transcription">{content}</div></div>'


def run_import(files, **options):
    """`files` maps names to contents."""
    sources = [SourceFile.holding(name, data) for name, data in files.items()]
    return import_files(sources, Options(**options))


def read_as(files):
    """What an import makes of these files on an empty site, which is left empty."""
    with transaction.atomic():
        report = run_import(files)
        assert [each.cause for each in report.entries if each.outcome == "refused"] == []
        records = list(map(snapshot, Dossier.objects.all()))
        transaction.set_rollback(True)
    assert records
    return records


def told(report):
    return "\n".join(line for entry in report.entries for line in entry.details())


def refusal(files):
    """Why nothing of these files went in."""
    report = run_import(files)
    assert not Dossier.objects.exists()
    return "\n".join(each.cause for each in report.entries if each.outcome == "refused")


def zipped(members):
    with zipfile.ZipFile(written := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return written.getvalue()


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(written := io.BytesIO())
    return written.getvalue()


def record(number=7):
    return snapshot(Dossier.objects.get(number=number))


def edited(number=7):
    """The record as the admin shows it: with the changes of its open revision."""
    return snapshot(Dossier.objects.get(number=number).working_copy())


def exported(number=7):
    return export_tei(record(number))


def xpath(document, path):
    return etree.fromstring(document).xpath(path, namespaces=TEI)


def page_of(response):
    assert response.status_code == 200
    return html.fromstring(response.content.decode())


def form_data(response, form_id="dossier_form"):
    """What a browser would send for the form as it is shown."""
    data = {}
    for name, value in page_of(response).get_element_by_id(form_id).form_values():
        if "__prefix__" not in name:
            data.setdefault(name, []).append(value.removeprefix("\n"))
    return data


def staff(name, group=None, **fields):
    user = User.objects.create_user(name, password="password", is_staff=True, **fields)
    user.groups.set(Group.objects.filter(name=group))
    return user


def edit_text(dossier, tei, kind="transcription", author=None):
    with changing(dossier, author=author):
        return write_text(dossier, kind, tei)


def add_page(dossier, kind="facsimile", **size):
    with changing(dossier):
        page = Page(dossier=dossier, kind=kind)
        page.show(ingest(image(**size)))
        page.save()
    return page


def add_zone(page, words=None, coordinates=(1, 1, 30, 10), kind="line", tei=None):
    with changing(page.dossier):
        return page.zones.create(
            kind=kind,
            shape=Outline.of(coordinates).shape,
            coordinates=list(coordinates),
            tei=markup.text_to_tei(words or "") if tei is None else tei,
            passage=words and passage_of(page.dossier, words),
        )


def link(dossier, words, translated):
    with changing(dossier):
        return dossier.alignments.create(
            passage=passage_of(dossier, words),
            translation=passage_of(dossier, translated, "translation"),
        )


def manifest(*images, label="Charte", **more):
    """In version 3. Each image is an address, or a whole body."""
    bodies = [{"id": each, "type": "Image"} if isinstance(each, str) else each for each in images]
    canvases = [
        {"type": "Canvas", "width": 900, "height": 1184, "items": [{"items": [{"body": body}]}]}
        for body in bodies
    ]
    return json.dumps(
        {"type": "Manifest", "label": {"fr": [label]}, "items": canvases, **more}
    ).encode()
