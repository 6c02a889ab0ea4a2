"""Fills an empty site with the specimens and some history, through the admin and the API.

It is run inside the release that is being recorded.
"""

from django.contrib.auth.models import Group, User
from lxml import html
from rest_framework.authtoken.models import Token
from rest_framework.test import APIClient

from dossiers.models import Dossier, SiteText
from dossiers.specimens import load_specimens
from vocabularies.models import Institution


def client_of(name, group):
    user = User.objects.create_user(name, password="password", is_staff=True, last_name="Fictif")
    user.groups.add(Group.objects.get(name=group))
    client = APIClient(HTTP_HOST="localhost")
    client.force_login(user)
    return client


def done(response):
    assert response.status_code < 400, response.content
    return response


def admin_url(number, page):
    return f"/admin/dossiers/dossier/{Dossier.objects.get(number=number).pk}/{page}/"


def main():
    load_specimens()
    User.objects.create_superuser("admin", password="password")
    editor, contributor = client_of("editor", "Editors"), client_of("contributor", "Contributors")
    Token.objects.create(user=User.objects.get(username="editor"))

    # An edit that moves every mark, one that loses some, and the first brought back.
    url = "/api/dossiers/9001/texts/transcription/"
    text = editor.get(url).json()["tei"]
    done(editor.put(url, {"tei": f"<l>In nomine Domini.</l>{text}"}))
    done(editor.put(url, {"tei": text[: text.index("</l>") + 4]}))
    done(editor.post(admin_url(9001, "restore"), {"version": 3, "seen": 4}, "multipart"))
    assert Dossier.objects.get(number=9001).versions.first().restores == 3

    done(editor.patch("/api/dossiers/9002/", {"keywords": "cens ; « pré » & <vigne>"}))
    done(editor.put("/api/dossiers/9002/texts/regeste/", {"tei": "<p>Un œuvre\xa0: ꝑ.</p>"}))
    done(editor.patch("/api/dossiers/9003/", {"funder": "Un mécène inventé"}))
    done(editor.post(admin_url(9003, "delete"), {"post": "yes"}, "multipart"))

    draft = {"title": "Brouillon inventé", "date": "1300, 29 février", "languages": ["la"]}
    number = done(contributor.post("/api/dossiers/", draft)).json()["number"]
    done(contributor.put(f"/api/dossiers/{number}/texts/regeste/", {"tei": "<p>À revoir.</p>"}))
    form = html.fromstring(contributor.get(admin_url(number, "change")).text)
    values = form.get_element_by_id("dossier_form").form_values()
    sent = {name: value.removeprefix("\n") for name, value in values if "__prefix__" not in name}
    done(contributor.post(admin_url(number, "change"), {**sent, "_submit": "1"}, "multipart"))
    assert Dossier.objects.get(number=number).submitted_at

    institution = Institution.objects.filter(dossiers__number=9001).get()
    institution.label_fr += " (renommées)"
    institution.save()
    SiteText.objects.create(place="about", language="fr", title="À propos", tei="<p>Inventé.</p>")


if __name__ == "__main__":
    main()
