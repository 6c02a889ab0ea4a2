import pytest

from exports.site.addresses import address_of


@pytest.mark.parametrize(
    ("url", "file"),
    [
        ("/", "index.html"),
        ("/dossiers/7", "dossiers/7/index.html"),
        ("/dossiers/7/?q=salutem#text", "dossiers/7/index.html"),
        ("/dossiers/?page=1&sort=date", "dossiers/index.html"),
        ("/dossiers/?view=table&page=2", "dossiers/view-table/page-2.html"),
        ("/dossiers/?language=la&sort=title", "dossiers/language-la/index.html"),
        ("/dossiers/?to=1300&from=1201", "dossiers/from-1201/to-1300/index.html"),
    ],
)
def test_a_page_is_a_named_file(url, file):
    assert address_of(url).file == file


@pytest.mark.parametrize(
    "url",
    [
        "/dossiers/?language=la&language=fr",
        "/dossiers/?language=la&type=prince",
        "/dossiers/?from=1248&to=1248",
        "/dossiers/7.xml?version=1",
        "/dossiers/7/practice/",
        "/dossiers/7/?version=1",
        "/classes/",
        "/static/%2e%2e/manage.py",
        "/nowhere",
    ],
)
def test_what_needs_the_server_has_no_file(url):
    assert address_of(url) is None


def test_names_that_differ_have_different_files_on_any_disk():
    keys = ["jean", "Jean", "jéan", "../jean", "Ἰωάννης", "Ἰάκωβος", "j" * 300, "j" * 301]
    files = [address_of(f"/indexes/persons/entry/?key={key}").file for key in keys]
    assert len({file.lower() for file in files}) == len(keys)
    assert all(file.isascii() and len(file) < 100 and ".." not in file for file in files)
