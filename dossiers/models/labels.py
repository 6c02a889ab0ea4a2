"""The labels that editors see for a dossier's fields and texts."""

from django.core.exceptions import FieldDoesNotExist

from dossiers.models import Dossier, Text
from dossiers.models.dossier import REQUIRED


def field_label(name: str) -> str:
    """The label of a record's field, or of a kind of text."""
    if name in Text.Kind.values:
        return str(Text.Kind(name).label)
    if name == "editors":  # a column of tables, for the credits of that role
        return str(REQUIRED["editor"])
    try:
        field = Dossier._meta.get_field(
            {"date": "date_label", "copy_date": "copy_label"}.get(name, name)
        )
    except FieldDoesNotExist:
        return name
    if field.auto_created and isinstance(field.related_model, type):
        return str(field.related_model._meta.verbose_name_plural)
    return str(getattr(field, "verbose_name", name))
