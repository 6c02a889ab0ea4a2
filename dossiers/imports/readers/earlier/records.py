"""A document as a record, and how much of it the earlier site showed."""

from dataclasses import dataclass, replace

from dossiers import limits
from dossiers.imports.readers.earlier.documents import Document, Text
from dossiers.imports.readers.earlier.marks import alignments_of, speech_parts_of
from dossiers.imports.readers.earlier.notice import notice_of
from dossiers.imports.readers.earlier.pages import PageReader
from dossiers.imports.readers.earlier.texts import DoubtfulNote, ReadText
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import ANNOTATION, CommentaryRecord, DossierRecord, TermRef
from vocabularies.codes import UNSPECIFIED
from vocabularies.spelling import fold

NOT_THE_OWNERS = _("Its owner wrote no text: the fullest of other people's was taken.")

_FLAGS = {"1": True, "true": True, "t": True, "0": False, "false": False, "f": False}
_COMMENTARY_TYPES = {
    "diplomatique": "diplomatic",
    "historique": "history",
    "juridique": "law",
    "paleographique": "paleography",
    "philologique": "philology",
    "sigillographique": "sigillography",
}


@dataclass(frozen=True)
class ReadDocument:
    record: DossierRecord
    shown: DossierRecord  # what the earlier site surely showed of it
    is_public: bool  # it was, and no part of it is in doubt
    doubtful_notes: tuple[DoubtfulNote, ...]
    remarks: Notices  # those that matter only if it is the dossier's whole act


def read_document(document: Document, notices: Notices) -> ReadDocument:
    def read(text: Text | None) -> ReadText:
        return ReadText(text or Text(type="", content="", notes=[]), document["notes"], notices)

    texts = {kind: read(document["texts"].get(kind)) for kind in ("transcription", "translation")}
    texts["regeste"] = read(Text(type="", content=document["notice"]["argument"], notes=[]))
    commentaries = [
        (_commentary_type(each["type"]), read(each)) for each in document["commentaries"]
    ]
    pages = PageReader(document, texts["transcription"], notices)
    record = replace(
        notice_of(document, notices),
        texts={kind: text.tei for kind, text in texts.items() if text.tei},
        commentaries=tuple(
            CommentaryRecord(kind, each.tei) for kind, each in commentaries if each.tei
        ),
        pages=pages.pages,
        speech_parts=speech_parts_of(document, texts["transcription"], notices),
        alignments=alignments_of(document, texts["transcription"], texts["translation"], notices),
    )
    limits.MARKS.check(record.mark_count)
    steps = _validated_steps(document, record)
    is_published = _flag(document, "is_published") is True and steps["notice"] is True
    if document["is_owners"] and document["borrowed"]:
        notices.add(_("Its owner made no marks of some kind: another person's were taken."))
    doubtful = [
        DoubtfulNote(kind, *note)
        for kind, text in (*texts.items(), *(("", each) for _type, each in commentaries))
        for note in text.doubtful_notes
    ]
    return ReadDocument(
        record,
        _only(record, steps, pages) if is_published else DossierRecord(),
        is_published and document["is_owners"] and None not in steps.values(),
        tuple(doubtful),
        _remarks(document, record),
    )


def _remarks(document: Document, record: DossierRecord) -> Notices:
    remarks = Notices()
    if not document["is_owners"]:
        remarks.add(NOT_THE_OWNERS)
    passages = [each.passage for each in record.speech_parts]
    passages += [each.passage for each in record.zones]
    count = sum(not each.is_sure for each in passages if each)
    if count := count + len(record.alignments) - len(record.sure_pairs):
        message = _("Marks whose pointers are doubtful came in to be checked: %(count)s.")
        remarks.add(message, count=count)
    if any(zone.kind == ANNOTATION for zone in record.zones):
        remarks.add(
            _(
                "Check its annotations: if they come from the older album, they were drawn on a"
                " separate plate."
            )
        )
    return remarks


def _commentary_type(label: str) -> TermRef:
    if code := _COMMENTARY_TYPES.get(fold(label).removeprefix("commentaire ")):
        return TermRef(code)
    return TermRef(label=label) if label else TermRef(UNSPECIFIED)


def _flag(document: Document, name: str) -> bool | None:
    return _FLAGS.get(document["notice"][name].lower())


def _validated_steps(document: Document, record: DossierRecord) -> dict[str, bool | None]:
    """For each step that has any content, whether it was validated. None means unknown."""
    contents = {
        "notice": True,
        "transcription": "transcription" in record.texts,
        "translation": "translation" in record.texts,
        "commentaries": record.commentaries,
        "facsimile": record.zones,
        "speechparts": record.speech_parts,
    }
    return {
        step: _flag(document, f"is_{step}_validated")
        and (step == "notice" or (document["is_owners"] and step not in document["borrowed"]))
        for step, content in contents.items()
        if content
    }


def _only(record: DossierRecord, steps: dict[str, bool | None], read: PageReader) -> DossierRecord:
    """The record with only its validated steps. Marks quote the transcription, so need it too."""
    texts = {kind: tei for kind, tei in record.texts.items() if steps.get(kind, True)}
    has_the_text = "transcription" in texts
    pages = tuple(
        replace(
            page,
            zones=tuple(
                zone
                for zone in page.zones
                if steps["facsimile"]
                and zone.key not in read.other_peoples
                and (has_the_text or not (zone.passage or zone.key in read.quoting))
            ),
        )
        for page in record.pages
    )
    return replace(
        record,
        texts=texts,
        pages=pages,
        commentaries=record.commentaries if steps.get("commentaries") else (),
        speech_parts=record.speech_parts if steps.get("speechparts") and has_the_text else (),
        alignments=record.alignments if has_the_text and "translation" in texts else (),
    )
