"""A charter's texts and commentaries. Only what it calls its text is the transcription."""

from dataclasses import replace
from textwrap import shorten

from dossiers import markup
from dossiers.imports.readers.tei.charters.fields import (
    Fields,
)
from dossiers.imports.readers.tei.charters.paths import (
    COMMENTARIES,
    EDITIONS,
    TRANSCRIPTIONS,
    TRANSLATIONS,
)
from dossiers.imports.readers.tei.charters.speech import transcription_of
from dossiers.markup.xml import Element, detach, select, words
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import CommentaryRecord, DossierRecord, TermRef
from vocabularies.codes import UNSPECIFIED


def with_texts(
    record: DossierRecord, root: Element, fields: Fields, notices: Notices
) -> DossierRecord:
    """Call it last: whatever is still in the `text` element becomes a commentary."""
    texts = {**record.texts, "translation": fields.text(TRANSLATIONS)}
    for entry in select(root, "text/front//index"):  # only codes are left of it, to be reported
        root.append(detach(entry))
    if select(root, f"{COMMENTARIES}/note | text/back//seg[@type='noted'][not(ancestor::p)]"):
        notices.add(_("Notes or variants that nothing calls became a commentary."))
    comments = [*fields.take(COMMENTARIES), *fields.take("text/front | text/back")]
    for note in (each for comment in comments for each in comment.xpath("note | div/note")):
        note.tag = "p"
    own = fields.take(TRANSCRIPTIONS) or fields.take(EDITIONS)
    titles = markup.plain_line(f"{record.title} {record.other_title}")
    comments += _beside_the_text(root, titles, fields, notices) if own else []
    texts["transcription"], speech_parts = transcription_of(
        own or fields.take("text/body"), fields, notices
    )
    commentaries = filter(None, (fields.text_of([each]) for each in comments))
    return replace(
        record,
        texts={kind: tei for kind, tei in texts.items() if tei},
        commentaries=tuple(CommentaryRecord(TermRef(UNSPECIFIED), tei) for tei in commentaries),
        speech_parts=speech_parts,
    )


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
