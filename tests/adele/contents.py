"""What a site holds, as its users would see it. Run in the site's own process."""

import hashlib
import json

from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.test import Client
from rest_framework.authtoken.models import Token

from dossiers.history.restoring import record_in
from dossiers.models import Deletion, Dossier, Image, Version
from dossiers.storage.snapshots import snapshot
from exports.tei import export_tei
from tests.factories import page_of


def digest(data):
    return hashlib.sha256(data).hexdigest()[:16]


def stored():
    """What no later release may change."""
    return {
        "dossiers": {
            str(each.number): [
                each.version,
                each.is_published,
                digest(repr(sorted(snapshot(each).texts.items())).encode()),
                snapshot(each).mark_count,
            ]
            for each in Dossier.objects.all()
        },
        "history": [
            [
                record_in(each).number,
                each.number,
                each.author_name,
                each.made_at.isoformat(),
                digest(each.tei),
            ]
            for each in Version.objects.order_by("pk")
        ],
        "deleted": [each.number for each in Deletion.objects.all()],
        "images": {each.digest: digest(each.file.read()) for each in Image.objects.all()},
        "logins": {
            each.username: [
                bool(authenticate(username=each.username, password="password")),
                each.has_perm("dossiers.publish_dossier"),
            ]
            for each in User.objects.all()
        },
        "tokens": [[each.user.username, digest(each.key.encode())] for each in Token.objects.all()],
    }


def print_contents():
    client = Client(HTTP_HOST="localhost")
    tile = client.get(
        f"/iiif/images/{Image.objects.filter(pages__dossier__is_published=True).earliest('pk').digest}/0,0,99,99/max/0/default.jpg"
    )
    served = {
        "exports": {
            str(each.number): digest(export_tei(snapshot(each))) for each in Dossier.objects.all()
        },
        "found": page_of(client.get("/dossiers/?q=et")).xpath(
            "//*[@class='dossier-card']//h2/a/@href"
        ),
        "tile": [tile.status_code, digest(tile.content)],
    }
    print(json.dumps({"stored": stored(), "served": served}))
