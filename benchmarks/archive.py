"""The ZIP of 10,000 dossiers: how soon it starts, and whether memory grows as it goes."""

import resource
import time
from random import Random

from benchmarks import texts
from benchmarks.scratch import scratch_site

COUNT = 10_000


def _fill() -> None:
    """Straight into the tables: only what an export and a list read."""
    from dossiers.models import Dossier, Event, Listing, Text

    random = Random(1)
    for start in range(1, COUNT, 100):
        keys = range(start, start + 100)
        Dossier.objects.bulk_create(
            Dossier(pk=key, number=key, title=f"Acte {key}", is_published=True, published_on="2020")
            for key in keys
        )
        Text.objects.bulk_create(
            Text(
                dossier_id=key,
                kind=kind,
                tei="".join(f"<l>{line}</l>" for line in texts.lines(random, 35)),
            )
            for key in keys
            for kind in ("transcription", "translation")
        )
        Listing.objects.bulk_create(
            Listing(pk=key, card={}, keys=[key, "", 0, 0, 0, 0, 0], facets={}) for key in keys
        )
    Event.objects.create()


def main() -> None:
    with scratch_site():
        from django.test import Client

        _fill()
        start, size = time.perf_counter(), 0
        response = Client(HTTP_HOST="localhost").get("/dossiers.zip")
        print("| Dossiers sent | Seconds | MB sent | Peak memory, MB |\n|---|---|---|---|")
        for count, piece in enumerate(response, 1):
            size += len(piece)
            if count in (1, 1000, COUNT):
                peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
                print(f"| {count} | {time.perf_counter() - start:.1f} | {size // 10**6} | {peak} |")


if __name__ == "__main__":
    main()
