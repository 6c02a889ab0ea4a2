"""Run by `.ci/installs` with the address of a new site: fails unless all of it is served."""

import re
import sys
from urllib.request import Request, urlopen


def get(path, language="fr"):
    with urlopen(
        Request(sys.argv[1] + path, headers={"Accept-Language": language}), timeout=300
    ) as reply:
        return reply.read()


pages = b"".join(map(get, ["/", "/dossiers/9001/", "/admin/login/", "/api/docs/"])).decode()
assert "Vocabulaires" in pages
assert b"Vocabularies" in get("/", "en")
assert b"Vocabulaires" not in get("/", "en")
files = set(re.findall(r'"(/(?:static|iiif/images)/[^"]+\.(?:css|js|jpg|svg))"', pages))
assert {"/static/vendor/leaflet/leaflet.js", "/static/css/site.css"} < files
assert any(path.endswith(".jpg") for path in files)
for path in (
    *files,
    "/static/vendor/cardo/regular.woff2",
    "/static/vendor/ace/ace.js",
    "/static/tinymce/tinymce.min.js",
):
    assert get(path), path
assert b"adele-9002" in get("/dossiers/9002.xml")
assert get("/dossiers/9003.pdf").startswith(b"%PDF")
