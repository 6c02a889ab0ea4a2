"""Chooses the collection of each volume of an import."""

from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import ImportedSource
from dossiers.records import TermRef
from vocabularies.models import Collection
from vocabularies.spelling import fold

PLACEMENT = "placement"  # the slot of `ImportedSource` that keeps the title of an act's volume


class Collections:
    def __init__(self) -> None:
        self._new: set[str] = set()  # the folded titles of those that this import will make
        self._retitled: dict[int, str] = {}

    def known(self, key: int, title: str) -> TermRef:
        """The collection of a volume that is here. It follows the title, unless it was renamed."""
        home = Collection.objects.get(pk=key)
        imported = ImportedSource.objects.filter(slot=PLACEMENT, dossier__collection=home)
        follows = imported.filter(cells__title=home.label_fr).exists()
        if follows and title != home.label_fr and Collection.named(title) in (None, home):
            self._retitled[key] = title
        return TermRef(home.code, home.label_fr)

    def new(self, title: str, notices: Notices) -> TermRef:
        """A collection for another volume, even if its title is taken."""
        label, rank = title, 1
        while self._is_taken(label):
            rank += 1
            label = f"{title[:290]} ({rank})"
        self._new.add(fold(label))
        if rank > 1:
            message = _("Another collection is called “%(title)s”. If they are one, merge them.")
            notices.add(message, title=title)
        return TermRef(label=label)

    def _is_taken(self, title: str) -> bool:
        same = Collection.named(title)
        return fold(title) in self._new or bool(same and same.dossiers.exists())

    def retitle(self) -> None:
        """Call it when the acts are in."""
        for collection in Collection.objects.filter(pk__in=self._retitled):
            collection.label_fr = self._retitled[collection.pk]
            collection.save()
