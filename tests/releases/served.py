"""Prints what the site of `make_site.py` answers over HTTP, and leaves it unchanged.

It is also run inside earlier releases, so it uses only their routes and models.
"""

import hashlib
import json

from django.db import transaction
from django.test import Client
from lxml import html
from rest_framework.authtoken.models import Token

from dossiers.models import Deletion, Dossier, Image

TEXTS = ("transcription", "translation", "regeste", "speech", "facsimile")
ROWS = ("speech-parts", "alignments", "commentaries", "pages", "zones")


def client(**headers):
    return Client(HTTP_HOST="localhost", headers=headers)


def digest(data):
    return hashlib.sha256(data).hexdigest()[:16]


def dossier(number):
    script = client(Authorization=f"Token {Token.objects.get().key}")
    routes = ("", *(f"texts/{kind}/" for kind in TEXTS), *(f"{name}/" for name in ROWS))
    return {route: script.get(f"/api/dossiers/{number}/{route}").json() for route in routes}


def citations():
    """Each version's TEI, as the public gets it."""
    for each in Dossier.objects.all():
        for version in range(1, each.version + 1):
            reply = client().get(url := f"/dossiers/{each.number}.xml?version={version}")
            yield url, digest(reply.content) if reply.status_code == 200 else reply.status_code


def logged_in(name):
    browser = client()
    browser.post("/admin/login/", {"username": name, "password": "password"})
    return browser


def recovered():
    deletion = Deletion.objects.get()
    logged_in("editor").post("/admin/dossiers/dossier/deleted/", {"deletion": deletion.pk})
    found = dossier(deletion.number)
    del found[""]["updated_at"]
    for row in (*found["alignments/"], *found["commentaries/"]):
        del row["id"]  # the database gives these anew
    return found


def served():
    search = html.fromstring(client().get("/dossiers/?q=et").content)
    return {
        "dossiers": {str(each.number): dossier(each.number) for each in Dossier.objects.all()},
        "citations": dict(citations()),
        "found": sorted({*search.xpath("//*[@class='dossier-card']//h2/a/@href")}),
        "images": {each.digest: digest(each.file.read()) for each in Image.objects.all()},
        "may import": {
            name: logged_in(name).get("/admin/dossiers/dossier/import/").status_code
            for name in ("admin", "editor", "contributor")
        },
        "recovered": recovered(),
    }


if __name__ == "__main__":
    with transaction.atomic():
        print(json.dumps(served()))
        transaction.set_rollback(True)
