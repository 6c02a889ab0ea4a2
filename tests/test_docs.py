"""The manual and the French catalogues keep up with the code."""

import re
from pathlib import Path

import pytest
from babel.messages.mofile import read_mo
from babel.messages.pofile import read_po

from dossiers.markup.elements import TABLE

ROOT = Path(__file__).parent.parent


def markup_table():
    lines = ["| Meaning | TEI | HTML | Editors |", "|---|---|---|---|"]
    for row in TABLE:
        fixed = "".join(f'[@{name}="{value}"]' for name, value in row.fixed.items())
        attributes = "".join(f" `@{each.name}`" for each in row.attributes)
        lines.append(
            f"| {row.label} | `{row.tei}{fixed}`{attributes} | `{row.html}` | {' '.join(row.editors)} |"
        )
    return "\n".join(lines)


def test_the_markup_page_holds_the_element_table():
    assert markup_table() in (ROOT / "docs/markup.md").read_text()


def test_every_link_of_the_manual_leads_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.parametrize("domain", ["django", "djangojs"])
def test_the_french_catalogue_is_complete_and_compiled(domain):
    path = ROOT / "locale/fr/LC_MESSAGES" / domain
    with path.with_suffix(".po").open("rb") as po, path.with_suffix(".mo").open("rb") as mo:
        written, compiled = (
            sorted(
                tuple(message.string) if message.pluralizable else (message.string,)
                for message in catalogue
                if message.id
            )
            for catalogue in (read_po(po), read_mo(mo))
        )
    assert written == compiled  # an empty or fuzzy translation is not compiled
