"""A dossier's notice and pages, from what a manifest says."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from dossiers import markup
from dossiers.dates import Dating, read_label
from dossiers.imports.readers.iiif.manifests import Manifest
from dossiers.imports.readers.iiif.sizes import Size
from dossiers.messages import InputError
from dossiers.records import DossierRecord, PageRecord, PressmarkRecord, TermRef
from dossiers.records.geometry import with_provisional_size

_LABELS = {
    "title": ("titre", "title"),
    "date": ("date", "date statement", "datation", "date of origin", "date de creation"),
    "institution": ("lieu de conservation", "holding institution", "repository", "institution"),
    "pressmark": ("cote", "shelfmark", "shelf mark", "call number", "pressmark"),
}


def record_of(manifest: Manifest, sizes: Sequence[Size | None] = ()) -> DossierRecord:
    """The record of a new dossier, with the metadata whose meaning is certain."""
    said = {
        name: next(filter(None, map(manifest.metadata.get, labels)), "")
        for name, labels in _LABELS.items()
    }
    institution, pressmark = said["institution"][:300], said["pressmark"]
    pressmark = (pressmark.removeprefix(f"{institution}, ") if institution else pressmark)[:300]
    pages = []
    for key, canvas in enumerate(manifest.canvases, 1):
        page = PageRecord(
            key, label=canvas.label, rights=canvas.rights, attribution=canvas.attribution
        )
        page = replace(page, image_url=canvas.image.url, service_url=canvas.image.service)
        if size := sizes[key - 1] if sizes else None:
            page = replace(page, width=size[0], height=size[1], provisional=False)
        pages.append(with_provisional_size(page))
    return DossierRecord(
        title=markup.text_to_tei(manifest.label or said["title"]),
        subtitle=markup.text_to_tei(
            said["title"] if manifest.label not in ("", said["title"]) else ""
        ),
        date=_dating(said["date"]),
        institution=TermRef(label=institution) if institution else None,
        pressmarks=(PressmarkRecord(pressmark),) if pressmark else (),
        pages=tuple(pages),
    )


def _dating(label: str) -> Dating:
    """Catalogues write `179.` or `12..` for a decade or a century: neither is that year."""
    with suppress(InputError):
        if not re.search(r"(?<![0-9])[0-9]{2,3}[.?-]+(?![0-9])", label):
            return Dating(label, read_label(label))
    return Dating()
