"""Makes a draft of a IIIF manifest."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from django.contrib.auth.models import User

from dossiers import markup, publishing
from dossiers.changes import changing
from dossiers.dates import Dating, read_label
from dossiers.images.ingest import digest_of
from dossiers.imports.geometry import with_provisional_size
from dossiers.imports.loader import store
from dossiers.imports.manifests import Manifest
from dossiers.imports.sizes import Size
from dossiers.messages import InputError, Notices
from dossiers.models import Dossier
from dossiers.models.dossier import edits_everything
from dossiers.records import DossierRecord, PageRecord, PressmarkRecord, TermRef

_SLOTS = ("manifest-id", "manifest-url")
_LABELS = {
    "title": ("titre", "title"),
    "date": ("date", "date statement", "datation", "date of origin", "date de creation"),
    "institution": ("lieu de conservation", "holding institution", "repository", "institution"),
    "pressmark": ("cote", "shelfmark", "shelf mark", "call number", "pressmark"),
}


def made_from(*addresses: str) -> Dossier | None:
    """The dossier that the manifest with one of these addresses has already given."""
    digests = [_digest(address) for address in addresses if address]
    return Dossier.objects.filter(sources__slot__in=_SLOTS, sources__digest__in=digests).first()


def remember(dossier: Dossier, manifest_id: str, url: str = "") -> None:
    for slot, address in zip(_SLOTS, (manifest_id, url), strict=True):
        if address:
            dossier.sources.update_or_create(slot=slot, defaults={"digest": _digest(address)})


def _digest(address: str) -> str:
    return digest_of(address.strip().split("://", 1)[-1].encode(errors="replace"))


def record_of(manifest: Manifest, sizes: Sequence[Size | None] = ()) -> DossierRecord:
    """With what its metadata plainly gives."""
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


def make_draft(record: DossierRecord, author: User | None, notices: Notices) -> Dossier:
    dossier = Dossier(number=record.number or 0)
    with changing(dossier, author=author, by_hand=False):
        store(dossier, replace(record, is_published=False), notices)
        if record.is_published:
            publishing.publish(dossier, incomplete=True)
        if author and not edits_everything(author):
            dossier.assignees.add(author)
    return dossier
