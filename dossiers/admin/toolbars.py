"""What the editors' scripts need to know of the element table and of the dossier."""

from typing import Any

from django.templatetags.static import static
from django.urls import reverse
from django.utils.translation import gettext
from tinymce.widgets import get_language_from_django, match_language_with_tinymce

from dossiers import markup
from dossiers.markup.editor_html import valid_elements
from dossiers.markup.elements import TABLE, Element
from dossiers.markup.values import PALETTE
from dossiers.models import Dossier

_STYLESHEETS = ("css/theme.css", "css/text.css", "css/admin/editor-content.css")


def editor_settings(dossier: Dossier | None) -> dict[str, Any]:
    return {
        "elements": [_described(row) for row in TABLE],
        "validElements": valid_elements(),
        "language": match_language_with_tinymce(get_language_from_django()),
        "stylesheets": [static(path) for path in _STYLESHEETS],
        "aceUrl": static("vendor/ace/ace.js"),
        "convertUrl": reverse("admin:dossiers_dossier_convert"),
        "namesUrl": reverse("admin:dossiers_dossier_names"),
        "choices": choices_in(dossier),
    }


def choices_in(dossier: Dossier | None) -> dict[str, Any]:
    """The values that an attribute may take, by the name of its element."""
    pages = dossier.pages.all() if dossier else []
    parts = dossier.speech_parts.select_related("type") if dossier else []
    return {
        "colour": [(colour.style, gettext(colour.label)) for colour in PALETTE],
        "plate": [(f"#{page.anchor}", f"{page.position}. {page}") for page in pages],
        "part_link": [
            (f"#{part.anchor}", f"{part.type} — {markup.plain_line(part.wording)[:60]}")
            for part in parts
        ],
    }


def _described(row: Element) -> dict[str, Any]:
    return {
        "name": row.name,
        "label": gettext(row.label),
        "tag": row.html_tag,
        "className": row.html_class,
        "selector": row.html,
        "editors": row.editors,
        "level": row.level.name,
        "fuses": row.fuses,
        "glyph": row.glyph,
        "attributes": [
            {"name": each.html, "label": gettext(each.label), "required": each.required}
            for each in row.attributes
        ],
    }
