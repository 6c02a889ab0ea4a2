"""A dossier's fields and texts, as a reviewer reads them and as comments name them."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from dossiers.history.comparing import TEI_FIELDS, notes_in, notice_of
from dossiers.markup import plain_text, tei_to_html
from dossiers.models import Text
from dossiers.models.dossier import REQUIRED
from dossiers.models.labels import field_label
from dossiers.records import DossierRecord
from vocabularies.models import CommentaryType

_TITLES = ("title", "subtitle", "other_title")
_NOT_EDITED = ("number", "is_published", "published_on", "has_practice", "difficulty")
_OFTEN = {*REQUIRED, "languages", "pressmarks", "credits", "acte_types", "traditions"}
_OFTEN |= {"transcription", "translation", "regeste"}


@dataclass(frozen=True)
class Field:
    name: str  # a record's, a kind of text, or `commentaries.history.1`
    label: str
    value: str
    is_tei: bool = False
    is_text: bool = False  # as against a line of the notice: its passages take comments

    @property
    def is_shown(self) -> bool:
        """An empty field is worth a remark only if most dossiers fill it."""
        return bool(self.value) or self.name in _OFTEN

    @cached_property
    def plain(self) -> str:
        return plain_text(self.value) if self.is_tei else self.value

    @property
    def notes(self) -> list[str]:
        return notes_in(self.value)

    @property
    def html(self) -> str:
        return tei_to_html(self.value)


def fields_of(record: DossierRecord) -> dict[str, Field]:
    fields = [Field(name, field_label(name), getattr(record, name), True) for name in _TITLES]
    fields += [
        Field(name, field_label(name), value)
        for name, value in notice_of(record)
        if name not in _NOT_EDITED
    ]
    texts = {kind: record.texts.get(kind, "") for kind in Text.Kind.values}
    texts |= {name: getattr(record, name) for name in TEI_FIELDS if name not in _TITLES}
    fields += [Field(name, field_label(name), tei, True, True) for name, tei in texts.items()]
    seen: Counter[str] = Counter()
    for commentary in record.commentaries:
        seen[code := commentary.type.code] += 1
        label = str(CommentaryType.with_code(code) or code)
        fields.append(Field(f"commentaries.{code}.{seen[code]}", label, commentary.tei, True, True))
    return {field.name: field for field in fields}
