from typing import Any

from django.utils.translation import gettext as _

from dossiers.management.base import AlbumCommand
from dossiers.search.indexing import reindex


class Command(AlbumCommand):
    help = "Make the search index, the lists and the indexes of names again."

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(_("Dossiers indexed: %(count)s.") % {"count": reindex()})
