from typing import Any

from django import forms


class PlainForm(forms.BaseForm):
    """With no colon after its labels. Show it with `teaching/parts/form.html`."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"label_suffix": "", **kwargs})
