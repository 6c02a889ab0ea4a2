"""Says what a change did, in a way that adds up over several: "drew 24 lines".

A summary maps each kind of deed to what it was done to: the keys of rows, or the names of fields.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy, ngettext_lazy

from dossiers.models.labels import field_label
from dossiers.records import ANNOTATION, LINE, TEXT_KINDS, DossierRecord

Summary = dict[str, list[Any]]

_ROWS = ("pages", "lines", "annotations", "parts", "alignments")
_NOT_FIELDS = (*TEXT_KINDS, "pages", "speech_parts", "alignments", "is_published", "published_on")
_COUNTED = {
    "pages_added": ngettext_lazy("added %d page", "added %d pages"),
    "pages_changed": ngettext_lazy("changed %d page", "changed %d pages"),
    "pages_removed": ngettext_lazy("deleted %d page", "deleted %d pages"),
    "lines_added": ngettext_lazy("drew %d line", "drew %d lines"),
    "lines_changed": ngettext_lazy("changed %d line", "changed %d lines"),
    "lines_removed": ngettext_lazy("deleted %d line", "deleted %d lines"),
    "annotations_added": ngettext_lazy("drew %d annotation", "drew %d annotations"),
    "annotations_changed": ngettext_lazy("changed %d annotation", "changed %d annotations"),
    "annotations_removed": ngettext_lazy("deleted %d annotation", "deleted %d annotations"),
    "parts_added": ngettext_lazy("marked %d speech part", "marked %d speech parts"),
    "parts_changed": ngettext_lazy("changed %d speech part", "changed %d speech parts"),
    "parts_removed": ngettext_lazy("deleted %d speech part", "deleted %d speech parts"),
    "alignments_added": ngettext_lazy("aligned %d passage", "aligned %d passages"),
    "alignments_changed": ngettext_lazy("changed %d alignment", "changed %d alignments"),
    "alignments_removed": ngettext_lazy("deleted %d alignment", "deleted %d alignments"),
}
_WRITTEN = {
    "transcription": gettext_lazy("wrote the transcription"),
    "translation": gettext_lazy("wrote the translation"),
    "regeste": gettext_lazy("wrote the regeste"),
}
_EDITED = {
    "transcription": gettext_lazy("edited the transcription"),
    "translation": gettext_lazy("edited the translation"),
    "regeste": gettext_lazy("edited the regeste"),
}


def summary_of(before: DossierRecord, after: DossierRecord) -> Summary:
    names = after.differences(before)
    summary: Summary = {
        "written": [kind for kind in _WRITTEN if kind in names and kind not in before.texts],
        "fields": [name for name in names if name in TEXT_KINDS or name not in _NOT_FIELDS],
    }
    if before.number is None:
        summary |= {"created": [True], "fields": []}
    # Marks that follow an edit of their text are not what was done.
    have_followed = any(
        kind in before.texts for kind in {"transcription", "translation"} & {*names}
    )
    for name, old, new in zip(_ROWS, _rows(before), _rows(after), strict=True):
        if have_followed and name == "alignments":  # whose keys are offsets
            continue
        summary[f"{name}_added"] = sorted(new.keys() - old.keys())
        summary[f"{name}_removed"] = sorted(old.keys() - new.keys())
        if name == "pages" or not have_followed:
            summary[f"{name}_changed"] = [key for key in old if new.get(key, old[key]) != old[key]]
    return {deed: done for deed, done in summary.items() if done}


def _rows(record: DossierRecord) -> Iterator[Mapping[int, object]]:
    yield {page.key: replace(page, zones=()) for page in record.pages}
    for kind in (LINE, ANNOTATION):
        yield {zone.key: zone for zone in record.zones if zone.kind == kind}
    yield {part.key: part for part in record.speech_parts}
    yield {pair.transcription.start: pair for pair in record.alignments}


def added_up(first: Summary, then: Summary) -> Summary:
    """One summary for both. A row that was added, then changed or deleted, counts once or not."""
    both = {
        deed: list(dict.fromkeys([*first.get(deed, ()), *then.get(deed, ())]))
        for deed in first | then
    }
    for name in _ROWS:
        added, changed, removed = (
            {*both.get(f"{name}_{deed}", ())} for deed in ("added", "changed", "removed")
        )
        both[f"{name}_added"] = sorted(added - removed)
        both[f"{name}_changed"] = sorted(changed - added - removed)
        both[f"{name}_removed"] = sorted(removed - added)
    return {deed: done for deed, done in both.items() if done}


def in_words(summary: Mapping[str, Sequence[Any]]) -> list[str]:
    """One phrase for each deed, to follow its author's name."""
    written, fields = summary.get("written", ()), summary.get("fields", ())
    phrases = [_("created the dossier")] * ("created" in summary)
    phrases += [str(_WRITTEN[kind]) for kind in written]
    phrases += [str(_EDITED[kind]) for kind in _EDITED if kind in fields and kind not in written]
    phrases += [words % len(summary[deed]) for deed, words in _COUNTED.items() if deed in summary]
    if others := [field_label(name) for name in fields if name not in _EDITED]:
        phrases.append(_("changed: %(fields)s") % {"fields": ", ".join(others)})
    return phrases
