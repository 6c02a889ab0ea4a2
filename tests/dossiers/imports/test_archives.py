"""Folders and ZIP archives, as they come."""

import pytest

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from tests.factories import image, older_tei, read_as, record, refusal, run_import, zipped

pytestmark = pytest.mark.django_db

FILES = {"7.xml": older_tei(), "7.jpg": image(), "table.csv": b"No,Cote\n7,H 1"}
CLUTTER = dict.fromkeys(
    [
        "__MACOSX/Été/._7.xml",
        "Été/.DS_Store",
        "Thumbs.db",
        ".git/8.xml",
        "7.xml~",
        "7.xml.bak",
        "#7.xml#",
        "~$table.xlsx",
    ],
    older_tei(number=8),
)
OTHERS = {
    "memo.md": b"# Memo, TEI",
    "notes.rtf": rb"{\rtf1 x}",
    "page.html": b"<html><p>TEI<br></html>",
    "lettre.docx": zipped({"[Content_Types].xml": b"<T/>", "word/media/7.jpg": image(9, 9)}),
    "base.sqlite": b"SQLite format 3\0",
    "schema.odd": older_tei(number=9),
}
NESTED = {f"Été/dossiers/{name}": data for name, data in FILES.items()}


@pytest.mark.parametrize(
    "members",
    [
        NESTED | CLUTTER | OTHERS,
        {"inner.zip": zipped(FILES)},
        {name.replace("/", "\\"): data for name, data in NESTED.items()},
    ],
    ids=["cluttered", "within another", "backslashes"],
)
def test_an_archive_gives_what_its_files_give(members):
    assert read_as({"ALBUM.ZIP": zipped(members)}) == read_as(FILES)


def test_a_folder_gives_what_its_files_give_and_lists_those_that_it_skips(tmp_path):
    (clean,) = read_as(FILES)
    for name, data in (NESTED | CLUTTER | OTHERS).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(data)
    report = import_files(find_files([tmp_path]), Options())
    assert record(7) == clean
    assert {each.subject.rpartition("/")[2]: each.outcome for each in report.entries} == {
        "Dossier 7 (7.xml)": "created",
        **dict.fromkeys(OTHERS, "skipped"),
    }


@pytest.mark.parametrize("written", ["e\u0301te\u0301".encode(), "été.".encode("cp850") + b"..."])
def test_accented_names_are_shown_as_they_were_typed(written):
    (entry,) = run_import({"a.zip": zipped({"XXXXXXX": b"?"}).replace(b"XXXXXXX", written)}).entries
    assert entry.subject.rstrip(".") == "a.zip/été"


@pytest.mark.parametrize("name", ["memo.md", "lettre.docx"])
def test_a_file_that_is_not_read_is_refused_if_it_was_named(name):
    assert "This is not a TEI" in refusal({name: OTHERS[name]})


@pytest.mark.parametrize("path", ["../7.xml", "a/../../7.xml", "/7.xml", "..\\7.xml", "C:\\7.xml"])
def test_a_path_that_climbs_out_refuses_its_archive(path):
    assert "climbs out" in refusal(
        {"a.zip": zipped({"8.xml": older_tei(number=8), path: older_tei()})}
    )
