"""A dossier as TEI. `dossiers.records.tei` reads it back whole."""

from lxml import etree

from dossiers.markup.tei import TEI_NAMESPACE, XML
from dossiers.models import Version
from dossiers.records import DossierRecord
from exports.tei.body import add_facsimile, add_text
from exports.tei.elements import indent
from exports.tei.header import header
from exports.tei.standoff import StandOff

MEDIA_TYPE = "application/tei+xml"


def export_tei(
    record: DossierRecord, *, own_templates: bool = False, new_version: Version | None = None
) -> bytes:
    """The TEI document. Versions use `own_templates`: an institution's might omit a field.

    `new_version` is the unsaved version that it is made for, whose author it may name.
    """
    root = etree.Element(
        etree.QName(TEI_NAMESPACE, "TEI"),
        {f"{XML}id": f"adele-{record.number}", f"{XML}lang": "fr"},
        nsmap={None: TEI_NAMESPACE},
    )
    root.append(header(record, own_templates=own_templates, new_version=new_version))
    stand_off = StandOff(record)
    add_facsimile(root, record)
    add_text(root, record, stand_off)
    stand_off.add_to(root)
    indent(root)
    return serialised(root)


def serialised(root: etree._Element) -> bytes:
    return (
        b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="utf-8") + b"\n"
    )
