"""The French catalogues hold every string of the source. `make messages` updates them."""

import shutil

import pytest
from babel.messages.mofile import read_mo
from babel.messages.pofile import read_po
from django.core.management import call_command

from tests.servers import ROOT

SOURCE = ("adele", "dossiers", "exports", "teaching", "vocabularies", "templates", "static/js")
each_domain = pytest.mark.parametrize("domain", ["django", "djangojs"])


def messages(root, domain, suffix=".po"):
    with (root / f"locale/fr/LC_MESSAGES/{domain}{suffix}").open("rb") as file:
        return [each for each in (read_po if suffix == ".po" else read_mo)(file) if each.id]


@each_domain
def test_every_message_is_translated_and_compiled(domain):
    written, compiled = (
        sorted(
            tuple(each.string) if each.pluralizable else (each.string,)
            for each in messages(ROOT, domain, suffix)
        )
        for suffix in (".po", ".mo")
    )
    assert written == compiled  # an empty or fuzzy translation is not compiled


@pytest.mark.skipif(not shutil.which("xgettext"), reason="GNU gettext is not installed")
@each_domain
def test_the_catalogue_has_the_strings_of_the_source_and_no_other(
    domain, tmp_path, monkeypatch, settings
):
    for folder in SOURCE:
        shutil.copytree(
            ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pyc", "*.jpg")
        )
    settings.LOCALE_PATHS = [tmp_path / "locale"]
    monkeypatch.chdir(tmp_path)
    call_command("makemessages", locale=["fr"], domain=domain, verbosity=0)
    extracted, catalogued = (
        {(each.context, each.id) for each in messages(root, domain)} for root in (tmp_path, ROOT)
    )
    assert extracted == catalogued
