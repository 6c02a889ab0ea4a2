import json
import re

import pytest
from django.core.management import CommandError, call_command

from dossiers.imports.run import Options, import_files
from dossiers.models import Dossier
from tests.factories import image, manifest, record, run_import

pytestmark = pytest.mark.django_db


def fetch(*addresses):
    return import_files([], Options(), addresses=addresses).entries


def served(remote, name="a", width=800, height=528):
    remote.serve(f"/{name}/info.json", json.dumps({"width": width, "height": height}).encode())
    return {
        "id": f"{remote.url}/{name}/x.jpg",
        "type": "Image",
        "service": [{"id": f"{remote.url}/{name}", "type": "ImageService3"}],
    }


def pages():
    return [
        (re.sub("^http://[^/]*", "", page.image_url), page.width, page.height, page.provisional)
        for page in record(1).pages
    ]


def test_each_kind_of_body_gives_its_image_at_its_true_size_not_the_canvass(remote):
    remote.serve("/c/10,10,60,40/max/0/default.jpg", image(60, 40))
    bodies = [
        remote.serve("/plain.png", image(70, 30, ".png")),
        {"type": "Choice", "items": [served(remote, "a"), served(remote, "b")]},
        {
            "type": "SpecificResource",
            "source": served(remote, "c"),
            "selector": {"region": "10,10,60,40"},
        },
    ]
    fetch(f"  {remote.serve('/m', manifest(*bodies))} ")
    assert pages() == [
        ("/plain.png", 70, 30, False),
        ("/a/full/max/0/default.jpg", 800, 528, False),
        ("/c/10,10,60,40/max/0/default.jpg", 60, 40, False),
    ]


def test_metadata_is_taken_where_it_is_plain_and_html_gives_only_its_words(remote):
    said = {
        "Date": "1248",
        "Cote": "H 1",
        "Repository": "<b>Archives</b> <script>x()</script>fictives",
    }
    metadata = [
        {"label": {"none": [name]}, "value": {"none": [value]}} for name, value in said.items()
    ]
    fetch(remote.serve("/m", manifest(served(remote), label="A & <B", metadata=metadata)))
    dossier = record(1)
    assert (dossier.title, dossier.date.label, dossier.pressmarks[0].label) == (
        "A &amp; &lt;B",
        "1248",
        "H 1",
    )
    assert (dossier.institution.label, dossier.is_published) == ("Archives fictives", False)


def test_one_bad_address_stops_no_other_and_a_known_one_is_not_taken_twice(remote):
    good = remote.serve("/m", manifest(served(remote)))
    with pytest.raises(CommandError):
        call_command(
            "import_dossiers", remote.serve("/html", b"<html>"), f"{remote.url}/gone", good
        )
    assert [(entry.outcome, entry.number) for entry in fetch(good)] == [("unchanged", 1)]


def test_a_file_uses_no_network_and_a_list_of_addresses_does(remote):
    run_import({"m.json": manifest(served(remote))})
    assert (remote.asked, record(1).pages[0].provisional) == ([], True)
    run_import({"list.txt": remote.serve("/m", manifest(served(remote))).encode()})
    assert not record(2).pages[0].provisional


def test_the_admin_asks_which_pages_of_a_long_manuscript_to_keep(remote, admin_client):
    url, address = (
        "/admin/dossiers/dossier/manifests/",
        remote.serve("/m", manifest(*(served(remote, str(rank)) for rank in range(20)))),
    )
    assert len(admin_client.post(url, {"address": address}).json()["pages"]) == 20
    assert (
        admin_client.post(url, {"address": address, "pages": "3,4"}).json()["outcome"] == "created"
    )
    assert [page[0] for page in pages()] == [
        "/3/full/max/0/default.jpg",
        "/4/full/max/0/default.jpg",
    ]


def test_every_sample_gives_its_pages_and_absent_members_fail_one_by_one(remote, shared):
    def local(text):
        return re.sub(
            r"https?://(?!iiif\.io/api/(?:image/[123]/(?:level|context)|presentation/[23]/context)|library\.stanford)",
            f"{remote.url}/",
            text,
        )

    samples = {
        path.stem: local(path.read_text()) for path in (shared / "samples/iiif").glob("*.json")
    }
    urls = {}
    for name, text in samples.items():
        own = json.loads(text).get("id") or json.loads(text)["@id"]
        urls[name] = remote.serve(
            own.removeprefix(remote.url) + "/info.json" * name.startswith("info"), text.encode()
        )
    counts = {"v2-manifest-gallica": 5, "v2-manifest-bodleian": 1, "v2-manifest-adele-17": 1}
    counts |= {name: 1 for name in samples if name.startswith("v3") and "collection" not in name}
    entries = {name: fetch(urls[name])[0] for name in counts}
    assert {name: len(record(entry.number).pages) for name, entry in entries.items()} == counts
    gallica = record(entries["v2-manifest-gallica"].number)
    assert (gallica.institution.label, gallica.date.label) == (
        "Bibliothèque nationale de France",
        "",
    )
    assert record(entries["v3-cookbook-languages"].number).title == "La Mère de Whistler"
    outcomes = [entry.outcome for entry in fetch(urls["v2-collection-adele"])]
    assert [outcomes.count(each) for each in ("read", "unchanged", "refused")] == [1, 1, 112]
    for name in ("v2-collection-biblissima", "v3-cookbook-collection"):
        document = json.loads(samples[name])
        failed = [entry.subject for entry in fetch(urls[name]) if entry.outcome == "refused"]
        assert set(failed) == {
            each.get("id") or each["@id"] for each in document.get("items") or document["manifests"]
        }
    assert Dossier.objects.count() == len(counts)
