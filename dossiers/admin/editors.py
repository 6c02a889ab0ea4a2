"""The form field and widget through which a TEI fragment is edited."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from tinymce.widgets import TinyMCE

from dossiers import markup
from dossiers.i18n import explain
from dossiers.markup import Editor, Shape, source
from dossiers.messages import InputError, Message


def module_script(path: str) -> Any:
    """A script of `static/js/`, for a form's `Media`."""
    return forms.Script(f"js/{path}", type="module")


@dataclass(frozen=True)
class Typed:
    """What was sent from the browser: the editor's HTML, or the source tab's TEI."""

    text: str
    is_source: bool = False


class TeiWidget(TinyMCE):  # type: ignore[misc]
    """`static/js/editor/` builds the toolbar from the element table, which the page holds."""

    def __init__(self, editor: Editor, shape: Shape) -> None:
        super().__init__()
        self.editor, self.shape = editor, shape

    @property
    def media(self) -> forms.Media:
        return forms.Media(
            js=["tinymce/tinymce.min.js", module_script("editor/index.js")],
            css={"all": ["css/admin/editor.css"]},
        )

    def value_from_datadict(self, data: Mapping[str, Any], files: Any, name: str) -> Typed:
        return Typed(data.get(name, ""), data.get(f"{name}-format") == "tei")

    def render(
        self, name: str, value: Typed | str | None, attrs: Any = None, renderer: Any = None
    ) -> SafeString:
        typed = value if isinstance(value, Typed) else Typed(markup.tei_to_html(value or ""))
        context = {
            "name": name,
            "typed": typed,
            "attrs": attrs,
            "editor": self.editor.value,
            "shape": self.shape.name,
        }
        return render_to_string("admin/dossiers/widgets/editor.html", context)


class TeiFormField(forms.Field):
    """Cleans to the stored form. `notices` then says what was set aside."""

    def __init__(self, *, editor: Editor, shape: Shape, **options: Any) -> None:
        options.pop("max_length", None)
        super().__init__(**{**options, "widget": TeiWidget(editor, shape)})
        self.shape = shape
        self.notices: tuple[Message, ...] = ()

    def to_python(self, value: Typed | str | None) -> str:
        if not isinstance(value, Typed):
            return value or ""
        try:
            if value.is_source:
                return source.checked(value.text, self.shape)
            converted = markup.html_to_tei(value.text, self.shape)
        except InputError as error:
            raise ValidationError(explain(error)) from error
        self.notices = converted.notices
        return converted.tei
