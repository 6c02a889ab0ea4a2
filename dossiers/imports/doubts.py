"""What an import must not do unasked. The preview asks; the command refuses, with advice."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from dossiers.images.ingest import digest_of
from dossiers.imports.bundles import BundleLoader, RefusalError
from dossiers.imports.pairing import Bundle
from dossiers.imports.replacing import Risks
from dossiers.imports.report import Answer, Question
from dossiers.models import Dossier


class DoubtError(RefusalError):
    """The dossier stays out until the user answers. `may_be_new` if the act may be another."""

    def __init__(self, bundle: Bundle, words: str, *, may_be_new: bool) -> None:
        key = digest_of(f"{bundle.number}-{bundle.identity}".encode())
        choices = tuple(each for each in Answer if may_be_new or each is not Answer.NEW)
        self.question = Question(f"question-{key}", words, choices)
        if may_be_new:
            advice = _("Import it with --replace to update that dossier, or --new to make another.")
        else:
            advice = _("To do so all the same, import it with --replace.")
        super().__init__(f"{words} {advice}")


def doubt_of_resemblance(bundle: Bundle, dossier: Dossier) -> DoubtError:
    message = _("%(file)s resembles dossier %(number)s, “%(title)s”.")
    values = {"file": _path(bundle), "number": dossier.number, "title": dossier.plain_title[:80]}
    return DoubtError(bundle, message % values, may_be_new=True)


def check_nothing_is_lost(loader: BundleLoader, bundle: Bundle, dossier: Dossier) -> None:
    causes = [
        message % {"file": path, "number": dossier.number}
        for message, path in _causes(loader.risks, _path(bundle))
    ]
    if causes:
        raise DoubtError(bundle, " ".join(causes), may_be_new=loader.risks.is_another_act)


def _causes(risks: Risks, path: str) -> Iterator[tuple[str, str]]:
    if risks.is_another_act:
        yield _("%(file)s would replace dossier %(number)s, whose text is quite different."), path
    elif risks.undoes_edits:
        yield _("%(file)s would overwrite what has been edited here."), path
    elif risks.is_incomplete:
        message = _(
            "%(file)s would replace dossier %(number)s, but a file that it includes is missing."
        )
        yield message, path
    for file in risks.other_pictures[:3]:
        message = _(
            "%(file)s would replace an image of dossier %(number)s, and is not a better scan of the"
            " same page."
        )
        yield message, file.path


def _path(bundle: Bundle) -> str:
    file = bundle.document.file if bundle.document else bundle.tei
    return file.path if file else ""
