"""Every real dossier goes to Word and back."""

import os

import pytest

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile
from dossiers.models import Dossier
from dossiers.storage.snapshots import snapshot
from exports.word import export_word
from tests.exports.readers import as_printed

pytestmark = pytest.mark.django_db


def said(record):
    fragments = {
        name: record.texts.get(name, "")
        for name in ("transcription", "translation", "regeste", "speech")
    }
    fragments |= {
        name: getattr(record, name)
        for name in ("title", "subtitle", "other_title", "source_description", "hands")
    }
    fragments |= {(rank, each.type.code): each.tei for rank, each in enumerate(record.commentaries)}
    for rank, part in enumerate(record.speech_parts):
        fragments |= {(rank, part.type.code, "wording"): part.wording, (rank, "note"): part.note}
    annotations = "".join(f"<p>{zone.tei}</p>" for zone in record.zones if not zone.passage)
    fragments["facsimile"] = annotations + record.texts.get("facsimile", "")
    return {name: as_printed(each) for name, each in fragments.items()} | {
        "date": record.date.label,
        "notice": (
            record.institution,
            record.pressmarks,
            record.acte_types,
            record.languages,
            record.districts,
        ),
    }


def test_each_dossier_comes_back_with_the_same_words_italics_and_notes(corpus):
    step = 1 if os.environ.get("ADELE_WHOLE_CORPUS") else 4
    records = list(map(snapshot, list(Dossier.objects.all())[::step]))
    files = [
        SourceFile.holding(f"{each.number}.docx", export_word([each], picture_side=200))
        for each in records
    ]
    report = import_files(files, Options())
    assert [
        (each.subject, each.details())
        for each in report.entries
        if each.outcome != "unchanged" or "stay" in str(each.notices)
    ] == []

    Dossier.objects.all().delete()
    import_files(files, Options())
    back = list(map(snapshot, Dossier.objects.all()))
    assert len(back) == len(records) >= 89 // step
    pairs = zip(records, map(said, records), map(said, back), strict=True)
    assert [
        (record.number, name)
        for record, before, after in pairs
        for name in before | after
        if before.get(name) != after.get(name)
    ] == []
