"""Prints what today's admin makes of the history and review states of a release's site."""

import json

from django.contrib.auth.models import User
from django.test import Client
from django.utils import translation

from dossiers.history.timeline import entries
from dossiers.models import Contributor, Dossier

client = Client(HTTP_HOST="localhost")
client.force_login(User.objects.get(username="editor"))
home = client.get("/admin/").context_data
histories = {each: entries(each, each.activities.all()) for each in Dossier.objects.all()}
with translation.override("en"):
    seen = {
        "to review": [str(dossier) for dossier, _activity in home["to_review"].rows],
        "history": [each.sentence for each in histories[Dossier.objects.get(number=9001)]],
        "versions left out": sum(
            dossier.versions.count() - sum(len(each.versions) for each in history)
            for dossier, history in histories.items()
        ),
        "addresses that may change": [
            each.slug for each in Contributor.objects.filter(was_public=False)
        ],
    }
print(json.dumps(seen))
