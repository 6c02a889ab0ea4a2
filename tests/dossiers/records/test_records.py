from dossiers import records
from dossiers.models import Credit, Text


def test_the_kinds_and_roles_that_readers_know_are_those_of_the_models():
    assert list(records.TEXT_KINDS) == Text.Kind.values
    assert sorted(records.ROLES) == sorted(Credit.Role.values)
