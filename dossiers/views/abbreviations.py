"""The dictionary of abbreviations."""

import re
from collections import Counter
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from dossiers.models import Abbreviation
from dossiers.search import dictionary
from dossiers.search.abbreviations import key_of
from dossiers.storage.events import current_stamp
from dossiers.views.abbreviation_examples import Example, examples_of
from dossiers.views.caching import cache_for_readers
from dossiers.views.filters import century_numeral
from dossiers.views.lists import paged
from vocabularies.models import Language
from vocabularies.spelling import one_line

_LONGEST_QUERY = 100
_MOST_ENTRIES, _EXAMPLES = 40, 4
_COMMONEST, _PICTURED, _ALIKE, _PAGE_SIZE = 60, 6, 16, 240
_LETTERS = [letter for letter in ascii_lowercase if letter not in "jv"]  # filed under i and u


@dataclass(frozen=True)
class Share:
    """How often, in one century or one language."""

    code: str
    label: str
    count: int


@dataclass(frozen=True)
class Article:
    entry: dictionary.Entry
    centuries: list[Share]
    languages: list[Share]
    examples: list[Example]


@cache_for_readers
def abbreviations(request: HttpRequest) -> HttpResponse:
    q, century, language, letter = (
        one_line(request.GET.get(name, ""))[:_LONGEST_QUERY]
        for name in ("q", "century", "language", "letter")
    )
    century = century if re.fullmatch("[0-9]{1,2}", century) else ""
    rows = dictionary.attested(int(century) if century else None, language)
    labels = _language_labels()
    context = _choices(labels)
    context |= {"q": q, "century": century, "chosen_language": language, "letters": _LETTERS}
    if q and not q.endswith("*"):
        context |= _looked_up(rows, key_of(q), labels)
    elif beginning := key_of(q or letter):
        counted = dictionary.counts(rows.filter(written__startswith=beginning), alphabetical=True)
        context |= paged(request, counted, _PAGE_SIZE)
        context |= {"beginning": beginning, "listed": dictionary.headwords(rows, context["page"])}
    else:
        context |= _overview(rows)
    return render(request, "dossiers/abbreviations.html", context)


def _looked_up(rows: QuerySet[Abbreviation], key: str, labels: dict[str, str]) -> dict[str, Any]:
    if not key:
        return {}
    entries = dictionary.entries_for(rows, key)
    chosen = dictionary.examples_for(rows, key, _EXAMPLES)
    pairs = [(each.written, each.expanded) for each in entries[:_MOST_ENTRIES]]
    examples = examples_of([row for pair in pairs for row in chosen[pair]])
    articles = [
        Article(
            entry,
            _centuries(entry.centuries),
            _languages(entry.languages, labels),
            [examples[row.pk] for row in chosen[pair]],
        )
        for entry, pair in zip(entries, pairs, strict=False)
    ]
    alike = rows.filter(Q(written__startswith=key[:3]) | Q(expanded__startswith=key[:5]))
    alike = alike.exclude(written=key).exclude(expanded=key)
    return {
        "as_written": [each for each in articles if each.entry.written == key],
        "as_expanded": [each for each in articles if each.entry.written != key],
        "rarer": entries[_MOST_ENTRIES:],
        "alike": dictionary.headwords(rows, dictionary.counts(alike)[:_ALIKE]),
    }


def _overview(rows: QuerySet[Abbreviation]) -> dict[str, Any]:
    commonest = dictionary.headwords(rows, dictionary.counts(rows)[:_COMMONEST])
    words = [each for each in commonest if len(each.written) > 2][:_PICTURED]
    chosen = dictionary.pictured(rows, [(each.written, each.expanded) for each in words])
    return {"commonest": commonest, "pictured": list(examples_of(chosen).values())}


def _choices(labels: dict[str, str]) -> dict[str, Any]:
    """The centuries and the languages that the dictionary covers."""
    centuries: Counter[int] = Counter()
    languages: Counter[str] = Counter()
    for century, language, count in dictionary.coverage(current_stamp()):
        centuries[century] += count
        languages[language] += count
    return {
        "total": centuries.total(),
        "centuries": _centuries(centuries),
        "languages": _languages(languages, labels),
    }


def _language_labels() -> dict[str, str]:
    others = {"mul": _("Several languages"), "und": _("Language not given")}
    return {each.code: each.label for each in Language.objects.all()} | others


def _centuries(counts: Counter[int]) -> list[Share]:
    return [
        Share(str(century), _century_label(century), counts[century])
        for century in sorted(counts, key=lambda each: (not each, each))
    ]


def _century_label(century: int) -> str:
    if not century:
        return _("Undated")
    return _("%(numeral)s c.") % {"numeral": century_numeral(century)}


def _languages(counts: Counter[str], labels: dict[str, str]) -> list[Share]:
    ordered = sorted(counts, key=lambda code: (-counts[code], code))
    return [Share(code, labels.get(code, code), counts[code]) for code in ordered]
