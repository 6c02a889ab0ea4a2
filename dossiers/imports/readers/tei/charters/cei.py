"""CEI, the format of Monasterium."""

from dossiers.imports.readers.tei.charters.dates import take_date
from dossiers.imports.readers.tei.charters.fields import Fields, pressmarks, term, title_from
from dossiers.imports.readers.tei.charters.speech import transcription_of
from dossiers.markup import text_to_tei
from dossiers.markup.tei import XML
from dossiers.markup.xml import Element, attribute, select
from dossiers.messages import Notices
from dossiers.records import CommentaryRecord, DossierRecord, TermRef
from vocabularies.codes import UNSPECIFIED
from vocabularies.spelling import fold

_ACT = "text/body/chDesc"
_ORIGINAL = f"{_ACT}/witnessOrig"
_ANALYSIS = f"{_ACT}/diplomaticAnalysis"
_RENAMED = {"pTenor": "p", "geogName": "placeName", "cit": "quote", "lineBreak": "lb"}
# Monasterium's editors name languages in their own.
_LANGUAGES = {
    **dict.fromkeys(["latein", "lateinisch", "lat", "latinsky", "latina", "latino"], "la"),
    **dict.fromkeys(["deutsch", "dt", "nemecky", "nemcina", "tedesco"], "de"),
    "mittelhochdeutsch": "gmh",
    "franzosisch": "fr",
    **dict.fromkeys(["italienisch", "italiano"], "it"),
    "niederlandisch": "nl",
}


def rewrite_as_tei(root: Element) -> None:
    """Rename CEI's inline elements to those of TEI."""
    for element in select(root, "text//*"):
        tag = element.tag = _RENAMED.get(str(element.tag), str(element.tag))
        if tag == "sup":
            element.tag = "hi"
            element.set("rend", "sup")
        elif tag == "foreign" and attribute(element, "lang"):
            element.set(f"{XML}lang", _language(attribute(element, "lang")).code or "und")


def read(root: Element, notices: Notices) -> DossierRecord:
    fields = Fields(root, notices)
    transcription, speech_parts = transcription_of(fields.take("text//tenor"), fields, notices)
    texts = {"transcription": transcription, "regeste": fields.text(f"{_ACT}/abstract")}
    identifier = fields.name("text/body/idno", longest=100)
    commentaries = {
        "diplomatic": fields.text(f"{_ANALYSIS}/*[self::p or self::quoteOriginaldatierung]"),
        UNSPECIFIED: fields.text("text/back/divNotes/*"),
    }
    holder = f"{_ORIGINAL}/archIdentifier"
    shelf = fields.names(f"{holder}/*[self::archFond or self::idno]", 90)[:3]
    return DossierRecord(
        title=text_to_tei(fields.name(f"{_ACT}/head", longest=1000))
        or title_from(texts["regeste"])
        or text_to_tei(identifier),
        date=take_date(root, (f"{_ACT}/issued//*[self::date or self::dateRange]",), notices),
        place_of_issue=term(fields.name(f"{_ACT}/issued//placeName")),
        institution=fields.institution(holder),
        pressmarks=pressmarks(shelf or [identifier]),
        other_title=text_to_tei(identifier) if shelf else "",
        traditions=tuple(TermRef(label=each) for each in fields.names(f"{_ORIGINAL}/traditioForm")),
        languages=tuple(
            _language(name)
            for names in fields.names(f"{_ACT}/lang_MOM")
            for name in names.replace(";", ",").replace("/", ",").split(",")
            if name.strip()
        ),
        support=fields.name(f"{_ORIGINAL}/physicalDesc/material"),
        dimensions=fields.name(f"{_ORIGINAL}/physicalDesc/dimensions"),
        printed_editions=fields.prose(f"{_ANALYSIS}/listBiblEdition/*"),
        witnesses=fields.prose(f"{_ACT}/witListPar/witness"),
        source_description=fields.prose(
            f"{holder} | {_ORIGINAL}/*[self::physicalDesc or self::auth]/* | {_ORIGINAL}/nota"
            " | text/front/sourceDesc/*/bibl"
        ),
        texts={kind: tei for kind, tei in texts.items() if tei},
        commentaries=tuple(
            CommentaryRecord(TermRef(kind), tei) for kind, tei in commentaries.items() if tei
        ),
        speech_parts=speech_parts,
    )


def _language(name: str) -> TermRef:
    """The language's term: by code if the name is known, else by label."""
    code = _LANGUAGES.get(fold(name), name if len(name) == 2 else "")
    return TermRef(code) if code else TermRef(label=name.strip())
