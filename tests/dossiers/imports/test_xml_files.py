"""XML as editors save it."""

import re
import unicodedata

import pytest

from dossiers.markup import plain_line
from tests.factories import older_tei, read_as, refusal, transcribed

pytestmark = pytest.mark.django_db

LINES = (
    "<l>L’évêque\u00a0: om<ex>n</ex>ibus &amp; <choice><abbr>dns</abbr><expan>dominus</expan></choice></l>"
    '<l>ca<subst><del>r</del><add>s</add></subst>trum neces<lb break="no"/>sitate</l>'
)
CLEAN = older_tei(transcribed(LINES), title="1248. Acte d’été").decode()
DECLARATION, BODY = CLEAN.split("\n", 1)


def declared(name, codec=None):
    return CLEAN.replace("UTF-8", name).encode(codec or name, "xmlcharrefreplace")


def with_doctype(doctype, old, new):
    return f"{DECLARATION}<!DOCTYPE TEI {doctype}>{BODY.replace(old, new)}".encode()


FORMS = {
    **{
        name: declared(name)
        for name in (
            "ISO-8859-1",
            "ISO-8859-15",
            "windows-1252",
            "macintosh",
            "US-ASCII",
            "UTF-16",
            "UTF-16BE",
            "UTF-32",
        )
    },
    "converted, with its old declaration": declared("ISO-8859-1", "utf-8"),
    "saved as Unicode by Notepad": CLEAN.encode("utf-16"),
    "mark": CLEAN.encode("utf-8-sig"),
    "blank line": f"\r\n \r\n{CLEAN}".encode("utf-8-sig"),
    "blank line in UTF-16": f"\n{CLEAN}".encode("utf-16"),
    "no declaration": BODY.encode(),
    "prefix": re.sub(r"<(/?)(?=\w)", r"<\1tei:", CLEAN).replace("xmlns=", "xmlns:tei=").encode(),
    "no namespace": re.sub(' xmlns="[^"]*"', "", CLEAN).encode(),
    "comment": CLEAN.replace("ibus", "ib<!-- &quid; -->us").encode(),
    "instructions": CLEAN.replace("<TEI", '<?xml-model href="x.rng"?><TEI')
    .replace("ibus", "ib<?oxy a?>us")
    .encode(),
    "cdata": CLEAN.replace("ibus &amp;", "ib<![CDATA[us &]]>").encode(),
    "html entities": with_doctype(
        'SYSTEM "http://127.0.0.1:9/tei.dtd"', "êque\u00a0", "&ecirc;que&nbsp;"
    ),
    "own entities": with_doctype(
        '[<!ENTITY ev "&eacute;vêque"> <!ENTITY % iso SYSTEM "iso.ent"> %iso; ]', "évêque", "&ev;"
    ),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "one line": re.sub(r"\n\s*", "", CLEAN).encode(),
    "indented": re.sub(r"(<(?:l|abbr|expan|del|add|lb[^>]*|/choice|/subst)>)", r"\n      \1", CLEAN)
    .replace('"no"/>', '"no"/>\n ')
    .encode(),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_gives_what_the_clean_one_gives(form):
    assert read_as({"7.XML": FORMS[form]}) == read_as({"7.xml": CLEAN.encode()})


def test_a_word_stays_whole_across_its_markup_and_its_line_break():
    (found,) = read_as({"7.xml": FORMS["indented"]})
    assert plain_line(found.texts["transcription"]).endswith(
        "omnibus & dominus carstrum necessitate"
    )
    assert '<lb break="no"/>' in found.texts["transcription"]


LAUGHS = '<!ENTITY a0 "ha">' + "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (with_doctype(f"[{LAUGHS}]", "ibus", "&a9;"), "holds another entity"),
        (with_doctype(f'[<!ENTITY a "{"x" * 10_000}">]', "ibus", "&a;" * 200), "too much text"),
        (
            with_doctype('[<!ENTITY x SYSTEM "secret.txt">]', "ibus", "&x;"),
            "&x; stands for another file",
        ),
        (
            with_doctype('SYSTEM "tei.dtd"', "ibus", "&quid;"),
            "Line 10: The entity &quid; is neither",
        ),
        (declared("UTF-8", "cp1252"), "Line 5: A character is not in the file's encoding, UTF-8"),
        (declared("klingon", "ascii"), "“klingon” is not known"),
    ],
    ids=range(6),
)
def test_a_file_is_refused_with_its_cause(data, cause):
    assert cause in refusal({"7.xml": data})


def test_a_dtd_on_the_servers_disk_is_never_opened(tmp_path):
    (tmp_path / "tei.dtd").write_text("<!not a DTD")
    naming_it = with_doctype(f'SYSTEM "{tmp_path}/tei.dtd"', "", "")
    assert read_as({"7.xml": naming_it}) == read_as({"7.xml": CLEAN.encode()})
