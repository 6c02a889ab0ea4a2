"""A vocabulary as a table, to download and to load back."""

from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from vocabularies.models import Authority, Entry, Term
from vocabularies.spelling import fold
from vocabularies.spreadsheets import Row, TableError, read_rows, write_csv

_ALIASES = {"label": "label_fr", "libelle": "label_fr", "exemple": "example"}
_TRUTHS = {
    **dict.fromkeys(["yes", "oui", "true", "vrai", "1"], True),
    **dict.fromkeys(["no", "non", "false", "faux", "0"], False),
}


@dataclass
class Loaded:
    created: int = 0
    changed: int = 0
    ignored_columns: list[str] = field(default_factory=list)


def download(model: type[Entry]) -> bytes:
    rows = model.objects.values_list(*model.columns)
    return write_csv([model.columns, *([_cell(value) for value in row] for row in rows)])


def _cell(value: object) -> object:
    return ("yes" if value else "no") if isinstance(value, bool) else value


@transaction.atomic
def load(model: type[Entry], data: bytes) -> Loaded:
    """Add and reword entries, all or none. An empty cell erases nothing; nothing is deleted.

    Raises `ValidationError`, with one message for each faulty line.
    """
    try:
        header, *rows = list(read_rows(data)) or [Row(1, ())]
    except TableError as error:
        raise ValidationError(_at(error.line or 1, str(error))) from error
    columns = [_ALIASES.get(fold(name), fold(name).replace(" ", "_")) for name in header.cells]
    if "code" not in columns:
        raise ValidationError(_at(header.line, _("The table needs a column named “code”.")))
    loaded = Loaded(
        ignored_columns=[name for name in columns if name and name not in model.columns]
    )
    errors: list[str] = []
    seen: set[str] = set()
    for row in rows:
        pairs = zip(columns, row.cells, strict=False)
        cells = {name: cell for name, cell in pairs if cell and name in model.columns}
        try:
            if any(row.cells[len(columns) :]):
                raise ValidationError(_("This row has more cells than the header."))
            if cells.get("code") in seen:
                raise ValidationError(_("The code “%(code)s” stands twice.") % cells)
            seen.update(filter(None, [cells.get("code")]))
            _load_row(model, cells, loaded)
        except ValidationError as error:
            errors += [_at(row.line, cause) for cause in _causes(error)]
    if errors:
        raise ValidationError(errors)
    return loaded


def _load_row(model: type[Entry], cells: dict[str, str], loaded: Loaded) -> None:
    entry = model.objects.filter(code=cells.get("code", "")).first() or model()
    if entry.pk is None and model.with_code(cells.get("code", "")):
        raise ValidationError(
            _("“%(code)s” has been merged into another term: remove this row.") % cells
        )
    before = {name: getattr(entry, name) for name in model.columns}
    for name, cell in cells.items():
        setattr(entry, name, _TRUTHS.get(fold(cell), cell) if name == "model_written" else cell)
    if isinstance(entry, Term) and entry.pk and entry.definition != before["definition"]:
        entry.model_written = False  # the institution's own words, whatever the old column says
    entry.full_clean(
        exclude=["former_codes", *["code"] * (isinstance(entry, Authority) and not entry.code)]
    )
    if entry.pk is None:
        loaded.created += 1
    elif before != {name: getattr(entry, name) for name in model.columns}:
        loaded.changed += 1
    else:
        return
    entry.save()


def _causes(error: ValidationError) -> list[str]:
    if not hasattr(error, "error_dict"):
        return error.messages
    return [f"[{name}] {cause}" for name, causes in error.message_dict.items() for cause in causes]


def _at(line: int, cause: str) -> str:
    return _("Line %(line)s: %(cause)s") % {"line": line, "cause": cause}
