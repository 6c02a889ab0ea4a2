"""A document's notice."""

import re
from dataclasses import replace

from dossiers.dates import Dating, Period
from dossiers.imports.readers.earlier.documents import Document, Term
from dossiers.imports.readers.earlier.texts import line_of
from dossiers.markup import plain_line, values
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import EDITOR, CreditRecord, DossierRecord, PressmarkRecord, TermRef
from dossiers.records.datings import read_dating
from dossiers.records.people import people_in
from vocabularies.spelling import one_line

_CENTURIES = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX XXI"


def notice_of(document: Document, notices: Notices) -> DossierRecord:
    given = {name: one_line(value) for name, value in document["notice"].items()}
    terms = {name: _known(own, notices) for name, own in document["terms"].items()}
    pressmark = plain_line(line_of(given["pressmark"], notices))
    return DossierRecord(
        title=line_of(given["title"], notices),
        subtitle=line_of(given["subtitle"], notices),
        date=_dating(given["creation_lab"], given["creation"], notices),
        copy_date=_dating(given["copy_year"] or _century(given["copy_cent"]), "", notices),
        acte_types=tuple(map(_term, terms["acte_types"])),
        traditions=tuple(map(_term, terms["traditions"])),
        countries=tuple(map(_term, terms["countries"])),
        districts=tuple(map(_term, terms["districts"])),
        languages=tuple(TermRef(each["key"], each["label"]) for each in terms["languages"]),
        institution=next(map(_term, terms["institution"]), None),
        pressmarks=(PressmarkRecord(pressmark),) if pressmark else (),
        credits=tuple(
            CreditRecord(replace(person, uri=_uri(each)), EDITOR)
            for each in terms["editors"]
            for person in people_in(each["label"])
        ),
        credit_note=plain_line(line_of(given["attribution"], notices)),
    )


def _known(terms: list[Term], notices: Notices) -> list[Term]:
    if not all(each["label"] for each in terms):
        notices.add_loss(_("The notice names a term that the database lacks."))
    return [each for each in terms if each["label"]]


def _term(term: Term) -> TermRef:
    return TermRef(label=one_line(term["label"]), uri=_uri(term))


def _uri(term: Term) -> str:
    """A `ref` may also be a private code, such as `cp_meyer`."""
    return (values.url(term["ref"]) or "") if term["ref"].startswith("http") else ""


def _dating(label: str, year: str, notices: Notices) -> Dating:
    """The year is that under which it is filed, which serves if the label cannot be read."""
    if not (label := label or year):
        return Dating()
    filed = Period.from_iso(year.zfill(4)) if re.fullmatch("[0-9]{3,4}", year) else None
    dating = read_dating(label, Notices() if filed else notices)
    return dating if dating.period else Dating(label, filed)


def _century(number: str) -> str:
    numeral = {str(rank): each for rank, each in enumerate(_CENTURIES.split(), 1)}.get(number)
    return f"{numeral}e siècle" if numeral else ""
