"""Zones as web annotations."""

from typing import Any

from dossiers import markup
from dossiers.markup import tei
from dossiers.markup.reading_html import Renderer
from dossiers.records import LINE, DossierRecord, PageRecord, ZoneRecord
from dossiers.records.shapes import CIRCLE, RECTANGLE
from exports.addresses import iiif_uri

Json = dict[str, Any]


def canvas_uri(record: DossierRecord, page: PageRecord) -> str:
    return iiif_uri(record.number, f"canvas/{page.key}")


def annotation(
    record: DossierRecord, page: PageRecord, zone: ZoneRecord, *, plain: bool = False
) -> Json:
    is_line = zone.kind == LINE
    if is_line or plain:
        body = {"value": markup.plain_line(zone.tei), "format": "text/plain"}
    else:
        body = {
            "value": f"<p>{Renderer(links=False).render(tei.load(zone.tei)).html}</p>",
            "format": "text/html",
        }
    language = record.language if is_line else "fr"
    return {
        "id": iiif_uri(record.number, f"zone/{zone.key}"),
        "type": "Annotation",
        "motivation": "supplementing" if is_line else "commenting",
        "body": {"type": "TextualBody", "language": language, **body},
        "target": _target(canvas_uri(record, page), page, zone),
    }


def _target(canvas: str, page: PageRecord, zone: ZoneRecord) -> str | Json:
    outline = zone.outline
    if outline.shape == RECTANGLE:
        return f"{canvas}#xywh={','.join(map(str, outline.box_within(page.width, page.height)))}"
    if outline.shape == CIRCLE:
        shape = '<circle cx="{}" cy="{}" r="{}"/>'.format(*outline.coordinates)
    else:
        shape = f'<polygon points="{outline.points}"/>'
    selector = {
        "type": "SvgSelector",
        "value": f'<svg xmlns="http://www.w3.org/2000/svg">{shape}</svg>',
    }
    return {"type": "SpecificResource", "source": canvas, "selector": selector}
