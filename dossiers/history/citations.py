"""How a version of a dossier is cited."""

from dataclasses import dataclass
from urllib.parse import quote

from django.conf import settings
from django.urls import reverse
from django.utils.translation import gettext as _

from dossiers.i18n import spelt_date
from dossiers.records import EDITOR, DossierRecord, Person


def dossier_url(number: int | None) -> str:
    return f"{settings.ADELE_SITE_URL}{reverse('dossiers:detail', args=[number])}"


@dataclass(frozen=True)
class Citation:
    """The reference to a dossier. If `is_pinned`, its URL names this very version."""

    record: DossierRecord
    is_pinned: bool = False

    @property
    def editors(self) -> list[Person]:
        return [credit.person for credit in self.record.credits if credit.role == EDITOR]

    @property
    def title(self) -> str:
        return self.record.plain_title.rstrip(". ")

    @property
    def year(self) -> str:
        return (self.record.published_on or str(self.record.updated_on))[:4]

    @property
    def url(self) -> str:
        query = f"?version={self.record.version}" if self.is_pinned else ""
        return dossier_url(self.record.number) + query

    @property
    def doi_url(self) -> str:
        return self.record.doi and f"https://doi.org/{quote(self.record.doi)}"

    @property
    def of_any_version(self) -> str:
        return self._worded("")

    def __str__(self) -> str:
        day = self.record.updated_on
        return self._worded(
            _("version of %(date)s") % {"date": spelt_date(day.isoformat())} if day else ""
        )

    def _worded(self, version: str) -> str:
        names = ", ".join(person.name for person in self.editors)
        parts = (
            names and _("%(names)s (ed.)") % {"names": names},
            _("“%(words)s”") % {"words": self.title},
            _("%(series)s, dossier %(number)s")
            % {"series": settings.ADELE_SERIES, "number": self.record.number},
            settings.ADELE_PUBLISHER,
            self.year,
            version,
            self.url,
            self.doi_url,
        )
        return ", ".join(filter(None, parts))
