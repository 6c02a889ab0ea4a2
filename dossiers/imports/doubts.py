"""What an import must not do unasked, with the ways in which the user may settle it."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from dossiers.images.ingest import digest_of
from dossiers.imports.bundles import BundleLoader, RefusalError
from dossiers.imports.report import Answer, Question
from dossiers.imports.survey import Bundle
from dossiers.models import Dossier


class DoubtError(RefusalError):
    """The dossier stays out until the user answers. `may_be_new` if the act may be another."""

    def __init__(self, message: str, *, may_be_new: bool) -> None:
        super().__init__(message)
        self.may_be_new = may_be_new


def question_about(bundle: Bundle, *, may_be_new: bool) -> Question:
    subject = f"{bundle.number}-{bundle.identity}"
    choices = (Answer.LEAVE, Answer.REPLACE, *[Answer.NEW] * may_be_new)
    return Question(f"question-{digest_of(subject.encode())}", choices)


def doubt_of_resemblance(bundle: Bundle, dossier: Dossier) -> DoubtError:
    message = _(
        "%(file)s resembles dossier %(number)s, “%(title)s”. Import it with --replace to update"
        " that dossier, or with --new to make another."
    )
    values = {"file": _path(bundle), "number": dossier.number, "title": dossier.plain_title[:80]}
    return DoubtError(message % values, may_be_new=True)


def check_nothing_is_lost(loader: BundleLoader, bundle: Bundle, dossier: Dossier) -> None:
    if causes := list(_causes(loader, bundle, dossier)):
        raise DoubtError(" ".join(causes), may_be_new=loader.may_be_another_act)


def _causes(loader: BundleLoader, bundle: Bundle, dossier: Dossier) -> Iterator[str]:
    values = {"file": _path(bundle), "number": dossier.number}
    if loader.may_be_another_act:
        yield (
            _(
                "%(file)s would replace dossier %(number)s, whose text is quite different. Import"
                " it with --replace to do so, or with --new to make another dossier."
            )
            % values
        )
    elif loader.may_overwrite_edits:
        yield (
            _(
                "%(file)s would overwrite what has been edited here. To do so all the same, "
                "import it with --replace (in the admin: “Replace later edits”)."
            )
            % values
        )
    elif loader.may_lose_a_part:
        yield (
            _(
                "%(file)s would replace dossier %(number)s, but a file that it includes is"
                " missing. Import the two together, or this one with --replace."
            )
            % values
        )
    for file in loader.other_pictures[:3]:
        yield _(
            "%(file)s would replace an image of dossier %(number)s, and is not a better scan of the"
            " same page. Rename it, or import it with --replace."
        ) % {**values, "file": file.path}


def _path(bundle: Bundle) -> str:
    return bundle.tei.path if bundle.tei else ""
