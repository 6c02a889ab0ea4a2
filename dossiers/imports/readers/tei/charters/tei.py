"""TEI that is not the album's: each field from its usual places."""

import re
from collections.abc import Iterable
from copy import deepcopy
from dataclasses import replace
from textwrap import shorten

from lxml import etree

from dossiers import markup
from dossiers.imports.readers.holdings import with_best_witness
from dossiers.imports.readers.tei.charters.dates import (
    split_place_from_date,
    take_date,
    tidy_round_place,
)
from dossiers.imports.readers.tei.charters.fields import (
    Fields,
    pressmarks,
    term,
    title_from,
    without_notes,
)
from dossiers.imports.readers.tei.charters.headings import tag_headings
from dossiers.imports.readers.tei.charters.speech import transcription_of
from dossiers.imports.readers.tei.charters.witnesses import take_witnesses
from dossiers.imports.readers.tei.legacy.header import credits_of, languages_of
from dossiers.imports.readers.tei.legacy.titles import split_title
from dossiers.markup import Shape
from dossiers.markup.tei import XML
from dossiers.markup.xml import Element, attribute, detach, joined, select, words
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import CommentaryRecord, DossierRecord, TermRef
from dossiers.records.tradition import with_witnesses
from vocabularies.codes import UNSPECIFIED

_NUMERAL = re.compile(r"[0-9IVXLCDM]+(?: ?(?:bis|ter))?\.?")
# `Pierrefitte 1` only numbers the act.
_LABEL = "text/front/titlePart[translate(., '0123456789', '') != .][string-length() < 40]"
_HEADER = "teiHeader"
_TITLES = f"{_HEADER}/fileDesc/titleStmt/title"
_SOURCE = f"{_HEADER}/fileDesc/sourceDesc"
_MANUSCRIPT = f"({_SOURCE}//msDesc | text/front//msDesc)[1]"
_HOLDER = f"({_SOURCE}//msIdentifier | text/front//msIdentifier)[1]"
# A witness other than A is a copy, whose date is not the act's.
_OF_A_COPY = "@type='copy' or ancestor::witness[not(@n='A' or @xml:id='A')]"
_DATES = (
    "text/front//docDate",
    f"{_MANUSCRIPT}//origDate[not({_OF_A_COPY} or @type='content')]",
    f"{_HEADER}/profileDesc/creation//*[self::date or self::origDate]",
    "text/body//docDate",
    f"{_HEADER}//correspAction[@type='sent']/date",
    f"({_HEADER}//origDate | {_MANUSCRIPT}//origin//date)[not({_OF_A_COPY})]",
    "text//dateline[not(ancestor::floatingText | ancestor::quote)]//date",
)
_PLACES = (
    f"{_MANUSCRIPT}//origPlace",
    f"{_HEADER}/profileDesc/creation//*[self::placeName or self::origPlace]",
    "text//docDate[not(ancestor::p)]//placeName | text/front//dateline//placeName",
    f"{_HEADER}//correspAction[@type='sent']/placeName",
)


def _divisions(types: str) -> str:
    return f"text//div[@type][contains(' {types} ', concat(' ', @type, ' '))]"


_SUMMARIES = (
    "text/front//argument | text/body/argument | text/body/div[1]/argument |"
    f" {_MANUSCRIPT}//summary | {_HEADER}/profileDesc/abstract |"
    f" {_divisions('regest regeste regestum summary abstract analyse')}"
)
_TRANSLATIONS = _divisions("translation traduction")
_SHORT_SUMMARIES = _divisions("short-summary shortSummary short_summary")
_COMMENTARIES = _divisions(
    "commentary comments comment commentaire commentaires dissertation notes footnotes apparatus"
    " apparat bibliography bibliographie tradition witnesses temoins sources"
)
_TRANSCRIPTIONS = _divisions("transcription edition tenor teneur texte")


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
        place_of_issue=term(fields.name(*_PLACES)),
        date=take_date(root, _DATES, notices),
        copy_date=take_date(root, (f"{_MANUSCRIPT}//origDate[{_OF_A_COPY}]",), notices),
        keywords=" ; ".join(fields.names("text/front/docAuthor | text/front//index/term")[:9]),
    )
    label = markup.text_to_tei(fields.name(_LABEL))
    heads = fields.take(
        f"{_MANUSCRIPT}/head | text/front/head | text/front//docTitle | text/front/titlePart"
    )
    short = markup.tei_of(joined(fields.take(_SHORT_SUMMARIES)), Shape.LINE, notices)
    regeste = fields.text(_SUMMARIES)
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
    texts = {
        "regeste": markup.clean_tei(noted_date + regeste).tei,
        "translation": fields.text(_TRANSLATIONS),
    }
    for entry in select(root, "text/front//index"):  # only codes are left of it, to be reported
        root.append(detach(entry))
    if select(root, f"{_COMMENTARIES}/note | text/back//seg[@type='noted'][not(ancestor::p)]"):
        notices.add(_("Notes or variants that nothing calls became a commentary."))
    comments = [*fields.take(_COMMENTARIES), *fields.take("text/front | text/back")]
    for note in (each for comment in comments for each in comment.xpath("note | div/note")):
        note.tag = "p"
    own = fields.take(_TRANSCRIPTIONS)
    titles = markup.plain_line(f"{record.title} {record.other_title}")
    comments += _beside_the_text(root, titles, fields, notices) if own else []
    texts["transcription"], speech_parts = transcription_of(
        own or fields.take("text/body"), fields, notices
    )
    commentaries = filter(None, (fields.text_of([each]) for each in comments))
    record = replace(
        with_witnesses(record, witnesses),
        source_description=fields.prose(
            f"{_SOURCE}/*[self::p or self::bibl] | {_SOURCE}/listBibl/bibl | {_MANUSCRIPT}/p |"
            f" {_MANUSCRIPT}/physDesc/* | {_MANUSCRIPT}/history/* | {_HEADER}/fileDesc/notesStmt/*"
        ),
        texts={kind: tei for kind, tei in texts.items() if tei},
        commentaries=tuple(CommentaryRecord(TermRef(UNSPECIFIED), tei) for tei in commentaries),
        speech_parts=speech_parts,
    )
    if _lacks_a_title(record) and (opening := title_from(texts["transcription"])):
        others = " — ".join(filter(None, [record.title, record.other_title]))
        record = replace(record, title=opening, other_title=others)
    return with_best_witness(record, notices)


def _lacks_a_title(record: DossierRecord) -> bool:
    return not record.title or bool(_NUMERAL.fullmatch(record.title))


def _take_noted_date(root: Element, fields: Fields) -> str:
    """A date holds no note. So one that has some also heads the regeste, with their calls."""
    if not select(root, _SUMMARIES):
        return ""
    for date in select(root, "(text/front//docDate[.//note])[1]"):
        heading = deepcopy(date)
        heading.tag, heading.tail = "head", None
        for note in select(date, ".//note"):
            detach(note)
        (holder := joined([])).append(heading)
        return fields.text_of([holder])
    return ""


def _beside_the_text(root: Element, titles: str, fields: Fields, notices: Notices) -> list[Element]:
    """What else the body holds, once the division that it calls the act's text is taken."""
    for heading in select(root, "(text/body/head | text/body/div/head)[1][not(.//note)]"):
        if words(heading) in titles:
            detach(heading)
    rest = fields.take("text/body")
    for each in rest:
        notices.add(
            _("These words stand outside the act's text, and became a commentary: “%(words)s”."),
            words=shorten(words(each), 80, placeholder="…"),
        )
    return rest


def _with_people(root: Element, notices: Notices) -> DossierRecord:
    """A record with the edition's makers. A charter's `author` is a king or an abbot: not them."""
    named = f"{_HEADER}/fileDesc/titleStmt/*[self::editor or self::principal or self::respStmt]"
    edition = etree.fromstring(
        "<TEI><teiHeader><fileDesc><titleStmt/></fileDesc></teiHeader></TEI>"
    )
    edition[0][0][0].extend(map(detach, select(root, f"{named} | {_HEADER}//editionStmt/respStmt")))
    credits, prose = credits_of(edition)
    return DossierRecord(
        credits=tuple(credits),
        credit_note=" ".join(prose)[:2000],
        languages=_languages(root, notices),
    )


def _languages(root: Element, notices: Notices) -> tuple[TermRef, ...]:
    """The languages declared closest to the act's words. The rest may be the editor's."""
    declared = languages_of(root, notices)
    for usage in select(root, f"{_HEADER}//langUsage"):
        detach(usage)
    for path in (
        _TRANSCRIPTIONS,
        "text/body/div[not(@type='translation')]",
        f"{_MANUSCRIPT}//textLang",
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
        institution=fields.institution(_HOLDER),
        pressmarks=pressmarks(
            fields.name(f"{_HOLDER}/{name}", longest=140) for name in ("collection", "idno")
        ),
        dimensions=_dimensions(root, fields),
        support=fields.name(f"{_MANUSCRIPT}//support", longest=500)
        or next(
            (
                attribute(each, "material") or attribute(each, "type")
                for each in select(
                    root, f"{_MANUSCRIPT}//supportDesc[@material] | {_MANUSCRIPT}//material"
                )
            ),
            "",
        )[:500],
        hands=fields.prose(f"{_MANUSCRIPT}//handDesc/* | {_HEADER}//handNotes/*"),
        printed_editions=fields.prose(f"{_MANUSCRIPT}/additional/listBibl/bibl"),
        editorial_principles=fields.prose(f"{_HEADER}/encodingDesc/editorialDecl/*"),
    )


def _dimensions(root: Element, fields: Fields) -> str:
    path = f"({_MANUSCRIPT}//dimensions)[1]"
    sides = select(root, f"{path}/height | {path}/width")
    if len(sides) != 2:
        return fields.name(path)
    unit = attribute(sides[0], "unit") or attribute(sides[0].getparent(), "unit")
    figures = [attribute(side, "quantity") or words(side) for side in map(detach, sides)]
    return f"{' × '.join(figures)} {unit}".strip()[:200]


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

    subtitle = "".join(lines(fields.take(f"({_TITLES}[@type='sub'])[1]")))
    own = lines(heads) + [markup.tei_of(each, Shape.LINE, notices) for each in fields.take(_TITLES)]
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
