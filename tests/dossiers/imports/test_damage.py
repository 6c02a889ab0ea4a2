"""A damaged file gives a dossier or a named refusal: never a traceback, nor half a dossier."""

from pathlib import Path

import pytest
from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from dossiers import specimens
from dossiers.models import Dossier, Version
from tests.dossiers.imports.charters import MANUSCRIPT, atom, cei, tei
from tests.dossiers.imports.test_table_files import FORMS
from tests.factories import exported, image, manifest, older_tei, run_import, transcribed, zipped

OLDER = older_tei(
    transcribed("<l>Ego <term n='note'>comes</term></l>")
    + '<div type="facsimile"><seg rend="1,2,30,40">Ego comes</seg></div>'
    + '<div type="speech"><seg ana="salut">Ego<note type="speech">x</note></seg></div>'
)
ALTO = b"""<alto><Description><fileName>7.jpg</fileName></Description><Layout><Page WIDTH="80" HEIGHT="50">
<TextLine HPOS="1" VPOS="2" WIDTH="30" HEIGHT="9"><String CONTENT="Ego"/></TextLine></Page></Layout></alto>"""
SEEDS = {
    "export.xml": (Path(specimens.__file__).parent / "9002.xml").read_bytes(),
    "older.xml": OLDER,
    "tei.xml": tei(source=MANUSCRIPT).encode(),
    "cei.xml": atom(cei()).encode(),
    "alto.xml": ALTO,
    "table.csv": FORMS["semicolon"],
    "table.xlsx": FORMS["xlsx"],
    "manifest.json": manifest("https://images.example/1.jpg"),
    "album.zip": zipped({"7.xml": OLDER, "7.png": image(8, 8, ".png")}),
}
SCRAPS = [
    "",
    " ",
    "0",
    "-1",
    "9" * 30,
    "#",
    "x" * 600,
    '"',
    "\n",
    "é",
    "1300-02-30",
    "../",
    "null",
    "[]",
    "&",
]


def with_bytes_damaged(random, data):
    start = random.randrange(len(data))
    end = random.choice([start, start + 1, start + 20, len(data)])
    return (
        data[:start]
        + random.choice([random.randbytes(1), random.choice(SCRAPS).encode()])
        + data[end:]
    )


def with_tree_damaged(random, data):
    """It is still well formed, so that the readers behind the parser are reached."""
    root = etree.fromstring(data)
    for _time in range(random.randint(1, 4)):
        elements = list(root.iterdescendants(etree.Element)) or [root]
        one, other = random.choice(elements), random.choice(elements)
        match random.randrange(5):
            case 0 if one is not root:
                one.getparent().remove(one)
            case 1:
                one.tag = other.tag
            case 2 if one.attrib:
                one.set(random.choice(one.keys()), random.choice(SCRAPS))
            case 3 if one not in (other, *other.iterancestors()):
                other.append(one)
            case _:
                one.text = random.choice(SCRAPS)
    return etree.tostring(root)


@pytest.mark.django_db
@pytest.mark.parametrize("name", SEEDS)
@settings(max_examples=25)
@given(random=st.randoms(use_true_random=True))
def test_a_damaged_file_gives_a_whole_dossier_or_a_named_refusal(name, random):
    is_tree = name.endswith(".xml") and random.random() < 0.7
    damaged = (with_tree_damaged if is_tree else with_bytes_damaged)(random, SEEDS[name])
    with transaction.atomic():
        entries = run_import({name: damaged}).entries
        assert entries
        assert all(each.cause for each in entries if each.outcome == "refused")
        created = {each.number for each in entries if each.outcome == "created"}
        assert created == {each.number for each in Dossier.objects.all()}
        assert created == {each.dossier.number for each in Version.objects.all()}
        assert all(etree.fromstring(exported(number)) is not None for number in created)
        transaction.set_rollback(True)
