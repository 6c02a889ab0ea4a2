"""Model fields that store text as an export gives it back."""

from typing import Any

from django.core.validators import URLValidator
from django.db import models

from vocabularies.spelling import escape_url, one_line


class LineField(models.CharField[str, str]):
    """One line of NFC text, with single spaces and no character that XML forbids."""

    def to_python(self, value: Any) -> Any:
        value = super().to_python(value)
        return one_line(value) if isinstance(value, str) else value


class WebAddressField(models.CharField[str, str]):
    """An http or https URL."""

    default_validators = [URLValidator(schemes=["http", "https"])]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        kwargs.setdefault("max_length", 1000)
        super().__init__(*args, **kwargs)

    def to_python(self, value: Any) -> Any:
        value = super().to_python(value)
        return escape_url(value) if isinstance(value, str) else value
