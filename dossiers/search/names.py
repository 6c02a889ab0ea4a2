"""The persons, places and works that texts name."""

from collections.abc import Iterator

from django.db.models import Count, Q, QuerySet
from rapidfuzz import fuzz

from dossiers.markup import tei
from dossiers.markup.nodes import descendants
from dossiers.markup.plain import plain
from dossiers.models import Dossier, Mention
from dossiers.records import DossierRecord
from vocabularies.spelling import fold, one_line

_KINDS = {"person": "<persName", "place": "<placeName", "work": "<title"}
_MOST_COMPARED, _MOST_SUGGESTED = 2000, 20
_ALIKE = 55  # out of 100


def index_names(dossier: Dossier, record: DossierRecord, *, is_new: bool = False) -> None:
    if not is_new:
        dossier.mentions.all().delete()
    Mention.objects.bulk_create(
        Mention(
            dossier=dossier,
            kind=kind,
            spelling=name,
            folded=fold(name)[:200],
            uri=uri,
            usual_name=usual,
            folded_name=fold(usual)[:200],
        )
        for kind, name, uri, usual in dict.fromkeys(_names(record))
    )


def _names(record: DossierRecord) -> Iterator[tuple[str, str, str, str]]:
    for fragment in record.fragments():
        if any(tag in fragment for tag in _KINDS.values()):
            for node in descendants(tei.load(fragment)):
                if node.kind in _KINDS and fold(name := one_line(plain(node.children))[:200]):
                    uri = node.attrs.get("ref", "")
                    yield node.kind, name, uri if len(uri) <= 500 else "", node.attrs.get("key", "")


def known_uris(dossiers: QuerySet[Dossier], kind: str, words: str) -> list[tuple[str, str]]:
    """URIs that are already used, each with a spelling: those most like `words` come first."""
    wanted = fold(words)
    rows = Mention.objects.filter(dossier__in=dossiers, kind=kind).exclude(uri="")
    used = (
        rows.values_list("uri", "spelling", "folded").annotate(uses=Count("pk")).order_by("-uses")
    )
    candidates = [
        *used.filter(folded__startswith=wanted[:3])[:_MOST_COMPARED],
        *used[:_MOST_SUGGESTED],
    ]
    spellings: dict[str, str] = {}
    for uri, spelling, *_rest in sorted(candidates, key=lambda row: -fuzz.WRatio(wanted, row[2])):
        spellings.setdefault(uri, spelling)
    return list(spellings.items())[:_MOST_SUGGESTED]


def known_names(dossiers: QuerySet[Dossier], kind: str, words: str) -> list[tuple[str, str]]:
    """The entries that are already used, each as its usual name and its URI: the likeliest first.

    One that has only a URI is offered under one of its spellings.
    """
    wanted = fold(words)
    rows = Mention.objects.filter(dossier__in=dossiers, kind=kind).exclude(usual_name="", uri="")
    used = (
        rows.values_list("usual_name", "uri", "spelling")
        .annotate(uses=Count("pk"))
        .order_by("-uses")
    )
    near = Q(folded__startswith=wanted[:3]) | Q(folded_name__contains=wanted[:4])
    candidates = [*used.filter(near)[:_MOST_COMPARED], *used[:_MOST_SUGGESTED]]

    likeness = {
        row: max(fuzz.WRatio(wanted, fold(each)) for each in (row[0], row[2])) for row in candidates
    }
    named = {uri: name for name, uri, *_rest in candidates if name and uri}
    entries: dict[str, str] = {}
    alike = (row for row in likeness if likeness[row] >= _ALIKE)
    for name, uri, spelling, _uses in sorted(alike, key=likeness.__getitem__, reverse=True):
        name = name or named.get(uri, spelling)
        entries[name] = entries.get(name) or uri
    return list(entries.items())[:_MOST_SUGGESTED]
