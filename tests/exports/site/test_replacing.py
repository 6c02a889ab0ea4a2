import pytest

from exports.site.replacing import INVENTORY, replacing_copy_in


def export(folder, *names, content="copy"):
    with replacing_copy_in(folder) as scratch:
        for name in names:
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_text(content)


def contents(folder):
    files = (each for each in folder.rglob("*") if each.is_file() and each.name != INVENTORY)
    return {each.relative_to(folder).as_posix(): each.read_text() for each in files}


def test_only_the_last_copys_files_are_deleted(tmp_path):
    export(tmp_path, "index.html", "dossiers/1/index.html", "dossiers/2/parts/1/index.html")
    (tmp_path / "dossiers/1/notes.txt").write_text("mine")
    export(tmp_path, "index.html", content="new")
    assert contents(tmp_path) == {"index.html": "new", "dossiers/1/notes.txt": "mine"}
    assert not (tmp_path / "dossiers/2").exists()


@pytest.mark.parametrize("name", ["index.html", "messages.js"])
def test_someone_elses_file_is_not_overwritten(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(FileExistsError, match=f"{name} is not from an earlier copy"):
        export(tmp_path, "index.html", "messages.js")
    assert contents(tmp_path) == {name: "mine"}


def test_an_export_that_fails_leaves_the_last_copy(tmp_path):
    export(tmp_path, "index.html")
    with pytest.raises(FileExistsError):
        export(tmp_path, "index.html", "index.html/no-folder", content="new")
    assert contents(tmp_path) == {"index.html": "copy"}


def test_what_a_killed_export_left_is_not_published(tmp_path):
    (tmp_path / ".adele-partial").mkdir()
    (tmp_path / ".adele-partial/withdrawn.html").write_text("old")
    export(tmp_path, "index.html")
    assert contents(tmp_path) == {"index.html": "copy"}


def test_an_inventory_deletes_nothing_outside_its_folder(tmp_path):
    (outside := tmp_path / "thesis.txt").write_text("mine")
    export(folder := tmp_path / "copy", "index.html")
    (folder / "link").symlink_to(tmp_path)
    (folder / INVENTORY).write_text(f"index.html\n../thesis.txt\n{outside}\nlink/thesis.txt\n..\n")
    export(folder, "index.html")
    assert outside.read_text() == "mine"
