"""A charter's titles and its regeste, which its headings share between them."""

import re
from collections.abc import Iterable
from dataclasses import replace

from dossiers import markup
from dossiers.imports.readers.tei.charters.fields import (
    Fields,
    title_from,
    without_notes,
)
from dossiers.imports.readers.tei.charters.paths import (
    MANUSCRIPT,
    SHORT_SUMMARIES,
    SUMMARIES,
    TITLES,
)
from dossiers.imports.readers.tei.legacy.titles import split_title
from dossiers.markup import Shape
from dossiers.markup.xml import Element, joined, select, words
from dossiers.messages import Notices
from dossiers.records import DossierRecord

_NUMERAL = re.compile(r"[0-9IVXLCDM]+(?: ?(?:bis|ter))?\.?")
# `Pierrefitte 1` only numbers the act.
_LABEL = "text/front/titlePart[translate(., '0123456789', '') != .][string-length() < 40]"


def with_titles_and_regeste(
    record: DossierRecord, root: Element, fields: Fields, notices: Notices
) -> DossierRecord:
    label = markup.text_to_tei(fields.name(_LABEL))
    heads = fields.take(
        f"{MANUSCRIPT}/head | text/front/head | text/front//docTitle | text/front/titlePart"
    )
    short = markup.tei_of(joined(fields.take(SHORT_SUMMARIES)), Shape.LINE, notices)
    regeste = fields.text(SUMMARIES)
    has_notes = any(head.find(".//note") is not None for head in heads)
    is_summary = not regeste and any(
        head.tag == "head" and not _NUMERAL.fullmatch(words(head)) for head in heads
    )
    if has_notes or is_summary:  # it sums the act up; and a title holds no note
        regeste = markup.clean_tei(fields.text_of(heads) + regeste).tei
    record = _with_titles(record, root, heads, short or title_from(regeste), fields, notices)
    if label:
        record = replace(record, other_title=" — ".join(filter(None, [label, record.other_title])))
    if short and short not in (record.title, record.subtitle):
        record = replace(record, subtitle=" — ".join(filter(None, [record.subtitle, short])))
    return replace(record, texts={"regeste": regeste})


def with_some_title(record: DossierRecord) -> DossierRecord:
    """An act that has only a number goes by its first words."""
    opening = title_from(record.texts.get("transcription", ""))
    if not opening or (record.title and not _NUMERAL.fullmatch(record.title)):
        return record
    others = " — ".join(filter(None, [record.title, record.other_title]))
    return replace(record, title=opening, other_title=others)


def _with_titles(
    record: DossierRecord,
    root: Element,
    heads: list[Element],
    summary: str,
    fields: Fields,
    notices: Notices,
) -> DossierRecord:
    """The record with its titles: the act's heading first, one that only numbers it last."""

    def lines(elements: Iterable[Element]) -> list[str]:
        return [markup.tei_of(without_notes(each), Shape.LINE, notices) for each in elements]

    subtitle = "".join(lines(fields.take(f"({TITLES}[@type='sub'])[1]")))
    own = lines(heads) + [markup.tei_of(each, Shape.LINE, notices) for each in fields.take(TITLES)]
    own = own or lines(select(root, "(text/body/head | text/body/div/head)[1]"))
    worded = [each for each in own if not _NUMERAL.fullmatch(each)] or [summary]
    title, *others = [*dict.fromkeys(filter(None, [*worded, *own]))] or [""]
    return replace(
        record,
        title=title,
        subtitle=subtitle,
        other_title=" — ".join(others),
        date=record.date if record.date.label else split_title(title, notices)[0],
    )
