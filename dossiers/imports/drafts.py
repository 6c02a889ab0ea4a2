"""Makes a draft from a manifest's record, and remembers which manifest it came from."""

from dataclasses import replace

from django.contrib.auth.models import User

from dossiers.editing import publishing
from dossiers.editing.changes import changing
from dossiers.images.ingest import digest_of
from dossiers.messages import Notices
from dossiers.models import Dossier
from dossiers.models.dossier import edits_everything
from dossiers.records import DossierRecord
from dossiers.storage.loader import store

_SLOTS = ("manifest-id", "manifest-url")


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


def make_draft(record: DossierRecord, author: User | None, notices: Notices) -> Dossier:
    dossier = Dossier(number=record.number or 0)
    with changing(dossier, author=author, by_hand=False):
        store(dossier, replace(record, is_published=False), notices)
        if record.is_published:
            publishing.publish(dossier, incomplete=True)
        if author and not edits_everything(author):
            dossier.assignees.add(author)
    return dossier
