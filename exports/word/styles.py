"""The look of the Word document. A style is added when it is first used."""

from dataclasses import dataclass, replace
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_UNDERLINE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Cm, Pt, RGBColor

from dossiers.imports.readers.documents.styles import (
    BLOCK_STYLES,
    CHARACTER_STYLES,
    JOINER,
    LABEL,
    PARAGRAPH_STYLES,
    VARIANT_STYLE,
    Role,
)

_RUBRIC, _FAINT = "8C2420", "665D50"
_LEFT, _CENTRE = WD_ALIGN_PARAGRAPH.LEFT, WD_ALIGN_PARAGRAPH.CENTER


@dataclass(frozen=True)
class _Look:
    size: float = 11.5  # in points, as are the spaces
    before: float = 0
    after: float = 6
    indent: float = 0  # in centimetres
    hanging: float = 0
    alignment: WD_ALIGN_PARAGRAPH = WD_ALIGN_PARAGRAPH.JUSTIFY
    colour: str = ""
    level: int | None = None  # in the document's outline, from 0
    opens: bool = False  # it stays on the page of what follows


_SMALL = _Look(10, after=3, indent=0.6, hanging=0.6, alignment=_LEFT)
_SECTION = _Look(14, 16, alignment=_LEFT, colour=_RUBRIC, level=1, opens=True)
_CAPTION = _Look(9, 6, 10, alignment=_CENTRE, colour=_FAINT)
_PARAGRAPHS = {
    Role.DOSSIER: _Look(10, after=2, alignment=_LEFT, colour=_RUBRIC, opens=True),
    Role.TITLE: _Look(18, alignment=_LEFT, level=0, opens=True),
    Role.SUBTITLE: _Look(13, alignment=_LEFT, colour=_FAINT, opens=True),
    Role.DATE: _Look(12, after=10, alignment=_LEFT, colour=_RUBRIC),
    **dict.fromkeys([Role.LEFT_OUT, Role.COMMENTARY_TYPE], _SECTION),
    **dict.fromkeys([Role.CAPTION, Role.PLATE], _CAPTION),
    **dict.fromkeys(
        [Role.WITNESS, Role.EDITION, Role.MENTION, Role.FACT, Role.OTHER_TITLE], _SMALL
    ),
    **dict.fromkeys([Role.SOURCE_DESCRIPTION, Role.HANDS, Role.EDITORIAL_PRINCIPLES], _SMALL),
    Role.ABSTRACT: _SMALL,
}
_BLOCKS: dict[str, dict[str, Any]] = {
    "line": {"after": 0, "indent": 0.6, "hanging": 0.6, "alignment": _LEFT},
    "heading": {"before": 10, "alignment": _LEFT, "colour": _RUBRIC, "level": 2, "opens": True},
    "item": {"after": 3, "indent": 1.2, "hanging": 0.5},
    "blockquote": {"before": 6, "indent": 1.2, "alignment": _LEFT},
}
_CHARACTERS: dict[str, dict[str, Any]] = {
    **{kind: {"italic": True} for kind in ("expansion", "foreign", "work")},
    **{kind: {"underline": WD_UNDERLINE.DOTTED} for kind in ("unclear", "damage")},
    "addition": {"underline": True},
    "deletion": {"strike": True},
    LABEL: {"bold": True},
}


class Styles:
    """Each method gives the id of a style."""

    def __init__(self, document: Any) -> None:
        self._styles = document.styles
        self._ids: dict[str, str] = {}
        self._styles["Normal"].font.name = "Times New Roman"
        for language in self._styles.element.iter(qn("w:lang")):
            language.set(qn("w:val"), "fr-FR")

    def of_paragraph(self, role: Role, kind: str) -> str:
        suffix = f" ({BLOCK_STYLES[kind]})" if kind in BLOCK_STYLES else ""
        if (name := PARAGRAPH_STYLES[role] + suffix) not in self._ids:
            base = PARAGRAPH_STYLES[role] if suffix and self.of_paragraph(role, "") else "Normal"
            look = replace(_PARAGRAPHS.get(role, _Look()), **_BLOCKS.get(kind, {}))
            self._add_paragraph_style(name, look, base)
            if kind == "item" and role is not Role.SPEECH_PART:
                bullets = self._styles["List Bullet"].element.pPr.numPr.numId.val
                self._styles[name].element.pPr.get_or_add_numPr().get_or_add_numId().val = bullets
        return self._ids[name]

    def of_characters(self, kinds: tuple[str, ...]) -> str:
        if (name := JOINER.join(CHARACTER_STYLES[kind] for kind in kinds)) not in self._ids:
            font = self._add(name, WD_STYLE_TYPE.CHARACTER).font
            for kind in kinds:
                for attribute, value in _CHARACTERS.get(kind, {}).items():
                    setattr(font, attribute, value)
        return self._ids[name]

    def of_note(self, *, is_variant: bool) -> tuple[str, str]:
        """The styles of its text and of its call."""
        text, call = (VARIANT_STYLE, "endnote") if is_variant else ("footnote text", "footnote")
        if text not in self._ids:
            self._add_paragraph_style(text, _Look(9.5, after=2), "Normal")
            self._add(f"{call} reference", WD_STYLE_TYPE.CHARACTER).font.superscript = True
        return self._ids[text], self._ids[f"{call} reference"]

    def _add(self, name: str, kind: WD_STYLE_TYPE) -> Any:
        style = self._styles.add_style(name, kind, builtin=name.islower())
        style.style_id = self._ids[name] = f"Adele{len(self._ids) + 1}"
        style.quick_style = not name.islower()
        return style

    def _add_paragraph_style(self, name: str, look: _Look, base: str) -> None:
        style = self._add(name, WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.size = self._styles[base], Pt(look.size)
        if look.colour:
            style.font.color.rgb = RGBColor.from_string(look.colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after = Pt(look.before), Pt(look.after)
        layout.left_indent, layout.first_line_indent = Cm(look.indent), Cm(-look.hanging)
        layout.alignment, layout.keep_with_next, layout.line_spacing = (
            look.alignment,
            look.opens,
            1.05,
        )
        if look.level is not None:
            style.element.pPr.append(OxmlElement("w:outlineLvl", {qn("w:val"): str(look.level)}))
