"""A report that can be read."""

import io

import pytest
from django.core.management import call_command

from tests.dossiers.imports.charters import tei, volume
from tests.factories import run_import, told

pytestmark = pytest.mark.django_db


def test_each_kind_of_remark_is_said_once_with_the_worst_first(tmp_path):
    acts = (f"<s>Ego {n}</s>" + "<ptr target='x'/>" * (n == 7) for n in range(30))
    (tmp_path / "v.xml").write_bytes(volume(*acts))
    call_command(
        "import_dossiers",
        tmp_path / "v.xml",
        "--report",
        tmp_path / "all.txt",
        stdout=(out := io.StringIO()),
    )
    printed, whole = out.getvalue(), (tmp_path / "all.txt").read_text()
    assert [each.count("<s> has no place") for each in (printed, whole)] == [1, 30]
    assert "For information, 30 times" in printed
    assert printed.index("<ptr>") < printed.index("To complete") < printed.index("<s>")


def test_an_element_without_words_is_not_said_to_have_kept_them():
    said = told(run_import({"a.xml": tei("<p>Ego <graphic url='signum.png'/></p>").encode()}))
    assert ("<graphic> has no place here, and was left out" in said, "were kept" in said) == (
        True,
        False,
    )
