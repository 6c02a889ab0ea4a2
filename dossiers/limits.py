"""Limits on the size of input. Each is far above real use; `docs/importing.md` lists them."""

from dataclasses import dataclass

from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _

_MEGA, _GIGA = 10**6, 10**9


@dataclass(frozen=True)
class Limit:
    most: int
    sentence: str
    unit: int = 1  # in which the sentence counts

    def error(self, line: int | None = None) -> InputError:
        figure = f"{self.most // self.unit:_}".replace("_", "\u202f")
        return InputError(self.sentence, line=line, limit=figure)

    def check(self, value: int, line: int | None = None) -> None:
        if value > self.most:
            raise self.error(line)


FILE = Limit(200 * _MEGA, _("A file may weigh %(limit)s MB at most."), _MEGA)
DOCUMENT = Limit(
    30 * _MEGA, _("An XML file, a manifest or a table may weigh %(limit)s MB at most."), _MEGA
)
ELEMENTS = Limit(500_000, _("An XML file may hold %(limit)s elements at most."))
TEXT = Limit(1_000_000, _("A text may have %(limit)s characters at most."))
DEPTH = Limit(50, _("The markup is nested more than %(limit)s levels deep."))
ROWS = Limit(100_000, _("A table may have %(limit)s rows at most."))
DATABASE_ROWS = Limit(1_000_000, _("A database may have %(limit)s rows at most."))
WORKBOOK = Limit(100 * _MEGA, _("A workbook may unpack to %(limit)s MB at most."), _MEGA)
OFFICE = Limit(500 * _MEGA, _("A Word or ODT file may unpack to %(limit)s MB at most."), _MEGA)
PARAGRAPHS = Limit(100_000, _("A document may have %(limit)s paragraphs at most."))
PAGES = Limit(1000, _("A PDF, TIFF or HEIC file may have %(limit)s pages at most."))
MEMBERS = Limit(50_000, _("An archive may hold %(limit)s files at most."))
UNPACKED = Limit(20 * _GIGA, _("An archive may unpack to %(limit)s GB at most."), _GIGA)
ARCHIVES = Limit(3, _("Archives may be nested %(limit)s deep at most."))
PIXELS = Limit(400 * _MEGA, _("An image may have %(limit)s megapixels at most."), _MEGA)
POINTS = Limit(5000, _("A polygon may have %(limit)s points at most."))
MARKS = Limit(20_000, _("A dossier may have %(limit)s zones, speech parts and alignments at most."))
MANIFESTS = Limit(10_000, _("One import takes %(limit)s manifests at most."))
