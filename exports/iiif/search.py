"""Content Search 2, over a dossier's line readings and annotations."""

from collections.abc import Collection, Iterator

from dossiers import markup
from dossiers.records import LINE, DossierRecord, PageRecord, ZoneRecord
from dossiers.search.query import Query
from exports.iiif.annotations import Json, annotation

CONTEXT = "http://iiif.io/api/search/2/context.json"
_AROUND = 30


def results(record: DossierRecord, query: Query, motivations: Collection[str], uri: str) -> Json:
    found: dict[str, Json] = {}
    highlights: list[Json] = []
    for page in record.pages:
        for hit in _hits(record, page, query):
            if motivations and hit[0][0]["motivation"] not in motivations:
                continue
            found |= {item["id"]: item for item, _selector in hit}
            targets = [
                {"type": "SpecificResource", "source": item["id"], "selector": [quote]}
                for item, quote in hit
            ]
            highlights.append(
                {
                    "id": f"{uri}#match-{len(highlights) + 1}",
                    "type": "Annotation",
                    "motivation": "highlighting",
                    "target": targets if len(targets) > 1 else targets[0],
                }
            )
    return {
        "id": uri,
        "type": "AnnotationPage",
        "items": list(found.values()),
        "annotations": [{"type": "AnnotationPage", "items": highlights}],
    }


def all_annotations(record: DossierRecord, motivations: Collection[str], uri: str) -> Json:
    """The reply to a search with no `q`: a parameter that is missing restricts nothing."""
    items = (
        annotation(record, page, zone, plain=True) for page in record.pages for zone in page.zones
    )
    return {
        "id": uri,
        "type": "AnnotationPage",
        "items": [item for item in items if not motivations or item["motivation"] in motivations],
        "annotations": [{"type": "AnnotationPage", "items": []}],
    }


def _hits(
    record: DossierRecord, page: PageRecord, query: Query
) -> Iterator[list[tuple[Json, Json]]]:
    lines = [zone for zone in page.zones if zone.kind == LINE]
    for zones in (lines, *([zone] for zone in page.zones if zone.kind != LINE)):
        yield from _hits_in(record, page, zones, query)


def _hits_in(
    record: DossierRecord, page: PageRecord, zones: list[ZoneRecord], query: Query
) -> Iterator[list[tuple[Json, Json]]]:
    """The hits in these zones. One that runs over several lines has a piece in each."""
    texts = [markup.plain_line(zone.tei) for zone in zones]
    if not query.matches("\n".join(texts)):
        return
    for start, end in query.spans("\n".join(texts)):
        pieces, offset = [], 0
        for zone, text in zip(zones, texts, strict=True):
            first, last = max(start - offset, 0), min(end - offset, len(text))
            if first < last:
                quote = {
                    "prefix": text[:first][-_AROUND:],
                    "exact": text[first:last],
                    "suffix": text[last:][:_AROUND],
                }
                pieces.append(
                    (
                        annotation(record, page, zone, plain=True),
                        {"type": "TextQuoteSelector", **quote},
                    )
                )
            offset += len(text) + 1
        yield pieces
