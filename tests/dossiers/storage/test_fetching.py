import pytest
from django.http import Http404

from dossiers.editing.changes import changing
from dossiers.models import Dossier
from dossiers.storage.fetching import get_dossier_or_404, with_contents
from dossiers.storage.snapshots import record_of, snapshot
from tests.factories import make_dossier, staff

pytestmark = pytest.mark.django_db


def test_prepared_queries_give_what_the_orm_does(specimens, django_assert_num_queries):
    with changing(first := Dossier.objects.first()):
        first.related.add(Dossier.objects.last())
    expected = list(with_contents(Dossier.objects.all()))
    assert len(expected) == 3
    for dossier in expected:
        fetched = get_dossier_or_404(dossier.number)
        with django_assert_num_queries(0):
            assert record_of(fetched) == record_of(dossier)
            assert (fetched.updated_at, fetched.last_keys) == (
                dossier.updated_at,
                dossier.last_keys,
            )
            assert {zone.page.dossier for zone in fetched.pages.all()[0].zones.all()} == {fetched}
        assert snapshot(dossier) == record_of(dossier)


def test_a_draft_is_only_for_those_who_may_see_it():
    make_dossier(5, is_published=False)
    assert get_dossier_or_404(5, staff("editor", is_superuser=True)).number == 5
    for reader in (None, staff("outsider")):
        with pytest.raises(Http404):
            get_dossier_or_404(5, reader)


@pytest.mark.parametrize("number", [0, 6, 10**30])
def test_a_number_that_no_dossier_has_is_not_found(number):
    with pytest.raises(Http404):
        get_dossier_or_404(number)
