"""Texts point at the dossier's plates and speech parts. When one goes, its pointers go too."""

from collections.abc import Iterator

from django.db import models

from dossiers.markup import Shape, tei
from dossiers.markup.canonical import canonical
from dossiers.markup.nodes import Content, Node, rewrite
from dossiers.messages import Notices
from dossiers.models import Commentary, Dossier, SpeechPart, Text, Zone
from dossiers.models.fields import TeiField
from dossiers.records import DossierRecord


def drop_dangling_pointers(dossier: Dossier, record: DossierRecord) -> bool:
    """Remove links to plates and parts that are gone, and return whether there were any.

    The words of a link stay, so no passage moves.
    """
    written = "".join(record.fragments())
    if "#page-" not in written and "#part-" not in written:
        return False
    targets = {f"#page-{page.key}" for page in record.pages}
    targets |= {f"#part-{part.key}" for part in record.speech_parts}
    dropped = False
    for row in _rows(dossier):
        for column in row._meta.fields:
            if isinstance(column, TeiField):
                stored = getattr(row, column.name)
                if (kept := _without_dangling(stored, column.shape, targets)) != stored:
                    _store(row, column, kept)
                    dropped = True
    return dropped


def _rows(dossier: Dossier) -> Iterator[models.Model]:
    yield dossier
    yield from Text.objects.filter(dossier=dossier)
    yield from Commentary.objects.filter(dossier=dossier)
    yield from SpeechPart.objects.filter(dossier=dossier)
    yield from Zone.objects.filter(page__dossier=dossier)


def _without_dangling(fragment: str, shape: Shape, targets: set[str]) -> str:
    def keep(node: Node) -> Content:
        if node.kind in ("plate", "part_link") and targets.isdisjoint(node.attrs.values()):
            return node.children
        return (node,)

    if '="#pa' not in fragment:
        return fragment
    content = tei.load(fragment)
    kept = rewrite(content, keep)
    return fragment if kept == content else tei.dump(canonical(kept, shape, Notices()))


def _store(row: models.Model, column: TeiField, fragment: str) -> None:
    if fragment or column.blank:
        setattr(row, column.name, fragment)
        row.save(update_fields=[column.name])
    else:
        row.delete()
