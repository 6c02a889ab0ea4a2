"""Joins images, local or remote, to the pages of a record."""

import re
from dataclasses import dataclass, replace

from dossiers.imports.readers.iiif.manifests import Manifest
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Image
from dossiers.records import FACSIMILE, PLATE, PageRecord
from dossiers.records.geometry import with_provisional_size
from dossiers.records.shapes import RECTANGLE
from dossiers.storage.page_images import with_local_image

Pages = tuple[PageRecord, ...]

_IMAGE_NAME = re.compile(
    r"(?P<number>[0-9]+)(?:-(?:(?P<plate>faxexternes?)|fax))?(?:(?(plate)-?|(?:-|(?<=x)))(?P<rank>[1-9][0-9]{0,2}))?\.\w+",
    re.IGNORECASE,
)


@dataclass(frozen=True, order=True)
class Slot:
    """The first facsimile page of a dossier, or its second plate."""

    kind: str
    rank: int

    def __str__(self) -> str:
        return f"{self.kind}-{self.rank}"


def slot_named(file_name: str) -> tuple[str, Slot] | None:
    """The dossier number and slot of `20.jpg`, `53-fax.jpg`, `109-2.jpg`, `9-faxexternes.jpg`."""
    found = _IMAGE_NAME.fullmatch(file_name)
    if not found:
        return None
    return found["number"], Slot(PLATE if found["plate"] else FACSIMILE, int(found["rank"] or 1))


def digest_at(pages: Pages, slot: Slot) -> str:
    """The hash of the local image that is in this slot, if there is one."""
    own = [page.digest for page in pages if page.kind == slot.kind]
    return "".join(own[slot.rank - 1 : slot.rank])


def with_image(pages: Pages, slot: Slot, image: Image) -> Pages:
    pages, index = with_slot(pages, slot)
    return (*pages[:index], with_local_image(pages[index], image), *pages[index + 1 :])


def with_manifest(pages: Pages, manifest: Manifest) -> Pages:
    """The pages with the manifest's images. A page keeps a local image that it has."""
    for rank, canvas in enumerate(manifest.canvases, 1):
        pages, index = with_slot(pages, Slot(FACSIMILE, rank))
        page = pages[index]
        page = replace(
            page,
            rights=canvas.rights or page.rights,
            attribution=canvas.attribution or page.attribution,
        )
        if not page.digest:
            page = replace(page, image_url=canvas.image.url, service_url=canvas.image.service)
        pages = (*pages[:index], page, *pages[index + 1 :])
    return pages


def with_images_of(pages: Pages, stored: Pages) -> Pages:
    """The pages with the images of the `stored` ones, for a file that names no image."""
    for kind in (FACSIMILE, PLATE):
        for rank, old in enumerate((page for page in stored if page.kind == kind), 1):
            if old.digest or old.image_url:
                pages, index = with_slot(pages, Slot(kind, rank))
                page = with_provisional_size(
                    replace(old, key=pages[index].key, zones=pages[index].zones)
                )
                pages = (*pages[:index], page, *pages[index + 1 :])
    return pages


def with_slot(pages: Pages, slot: Slot) -> tuple[Pages, int]:
    """The pages, with blank ones added until `slot` is among them, and its index."""
    while len(indexes := [i for i, page in enumerate(pages) if page.kind == slot.kind]) < slot.rank:
        blank = PageRecord(1 + max((page.key for page in pages), default=0), slot.kind)
        at = len(pages) if slot.kind == PLATE else indexes[-1] + 1 if indexes else 0
        pages = (*pages[:at], with_provisional_size(blank), *pages[at:])
    return pages, indexes[slot.rank - 1]


def report_odd_zones(pages: Pages, notices: Notices) -> None:
    for page in pages:
        odd = []
        for zone in page.zones:
            left, top, right, bottom = bounds = zone.outline.bounds
            upside_down = zone.outline.shape == RECTANGLE and bounds != zone.outline.coordinates
            # A hand-drawn outline often strays a little over the edge.
            stray = max(-left, -top, right - page.width, bottom - page.height)
            if (
                upside_down
                or min(zone.outline.coordinates) < 0
                or stray > max(page.width, page.height) / 50
            ):
                numbers = zone.outline.coordinates
                odd.append(f"({','.join(map(str, numbers[:6]))}{'…' * (len(numbers) > 6)})")
        if odd:
            notices.add(
                _("Zones that are reversed or leave their image were kept as they are: %(zones)s."),
                zones=" ".join(odd[:5]) + "…" * (len(odd) > 5),
            )


def report_resized(stored: Pages, pages: Pages, notices: Notices) -> None:
    before = {
        (page.key, page.zones): page for page in stored if page.zones and not page.provisional
    }
    for page in pages:
        old = before.get((page.key, page.zones))
        if old and (old.width, old.height) != (page.width, page.height):
            notices.add(
                _(
                    "An image has changed size, and its zones have not. To scale them, restore the"
                    " last version and replace the image in the admin."
                )
            )
