"""The `facsimile` and `text` elements. Empty parts are left out."""

from dossiers.markup import tei
from dossiers.markup.tei import TEI_NAMESPACE, local_name
from dossiers.records import LINE, CommentaryRecord, DossierRecord, PageRecord, ZoneRecord
from dossiers.records.shapes import CIRCLE, POLYGON
from exports.addresses import image_uri
from exports.tei.elements import Element, add, fill
from exports.tei.standoff import StandOff
from vocabularies.models import CommentaryType

# Existing queries find these by `@type` or by `@subtype`.
_SUBTYPED = (CommentaryType.DIPLOMATIC, CommentaryType.HISTORY, CommentaryType.PALEOGRAPHY)


def add_facsimile(root: Element, record: DossierRecord) -> None:
    if record.pages:
        facsimile = add(root, "facsimile")
        for page in record.pages:
            _add_surface(facsimile, page)


def _add_surface(facsimile: Element, page: PageRecord) -> None:
    url = image_uri(page)
    extent = {} if url else {"ulx": 0, "uly": 0, "lrx": page.width, "lry": page.height}
    surface = add(
        facsimile, "surface", id=f"page-{page.key}", type=page.kind, n=page.label, **extent
    )
    descriptions = {
        "rights": page.rights,
        "attribution": page.attribution,
        "service": page.service_url,
        "size": "provisional" if page.provisional else "",
    }
    for kind, text in descriptions.items():
        if text:
            add(surface, "desc", text, type=kind)
    if url:
        add(surface, "graphic", url=url, width=f"{page.width}px", height=f"{page.height}px")
    for zone in page.zones:
        add(surface, "zone", id=f"zone-{zone.key}", **_coordinates(zone))


def _coordinates(zone: ZoneRecord) -> dict[str, object]:
    outline, corners = zone.outline, ("ulx", "uly", "lrx", "lry")
    if outline.shape == POLYGON:
        return {"points": outline.points}
    if outline.shape == CIRCLE:
        return {"rend": CIRCLE, **dict(zip(corners, outline.bounds, strict=True))}
    return dict(zip(corners, outline.coordinates, strict=True))


def add_text(root: Element, record: DossierRecord, stand_off: StandOff) -> None:
    text = add(root, "text")
    front, body = add(text, "front"), add(text, "body")
    _add_zones(body, record, stand_off)
    layers = add(body, "div", type="text")
    for kind in ("transcription", "translation", "regeste"):
        if kind in record.texts:
            layer = add(
                layers, "div", type=kind, lang=record.language if kind == "transcription" else ""
            )
            tei.write(stand_off.anchored(kind), layer, TEI_NAMESPACE)
    _add_speech(body, record, stand_off)
    comments = add(body, "div", type="comments")
    for commentary in record.commentaries:
        _add_commentary(
            front if commentary.type.code == CommentaryType.DIPLOMATIC else comments, commentary
        )
    for parent, part in ((text, front), *((body, division) for division in list(body))):
        if not len(part):
            parent.remove(part)
    if not len(body):
        add(body, "p")  # TEI allows no empty body


def _add_zones(body: Element, record: DossierRecord, stand_off: StandOff) -> None:
    division = fill(add(body, "div", type="facsimile"), record.texts.get("facsimile", ""))
    if record.zones:
        block = _open_block(division)
        for zone in record.zones:
            tag = "seg" if zone.kind == LINE else "note"
            fill(
                add(block, tag, facs=f"#zone-{zone.key}", corresp=stand_off.pointer(zone.passage)),
                zone.tei,
            )


def _add_speech(body: Element, record: DossierRecord, stand_off: StandOff) -> None:
    division = fill(add(body, "div", type="speech"), record.texts.get("speech", ""))
    if record.speech_parts:
        block = _open_block(division)
        for part in record.speech_parts:
            pointer = stand_off.pointer(part.passage)
            seg = add(
                block, "seg", id=f"part-{part.key}", ana=f"#{part.type.code}", corresp=pointer
            )
            fill(seg, part.wording)
            if part.note:
                fill(add(seg, "note", type="speech"), part.note)


def _open_block(division: Element) -> Element:
    """Add an `ab` before the division's prose, but after its heading."""
    block = add(division, "ab")
    division.insert(int(local_name(division[0]) == "head"), block)
    return block


def _add_commentary(parent: Element, commentary: CommentaryRecord) -> None:
    code = commentary.type.code
    label = "" if code in CommentaryType.reserved else commentary.type.label
    fill(
        add(parent, "div", type=code, subtype=code if code in _SUBTYPED else "", n=label),
        commentary.tei,
    )
