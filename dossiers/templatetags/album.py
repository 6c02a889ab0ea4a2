from functools import cache

from django import template
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from dossiers.editing.texts import unsettled_count
from dossiers.i18n import spelt_date
from dossiers.markup import plain_line, tei
from dossiers.markup.reading_html import Renderer
from dossiers.models import Dossier
from dossiers.models.labels import field_label
from dossiers.views.presentation import inline

register = template.Library()
register.filter("plain", plain_line)
register.filter(field_label)
register.filter(inline)
register.filter(spelt_date)
register.filter(unsettled_count)


@register.filter
def heading(dossier: Dossier) -> str:
    return inline(dossier.title) if dossier.title else dossier.plain_title


@register.filter
def prose(fragment: str) -> SafeString:
    reading = Renderer().render(tei.load(fragment))
    return mark_safe(reading.html + reading.notes)


@register.filter
def contents(names: list[str]) -> str:
    return _contents(tuple(names), get_language())


@cache
def _contents(names: tuple[str, ...], language: str) -> str:
    return " · ".join(map(field_label, names))
