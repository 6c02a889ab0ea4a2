"""The real database of the earlier application, read here without the importer's code."""

import html
import os
import re
import sqlite3
from collections import Counter
from contextlib import closing

import pytest
from django.db import transaction
from django.utils import translation
from lxml import etree

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import SourceFile, find_files
from dossiers.models import Dossier
from dossiers.storage.snapshots import snapshot
from tests.conftest import restore_initial_data
from tests.factories import exported, record

pytestmark = pytest.mark.django_db

SAMPLE = "samples/earlier-application/adele.sqlite"


def letters(markup):
    return "".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


@pytest.fixture(scope="module")
def rows(shared):
    with closing(sqlite3.connect(f"file:{shared / SAMPLE}?immutable=1", uri=True)) as database:
        yield lambda query, *values: database.execute(query, values).fetchall()


@pytest.fixture(scope="class")
def report(shared, django_db_setup, django_db_blocker):
    with django_db_blocker.unblock(), transaction.atomic(), translation.override("en"):
        restore_initial_data()
        yield import_files(find_files([shared / SAMPLE]), Options())
        transaction.set_rollback(True)


@pytest.mark.usefixtures("report")
class TestAlone:
    def test_nothing_is_refused_or_published_and_every_export_is_valid(self, report, judge):
        assert Counter(each.outcome for each in report.entries) == {"created": 80, "read": 1}
        assert list(Dossier.objects.published()) == []
        judge.assert_hold(*(exported(each.number) for each in Dossier.objects.all()))

    def test_every_letter_of_the_owners_transcriptions_is_there(self, rows):
        owners = rows(
            "SELECT d.id, t.content FROM transcription t JOIN document d ON d.id = t.doc_id AND d.user_id = t.user_id"
        )
        assert len(owners) == 47
        for number, content in owners:
            tree = etree.fromstring(exported(number)).find(".//{*}div[@type='transcription']")
            etree.strip_elements(tree, "{*}note", with_tail=False)
            assert "".join("".join(tree.itertext()).split()) == letters(content), number

    def test_every_linked_note_is_there_or_is_reported_missing(self, rows, report):
        missing = 0
        for kind in ("transcription", "translation"):
            query = f"SELECT t.doc_id, n.content FROM {kind}_has_note h JOIN {kind} t ON t.id = h.{kind}_id LEFT JOIN note n ON n.id = h.note_id"
            for (number, content), count in Counter(rows(query)).items():
                if content is None:
                    missing += 1
                    assert "the database lacks: 1." in told_of(report, number)
                else:
                    notes = re.findall("<note>(.*?)</note>", record(number).texts[kind])
                    assert list(map(letters, notes)).count(letters(content)) >= count, number
        assert missing == 2

    def test_every_alignment_is_there_or_is_counted_as_empty_or_repeated(self, rows, report):
        counts = rows(
            "SELECT t.doc_id, count(*) FROM alignment_translation a JOIN transcription t ON t.id = a.transcription_id GROUP BY 1"
        )
        assert sum(count for _number, count in counts) == 1246
        for number, count in counts:
            left = re.search(r"repeated another, were left out: (\d+)", told_of(report, number))
            assert len(record(number).alignments) + int(left[1] if left else 0) == count, number

    def test_every_zone_is_there_with_its_coordinates(self, rows):
        given = rows(
            "SELECT i.doc_id, z.coords FROM image_zone z JOIN image i USING (manifest_url, canvas_idx, img_idx)"
        )
        stored = [
            (each.number, zone.outline.coordinates)
            for each in map(snapshot, Dossier.objects.all())
            for zone in each.zones
        ]
        assert len(given) == rows("SELECT count(*) FROM image_zone")[0][0] == 2021
        assert Counter(stored) == Counter(
            (number, tuple(round(float(each)) for each in coords.split(",")))
            for number, coords in given
        )


def told_of(report, number):
    return " ".join(next(each for each in report.entries if each.number == number).notices)


def test_the_corpus_and_the_database_give_the_same_dossiers_in_either_order(shared):
    """By default, on a few of their dossiers: one with a plate, one without an image, two acts of one number…"""
    corpus, data = list(find_files([shared / "corpus"])), (shared / SAMPLE).read_bytes()
    if not os.environ.get("ADELE_WHOLE_CORPUS"):
        few = "9|20|49|68|84|95|109|110"
        table = (shared / "corpus/adele.tsv").read_text().splitlines()
        table = "\n".join(each for each in table if re.match(f"(N°|{few})\t", each))
        corpus = [each for each in corpus if re.match(rf"(man)?({few})\D", each.name)]
        corpus.append(SourceFile.holding("adele.tsv", table.encode()))
        with closing(sqlite3.connect(":memory:")) as copy:
            copy.deserialize(data)
            copy.execute(f"DELETE FROM document WHERE id NOT IN ({few.replace('|', ',')}, 154)")
            data = copy.serialize()
    imports = [
        (corpus, Options(publish=True)),
        ([SourceFile.holding("adele.sqlite", data)], Options()),
    ]
    sites = []
    for order in (imports, imports[::-1]):
        with transaction.atomic():
            assert [import_files(*each).count("refused") for each in order] == [0, 0]
            sites.append(
                [(snapshot(each), snapshot(each.working_copy())) for each in Dossier.objects.all()]
            )
            versions = list(Dossier.with_revisions.values_list("pk", "version"))
            assert [import_files(*each).count("changed") for each in order] == [0, 0]
            assert list(Dossier.with_revisions.values_list("pk", "version")) == versions
            transaction.set_rollback(True)
    assert sites[0] == sites[1]
    assert next(public for public, _copy in sites[0] if public.number == 155).title == "Lorem Ipsum"
