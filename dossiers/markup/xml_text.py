"""Decodes an XML file, whatever its encoding and entities, into text for a strict parser."""

import codecs
import re
from html.entities import html5

from dossiers import limits
from dossiers.messages import InputError
from dossiers.messages import gettext_noop as _
from vocabularies.encodings import is_utf_8, line_of, marked_encoding

_DECLARED = re.compile(rb"""\s*<\?xml\s[^>]{0,200}?encoding\s*=\s*["']([^"']{1,40})["']""")
_DECLARATION = re.compile(r"\s*<\?xml\s[^>]*\?>")
_ALIASES = {"x-mac-roman": "mac_roman", "x-macroman": "mac_roman", "ansi": "cp1252"}
_PREDEFINED = {"amp", "lt", "gt", "quot", "apos"}
# In the first three, an ampersand is only a sign. One that is left open runs to the end.
_SPECIAL = re.compile(
    r"""<!--.*?(?:-->|\Z) | <!\[CDATA\[.*?(?:\]\]>|\Z) | <\?.*?(?:\?>|\Z)
      | <!ENTITY\s+(?P<entity>[^\s%]+)\s+(?:"(?P<double>[^"]*)"|'(?P<single>[^']*)'|SYSTEM|PUBLIC)
      | (?P<parameter><!ENTITY\s+%\s+\S+\s+(?:"[^"]*"|'[^']*'|(?:SYSTEM|PUBLIC)[^<>]*)\s*>)
      | (?<=[>\[])\s*%[\w.-]+;(?=\s*(?:<!|%|\]\s*>))
      | &(?P<reference>[^\W\d][\w.-]*);""",
    re.DOTALL | re.VERBOSE,
)


def decode_xml(data: bytes) -> str:
    """The text without its declaration and with HTML's entities replaced. Lines do not move."""
    limits.DOCUMENT.check(len(data))
    text = _decoded(data).lstrip("\ufeff").rstrip("\0\x1a")
    if declaration := _DECLARATION.match(text):
        text = _blanked(declaration[0]) + text[declaration.end() :]
    limits.ELEMENTS.check(text.count("<") - text.count("</"))
    return _SPECIAL.sub(_Entities(text).rewrite, text) if re.search("&|<!ENTITY", text) else text


def _decoded(data: bytes) -> str:
    encoding = marked_encoding(data) or _declared_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(
            _(
                "A character is not in the file's encoding, %(encoding)s. Save the file in UTF-8,"
                " or declare its true encoding."
            ),
            line=line_of(error),
            encoding=encoding.upper().removesuffix("-SIG"),
        ) from error


def _declared_encoding(data: bytes) -> str:
    """The declared encoding, or UTF-8 for a converted file that kept its old declaration."""
    declared = _DECLARED.match(data)
    if not declared or (is_utf_8(data) and not data.isascii()):
        return "utf-8"
    name = declared[1].decode("ascii", "replace").lower()
    try:
        encoding = codecs.lookup(_ALIASES.get(name, name)).name
        is_ascii_based = b"<?xml ?>".decode(encoding, "replace") == "<?xml ?>"
    except (LookupError, ValueError) as error:
        raise InputError(_("The encoding “%(name)s” is not known."), line=1, name=name) from error
    return encoding if is_ascii_based and "escape" not in encoding else "utf-8"


def _blanked(text: str) -> str:
    return "\n" * text.count("\n")


class _Entities:
    """Rewrites entities. One that names a file or holds another entity is refused."""

    def __init__(self, text: str) -> None:
        self._text, self._added = text, 0
        self._prologue_end = (
            root.start()
            if (root := re.search(r"\]\s*>", text)) and "<!DOCTYPE" in text[: root.start()]
            else 0
        )
        self._sizes: dict[str, int | None] = {}  # None for one that names a file

    def rewrite(self, found: re.Match[str]) -> str:
        if name := found["reference"]:
            return self._reference(name, found)
        if name := found["entity"]:
            value = found["double"] if found["single"] is None else found["single"]
            self._sizes.setdefault(name, None if value is None else len(value))
            return re.sub(
                r"&(?:#0*38;|#x0*26;)?([^\W\d][\w.-]*);",
                lambda inner: self._within(inner, found),
                found[0],
            )
        # Parameter entities only ever add to a DTD, which is not read.
        is_in_the_dtd = found["parameter"] or (
            found[0].lstrip()[0] == "%" and self._is_prologue(found)
        )
        return _blanked(found[0]) if is_in_the_dtd else found[0]

    def _is_prologue(self, found: re.Match[str]) -> bool:
        return found.start() < self._prologue_end

    def _reference(self, name: str, found: re.Match[str]) -> str:
        if name in _PREDEFINED:
            return found[0]
        if name in self._sizes:
            if (size := self._sizes[name]) is None:
                raise self._error(
                    _("The entity &%(name)s; stands for another file, which is never read."),
                    name,
                    found,
                )
            self._added += size
            if self._added > limits.TEXT.most:
                raise self._error(_("The entity &%(name)s; expands to too much text."), name, found)
            return found[0]
        if f"{name};" not in html5:
            raise self._error(
                _("The entity &%(name)s; is neither declared in the file nor one of HTML's."),
                name,
                found,
            )
        return _numeric(name)

    def _within(self, inner: re.Match[str], declaration: re.Match[str]) -> str:
        name = inner[1]
        if name in _PREDEFINED:
            return inner[0]
        if name in self._sizes or f"{name};" not in html5:
            raise self._error(
                _("The entity &%(name)s; holds another entity: such expansion is refused."),
                declaration["entity"],
                declaration,
            )
        return _numeric(name)

    def _error(self, sentence: str, name: str, found: re.Match[str]) -> InputError:
        return InputError(
            sentence, line=1 + self._text.count("\n", 0, found.start()), name=name[:50]
        )


def _numeric(name: str) -> str:
    return "".join(f"&#{ord(each)};" for each in html5[f"{name};"])
