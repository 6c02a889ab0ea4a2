"""An import whose acts are read in other processes."""

from concurrent.futures import BrokenExecutor
from itertools import islice
from types import SimpleNamespace

import pytest
from django.db import transaction

from dossiers import parallel
from dossiers.imports import preparing
from dossiers.imports.bundles import BundleLoader
from dossiers.messages import InputError, Notices
from dossiers.models import Dossier
from dossiers.records import TermRef
from dossiers.storage import locks
from dossiers.storage.snapshots import snapshot
from dossiers.storage.terms import KnownTerms, entry_for
from tests.dossiers.imports.charters import cei
from tests.factories import complete, image, make_dossier, older_tei, run_import
from tests.sites import rows_of_the_site
from vocabularies.models import Institution

pytestmark = pytest.mark.django_db

FILES = {
    **{f"{number}.xml": cei(number=number).encode() for number in range(10, 22)},
    "14.xml": b"<TEI><text>",
    "7.xml": older_tei(people="<author>Fictif, Éditeur</author>"),
    "7.jpg": image(),
    "8.xml": older_tei(number=8),
    "8.jpg": image()[:200],
}


@pytest.fixture
def two_cores(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    monkeypatch.setattr(preparing, "FEWEST_ACTS", 5)


def outcome(client):
    """The report, the rows and a search's hits, after an import that is then undone."""
    with transaction.atomic():
        report = run_import(FILES, publish=True)
        hits = [each["number"] for each in client.get("/api/dossiers/?q=ego").json()["results"]]
        found = report.entries, rows_of_the_site(), hits
        transaction.set_rollback(True)
    return found


def test_the_site_and_the_report_are_those_of_one_process(client, request, monkeypatch):
    alone, readings = outcome(client), []
    request.getfixturevalue("two_cores")
    original = preparing._with_reading
    monkeypatch.setattr(
        preparing, "_with_reading", lambda *given: readings.append(given) or original(*given)
    )
    assert outcome(client) == alone
    assert (len(readings), len(alone[1]["Dossier"])) == (12, 12)


def in_this_process(monkeypatch, breaking_after=None):
    def in_parallel(function, items, processes):
        for rank, item in enumerate(items):
            if rank == breaking_after:
                raise BrokenExecutor
            yield function(item)

    monkeypatch.setattr(parallel, "in_parallel", in_parallel)


def test_the_import_goes_on_alone_if_the_other_processes_die(client, request, monkeypatch):
    alone = outcome(client)
    request.getfixturevalue("two_cores")
    in_this_process(monkeypatch, breaking_after=6)
    assert outcome(client) == alone


def test_files_that_the_site_has_are_not_read_again(two_cores, monkeypatch):
    in_this_process(monkeypatch)
    run_import(FILES)
    monkeypatch.setattr(parallel, "in_parallel", pytest.fail)
    assert "Unchanged: 12" in run_import(FILES).counts()


def test_a_dossier_that_fails_leaves_the_others_of_its_batch(two_cores, monkeypatch):
    def save(loader, original=BundleLoader.save):
        original(loader)
        if loader.dossier.number in (10, 12):
            raise InputError("No.")

    in_this_process(monkeypatch)
    monkeypatch.setattr(BundleLoader, "save", save)
    run_import(FILES)
    assert list(Dossier.objects.values_list("number", flat=True))[:4] == [7, 11, 13, 15]


def test_a_batch_is_one_dossier_while_others_write_to_sqlite(monkeypatch):
    monkeypatch.setattr(locks, "connection", SimpleNamespace(vendor="sqlite"))
    monkeypatch.setattr(locks, "_writes_of_others", iter([1, 1, 2, 3, 3]).__next__)
    assert list(islice(locks.batch_sizes(8), 4)) == [8, 1, 1, 8]


def test_terms_are_remembered_until_a_rollback_or_anothers_change(django_assert_num_queries):
    known, term = KnownTerms(), TermRef(label="Archives fictives")

    def find():
        with known.in_use():
            return [entry_for(Institution, term, Notices()) for _each in range(2)][-1]

    with transaction.atomic():
        find()
        transaction.set_rollback(True)
    assert find() == Institution.objects.get()
    with django_assert_num_queries(2):  # for the latest event
        find()
    Institution.objects.get().delete()
    assert find() == Institution.objects.get()


def test_a_record_lacks_what_its_dossier_is_missing():
    empty, whole = make_dossier(1, title=""), complete(make_dossier(2))
    assert [len(snapshot(each).lacks) for each in (empty, whole)] == [len(empty.missing()), 0]
