"""Word's two series of notes, which python-docx does not write. Variants are the endnotes."""

from typing import Any

from docx.opc.packuri import PackURI
from docx.opc.part import XmlPart
from docx.oxml import OxmlElement, parse_xml
from docx.oxml.ns import nsdecls, qn

_CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}s+xml"
_RELATIONSHIP = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/{}s"


def _add(parent: Any, tag: str, **attributes: object) -> Any:
    values = {qn(f"w:{name}"): str(value) for name, value in attributes.items()}
    parent.append(element := OxmlElement(f"w:{tag}", values))
    return element


class Notes:
    def __init__(self, document: Any, kind: str) -> None:
        """`kind` is `footnote` or `endnote`."""
        self._kind, self._count = kind, 0
        self._root = parse_xml(f"<w:{kind}s {nsdecls('w', 'r')}/>")
        name, package = PackURI(f"/word/{kind}s.xml"), document.part.package
        self.part = XmlPart(name, _CONTENT_TYPE.format(kind), self._root, package)
        document.part.relate_to(self.part, _RELATIONSHIP.format(kind))
        # The settings' children have a fixed order, in which these come just before `compat`.
        document.settings.element.find(qn("w:compat")).addprevious(
            settings := OxmlElement(f"w:{kind}Pr")
        )
        if kind == "endnote":
            _add(settings, "pos", val="sectEnd")
            _add(settings, "numFmt", val="lowerLetter")
        for key, rule in enumerate(("separator", "continuationSeparator"), -1):
            _add(_add(_add(_add(self._root, kind, type=rule, id=key), "p"), "r"), rule)
            _add(settings, kind, id=key)

    def number_in(self, section: Any, form: str) -> None:
        properties = OxmlElement(f"w:{self._kind}Pr")
        _add(properties, "numFmt", val=form)
        _add(properties, "numRestart", val="eachSect")
        section._sectPr.find(qn("w:pgSz")).addprevious(properties)

    def add(self, call: Any, text_style: str, call_style: str) -> Any:
        """Make the run `call` that of a new note. Return the note's paragraph, to be filled."""
        self._count += 1
        call.style = call_style
        _add(call, f"{self._kind}Reference", id=self._count)
        paragraph = _add(_add(self._root, self._kind, id=self._count), "p")
        paragraph.style = text_style
        (number := paragraph.add_r()).style = call_style
        _add(number, f"{self._kind}Ref")
        return paragraph
