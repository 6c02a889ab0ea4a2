"""The report's entry for one bundle."""

from dataclasses import replace

from django.utils.translation import gettext as _

from dossiers.editing.changes import Change
from dossiers.history.comparing import Difference, differences
from dossiers.imports.bundles import Options
from dossiers.imports.readers.findings import ReadParagraph
from dossiers.imports.report import Entry, Outcome
from dossiers.imports.sources.files import SourceFile
from dossiers.imports.survey import Bundle
from dossiers.markup import plain_line
from dossiers.models.dossier import REQUIRED
from dossiers.models.labels import field_label


def loaded(bundle: Bundle, change: Change, options: Options, *, is_created: bool) -> Entry:
    dossier = change.dossier
    outcome = Outcome.CHANGED if change.differences else Outcome.UNCHANGED
    # The next free number is not known until the dossiers before it are really in.
    is_numbered = bundle.number or not (is_created and options.dry_run)
    number = dossier.number if is_numbered else None
    return Entry(
        subject_of(replace(bundle, number=number)),
        Outcome.CREATED if is_created else outcome,
        number,
        changed=() if is_created else tuple(map(field_label, change.differences)),
        to_complete=_to_complete(change) if change.differences else (),
        heading=" — ".join(filter(None, (dossier.date_label, plain_line(dossier.title)))),
        differences=_differences_to_show(change, number) if options.compares else (),
        paragraphs=paragraphs_of(bundle),
    )


def _differences_to_show(change: Change, number: int | None) -> tuple[Difference, ...]:
    before, after = (replace(each, number=number) for each in (change.before, change.after))
    found = differences(before, after) if change.differences else []
    # A change of tags alone must be seen too.
    shown = [each for each in found if not each.is_markup] or found
    return tuple(sorted(shown, key=lambda each: each.label != field_label("title")))


def subject_of(bundle: Bundle) -> str:
    name = _("Dossier %(number)s") % {"number": bundle.number} if bundle.number else ""
    if bundle.document and bundle.document.number != bundle.number:
        old = f"{bundle.document.file.name}, /documents/{bundle.document.number}"
        return f"{name} ({old})" if name else old
    if (file := bundle.main_file) is None:
        return name
    return f"{name} ({file.name})" if name else file.path


def paragraphs_of(bundle: Bundle) -> tuple[ReadParagraph, ...]:
    return tuple(bundle.act.paragraphs) if bundle.act else ()


def left_over(file: SourceFile, cause: str) -> Entry:
    return Entry(file.path, Outcome.REFUSED if file.named else Outcome.SKIPPED, cause=cause)


def _to_complete(change: Change) -> tuple[str, ...]:
    gaps = [str(REQUIRED[name]) for name in change.after.lacks]
    if any(not (page.digest or page.image_url) for page in change.after.pages):
        gaps.append(_("image"))
    elif any(page.provisional for page in change.after.pages):
        gaps.append(_("size of a remote image"))
    return tuple(gaps)
