"""TEI that is not the album's: each field from its usual places."""

from copy import deepcopy
from dataclasses import replace

from lxml import etree

from dossiers import markup
from dossiers.imports.readers.holdings import with_best_witness
from dossiers.imports.readers.tei.charters.body import with_texts
from dossiers.imports.readers.tei.charters.dates import (
    split_place_from_date,
    take_date,
    tidy_round_place,
)
from dossiers.imports.readers.tei.charters.fields import (
    Fields,
    pressmarks,
    term,
)
from dossiers.imports.readers.tei.charters.headings import tag_headings
from dossiers.imports.readers.tei.charters.paths import (
    DATES,
    HEADER,
    HOLDER,
    MANUSCRIPT,
    OF_A_COPY,
    PLACES,
    SOURCE,
    SUMMARIES,
    TRANSCRIPTIONS,
)
from dossiers.imports.readers.tei.charters.titles import with_some_title, with_titles_and_regeste
from dossiers.imports.readers.tei.charters.witnesses import take_witnesses
from dossiers.imports.readers.tei.legacy.header import credits_of, languages_of
from dossiers.markup.tei import XML
from dossiers.markup.xml import Element, attribute, detach, joined, select, words
from dossiers.messages import Notices
from dossiers.records import DossierRecord, TermRef
from dossiers.records.tradition import with_witnesses

_KEYWORDS = "(text/front/docAuthor | text/front//index/term)[normalize-space()][position() < 10]"


def read(root: Element, notices: Notices) -> DossierRecord:
    fields = Fields(root, notices)
    for description in select(root, "text//figDesc"):
        description.tag = "note"
    tag_headings(root)
    record = _with_people(root, notices)
    witnesses = take_witnesses(root, notices)
    record = _with_source(record, root, fields)
    split_place_from_date(root)
    noted_date = _take_noted_date(root, fields)
    tidy_round_place(root)
    record = replace(
        record,
        place_of_issue=term(fields.name(*PLACES)),
        date=take_date(root, DATES, notices),
        copy_date=take_date(root, (f"{MANUSCRIPT}//origDate[{OF_A_COPY}]",), notices),
        keywords=" ; ".join(fields.names(_KEYWORDS)),
    )
    record = with_titles_and_regeste(record, root, fields, notices)
    regeste = markup.clean_tei(noted_date + record.texts["regeste"]).tei
    record = with_texts(replace(record, texts={"regeste": regeste}), root, fields, notices)
    record = replace(
        with_witnesses(record, witnesses),
        source_description=fields.prose(
            f"{SOURCE}/*[self::p or self::bibl] | {SOURCE}/listBibl/bibl | {MANUSCRIPT}/p |"
            f" {MANUSCRIPT}/physDesc/* | {MANUSCRIPT}/history/* | {HEADER}/fileDesc/notesStmt/*"
        ),
    )
    return with_best_witness(with_some_title(record), notices)


def _take_noted_date(root: Element, fields: Fields) -> str:
    """A date holds no note. So one that has some also heads the regeste, with their calls."""
    if not select(root, SUMMARIES):
        return ""
    for date in select(root, "(text/front//docDate[.//note])[1]"):
        heading = deepcopy(date)
        heading.tag, heading.tail = "head", None
        for note in select(date, ".//note"):
            detach(note)
        (holder := joined([])).append(heading)
        return fields.text_of([holder])
    return ""


def _with_people(root: Element, notices: Notices) -> DossierRecord:
    """A record with the edition's makers. A charter's `author` is a king or an abbot: not them."""
    named = f"{HEADER}/fileDesc/titleStmt/*[self::editor or self::principal or self::respStmt]"
    edition = etree.fromstring(
        "<TEI><teiHeader><fileDesc><titleStmt/></fileDesc></teiHeader></TEI>"
    )
    edition[0][0][0].extend(map(detach, select(root, f"{named} | {HEADER}//editionStmt/respStmt")))
    credits, prose = credits_of(edition)
    return DossierRecord(
        credits=tuple(credits),
        credit_note=" — ".join(prose)[:2000],
        languages=_languages(root, notices),
    )


def _languages(root: Element, notices: Notices) -> tuple[TermRef, ...]:
    """The languages declared closest to the act's words. The rest may be the editor's."""
    declared = languages_of(root, notices)
    for usage in select(root, f"{HEADER}//langUsage"):
        detach(usage)
    for path in (
        TRANSCRIPTIONS,
        "text/body/div[not(@type='translation')]",
        f"{MANUSCRIPT}//textLang",
        "text/body",
        "text",
    ):
        codes = (
            attribute(each, "mainLang") or attribute(each, f"{XML}lang")
            for each in select(root, path)
        )
        if found := tuple(map(TermRef, dict.fromkeys(filter(None, codes)))):
            return found
    return declared


def _with_source(record: DossierRecord, root: Element, fields: Fields) -> DossierRecord:
    return replace(
        record,
        institution=fields.institution(HOLDER),
        pressmarks=pressmarks(
            fields.name(f"{HOLDER}/{name}", longest=140) for name in ("collection", "idno")
        ),
        dimensions=_dimensions(root, fields),
        support=fields.name(f"{MANUSCRIPT}//support", longest=500)
        or next(
            (
                attribute(each, "material") or attribute(each, "type")
                for each in select(
                    root, f"{MANUSCRIPT}//supportDesc[@material] | {MANUSCRIPT}//material"
                )
            ),
            "",
        )[:500],
        hands=fields.prose(f"{MANUSCRIPT}//handDesc/* | {HEADER}//handNotes/*"),
        printed_editions=fields.prose(f"{MANUSCRIPT}/additional/listBibl/bibl"),
        editorial_principles=fields.prose(f"{HEADER}/encodingDesc/editorialDecl/*"),
    )


def _dimensions(root: Element, fields: Fields) -> str:
    path = f"({MANUSCRIPT}//dimensions)[1]"
    sides = select(root, f"{path}/height | {path}/width")
    if len(sides) != 2:
        return fields.name(path)
    unit = attribute(sides[0], "unit") or attribute(sides[0].getparent(), "unit")
    figures = [attribute(side, "quantity") or words(side) for side in map(detach, sides)]
    return f"{' × '.join(figures)} {unit}".strip()[:200]
