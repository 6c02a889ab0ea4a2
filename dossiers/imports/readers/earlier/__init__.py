"""The earlier application's SQLite file. `docs/earlier-application.md` has the rules."""

from collections.abc import Iterator

from dossiers.imports.readers.earlier.database import SIGNATURE, read_tables
from dossiers.imports.readers.earlier.documents import Gatherer
from dossiers.imports.readers.findings import Finding, FoundDocument, Summary, Unusable
from dossiers.imports.sources.opening import OpenFile
from dossiers.messages import InputError, Message, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import dossier_number

_LEFT_OUT = {
    "note": _("Notes that belong to none of the imported texts were left out: %(count)s."),
    "image_zone": _(
        "Zones of no imported page, or of other people's work, were left out: %(count)s."
    ),
}
_OTHER_ROWS = _("Rows of the table %(table)s that belong to nothing imported: %(count)s.")


def find(file: OpenFile) -> Iterator[Finding]:
    if file.source.head(len(SIGNATURE)) != SIGNATURE:
        return
    data, remarks = file.source.read(), Notices()
    # In a folder, a faulty database that may be any program's is no reason to fail.
    is_likely = file.source.named or b"transcription" in data
    if not is_likely or (tables := read_tables(data, remarks)) is None:
        yield Unusable(
            _(
                "This SQLite database is another program's: it lacks the earlier application's"
                " tables document, transcription and whitelist."
            )
        )
        return
    gatherer = Gatherer(tables)
    for row in tables["document"]:
        try:
            number, notices = dossier_number(row["id"]), Notices()
        except InputError as error:
            remarks.add_loss(error.message.template, **dict(error.message.values))
            continue
        yield FoundDocument(file.source, number, gatherer.document(row, notices), notices)
    for table, count in gatherer.left_out().items():
        remarks.add_loss(_LEFT_OUT.get(table, _OTHER_ROWS), table=table, count=count)
    remarks.add_detail(_("Accounts, classes and the dates of editing were not read."))
    count = len(tables["document"])
    yield Summary(Message.of(_("Documents in this database: %(count)s."), count=count), remarks)
