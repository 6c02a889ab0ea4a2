"""The manual keeps up with the code."""

import re
from pathlib import Path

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
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_architecture_page_names_every_package():
    page = (ROOT / "docs/architecture.md").read_text()
    tops = ("adele", "dossiers", "exports", "teaching", "vocabularies")
    packages = {path.parent for top in tops for path in (ROOT / top).rglob("__init__.py")}
    unnamed = [each for each in packages if f"{each.name}/" not in page]
    assert [each for each in unnamed if each.name not in ("commands", "migrations")] == []
