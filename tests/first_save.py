"""Run by `.ci/installs` with the address of an empty site: saves a dossier in its admin."""

import re
import sys

import httpx
from lxml import html

browser = httpx.Client(
    base_url=sys.argv[1],
    follow_redirects=True,
    timeout=120,
    transport=httpx.HTTPTransport(retries=8),  # the server may still be starting
)


def submit(path, form_id, **typed):
    page = browser.get(path).raise_for_status().text
    for file in re.findall(r'"(/static/[^"]+\.(?:css|js))"', page):
        browser.get(file).raise_for_status()
    fields = dict(html.fromstring(page).get_element_by_id(form_id).form_values())
    return browser.post(path, data=fields | typed).raise_for_status()


submit("/admin/login/?next=/admin/", "login-form", username="admin", password="password")
submit("/admin/dossiers/dossier/add/", "dossier_form", title="Un premier acte")
assert "Un premier acte" in browser.get("/dossiers/1.xml").text
assert "Un premier acte" in browser.get("/dossiers/1/").text
browser.get("/static/vendor/leaflet/leaflet.js").raise_for_status()
