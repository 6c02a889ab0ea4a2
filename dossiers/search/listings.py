"""What is stored of a published dossier for lists: its card, and what it is sorted by."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from django.urls import reverse

from dossiers.dates import Dating
from dossiers.markup import tei
from dossiers.markup.reading_html import Renderer
from dossiers.models.facsimile import THUMBNAIL_SIZE, image_path
from dossiers.records import FACSIMILE, DossierRecord
from dossiers.records.remote_images import RemoteImage
from vocabularies.spelling import fold


@dataclass(frozen=True)
class Card:
    number: int
    title: str  # HTML
    subtitle: str  # HTML
    date: str
    thumbnail: str
    contents: list[str]

    @property
    def url(self) -> str:
        return f"{_list_url()}{self.number}/"


@cache
def _list_url() -> str:
    return reverse("dossiers:list")


class Keys(NamedTuple):
    number: int
    title: str
    earliest: int  # years; 0 if it is undated
    latest: int
    copy_earliest: int
    copy_latest: int
    day: int  # where it is filed


def card_of(record: DossierRecord) -> Card:
    title, subtitle = (
        Renderer(links=False).render(tei.load(each)).html
        for each in (record.title, record.subtitle)
    )
    shown = (page for page in record.pages if page.digest or page.image_url)
    page = min(shown, key=lambda page: (not page.digest, page.kind != FACSIMILE), default=None)
    thumbnail = ""
    if page:
        remote = RemoteImage(page.image_url, page.service_url)
        thumbnail = image_path(page.digest, THUMBNAIL_SIZE) if page.digest else remote.at_width(600)
    holds = {
        **{kind: kind in record.texts for kind in ("transcription", "translation", "regeste")},
        "speech_parts": record.speech_parts,
        "commentaries": record.commentaries,
    }
    contents = [name for name, content in holds.items() if content]
    return Card(
        record.number or 0,
        title or record.plain_title,
        subtitle,
        record.date.label,
        thumbnail,
        contents,
    )


def keys_of(record: DossierRecord) -> Keys:
    period = record.date.period
    day = int(period.when.replace("-", "").ljust(8, "0")) if period else 0
    return Keys(
        record.number or 0,
        fold(record.plain_title)[:40],
        *_years(record.date),
        *_years(record.copy_date),
        day,
    )


def _years(dating: Dating) -> tuple[int, int]:
    return (dating.period.earliest.year, dating.period.latest.year) if dating.period else (0, 0)
