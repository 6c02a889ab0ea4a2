import subprocess
import sys
from importlib import import_module
from pkgutil import resolve_name

import pytest

from adele.released import MODULES, MOVES
from tests.servers import ROOT


def python(code):
    return subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True, capture_output=True)


def test_an_old_module_is_the_new_one():
    assert [
        old for old, new in MODULES.items() if import_module(old) is not resolve_name(new)
    ] == []


def test_an_old_name_is_the_new_object():
    for old, names in MOVES.items():
        for name, new in names.items():
            assert getattr(import_module(old), name) is resolve_name(new), f"{old}.{name}"


@pytest.mark.parametrize(
    "statement",
    [
        "import dossiers.shapes; dossiers.shapes.Outline",
        "from dossiers import shapes",
        "from dossiers.imports import xml",
        "from dossiers.imports.native import standoff",
        "from dossiers.practice.marking import *; hints",
        "from dossiers.practice import marking; marking.mark",
        "from dossiers.imports import xml_text; xml_text.readable",
        "from dossiers.records import DossierRecord",
    ],
)
def test_an_old_module_that_needed_no_django_still_needs_none(statement):
    python(f"{statement}; import sys; assert 'django' not in sys.modules")


def test_a_star_import_gives_the_old_names():
    exec("from dossiers.wholes import *", scope := {})
    assert scope["whole"] is scope["with_contents"]


def test_a_name_that_never_was_is_still_an_error():
    with pytest.raises(ImportError):
        exec("from dossiers.wholes import nothing")
