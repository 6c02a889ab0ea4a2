"""How far along each step of a dossier is, in a few words."""

from dataclasses import dataclass

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from dossiers.markup import plain_text
from dossiers.models import Dossier
from dossiers.models.dossier import REQUIRED
from dossiers.records import LINE, DossierRecord
from dossiers.storage.snapshots import snapshot


@dataclass(frozen=True)
class Progress:
    words: str
    percent: int


def progress_of(working: Dossier) -> dict[str, Progress]:
    """By the name of each step."""
    record, filled = snapshot(working), len(REQUIRED) - len(working.missing())
    parts, commentaries = len(record.speech_parts), len(record.commentaries)
    return {
        "notice": Progress(f"{filled} / {len(REQUIRED)}", 100 * filled // len(REQUIRED)),
        "transcription": _transcription(record),
        "translation": _translation(record),
        "parts": Progress(str(parts or "—"), 100 * bool(parts)),
        "commentaries": Progress(str(commentaries or "—"), 100 * bool(commentaries)),
    }


def _transcription(record: DossierRecord) -> Progress:
    lines = [zone for zone in record.zones if zone.kind == LINE]
    tied = sum(bool(zone.passage and zone.passage.is_sure) for zone in lines)
    if not lines:
        return Progress(_("written"), 50) if "transcription" in record.texts else Progress("—", 0)
    words = ngettext("%(tied)s / %(count)s line", "%(tied)s / %(count)s lines", len(lines))
    return Progress(words % {"tied": tied, "count": len(lines)}, 100 * tied // len(lines))


def _translation(record: DossierRecord) -> Progress:
    if not (letters := len("".join(plain_text(record.texts.get("translation", "")).split()))):
        return Progress("—", 0)
    aligned = sum(len("".join(pair[1].text.split())) for pair in record.sure_pairs)
    share = min(100 * aligned // letters, 100)
    return Progress(
        _("%(share)s%% aligned") % {"share": share} if share else _("written"), 50 + share // 2
    )
