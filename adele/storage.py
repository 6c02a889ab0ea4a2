"""The default storage: the data folder."""

from typing import Any

from django.core.files import File
from django.core.files.storage import FileSystemStorage

from dossiers import disk


class FolderStorage(FileSystemStorage):
    """Removes a file that a full disk has cut short, since it would hold the last of the room."""

    def _save(self, name: str, content: "File[Any]") -> str:
        size = content.size
        try:
            return str(super()._save(name, content))  # type: ignore[misc]
        except OSError as error:
            if disk.is_full(error) and self.exists(name) and self.size(name) < size:
                self.delete(name)
            raise
