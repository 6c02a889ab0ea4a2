"""A citation for reference managers: a dossier is a chapter of the album."""

import json
import re

from django.conf import settings

from dossiers.history.citations import Citation

_TEX = {
    "\\": r"\textbackslash{}",
    "{": r"\textbraceleft{}",
    "}": r"\textbraceright{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
}


def _tex(text: str) -> str:
    """The text escaped for BibTeX, which counts even escaped braces: they are named instead."""
    return re.sub(r"[\\{}~^&%$#_]", lambda sign: _TEX.get(sign[0], f"\\{sign[0]}"), text)


def _note(citation: Citation) -> str:
    return f"Dossier {citation.record.number}, version {citation.record.version}"


def bibtex(citation: Citation) -> str:
    names = (
        ", ".join(f"{{{_tex(part)}}}" for part in (person.surname, person.forename) if part)
        for person in citation.editors
    )
    fields = {
        "editor": " and ".join(names),
        "title": f"{{{_tex(citation.title)}}}",
        "booktitle": _tex(settings.ADELE_SERIES),
        "publisher": f"{{{_tex(settings.ADELE_PUBLISHER)}}}",
        "year": citation.year,
        "note": _note(citation),
        "url": citation.url,
        "doi": re.sub("[{}]", "", citation.record.doi),
    }
    body = "".join(f"  {name} = {{{value}}},\n" for name, value in fields.items() if value)
    return f"@incollection{{adele-{citation.record.number},\n{body}}}\n"


def ris(citation: Citation) -> str:
    fields = [
        ("TY", "CHAP"),
        *(
            ("ED", f"{person.surname}, {person.forename}".rstrip(", "))
            for person in citation.editors
        ),
        ("TI", citation.title),
        ("T2", settings.ADELE_SERIES),
        ("PB", settings.ADELE_PUBLISHER),
        ("PY", citation.year),
        ("N1", _note(citation)),
        ("UR", citation.url),
        ("DO", citation.record.doi),
    ]
    return (
        "".join(f"{tag}  - {' '.join(value.splitlines())}\r\n" for tag, value in fields if value)
        + "ER  - \r\n"
    )


def csl(citation: Citation) -> str:
    item = {
        "id": f"adele-{citation.record.number}",
        "type": "chapter",
        "title": citation.title,
        "editor": [
            {"family": person.surname, "given": person.forename} for person in citation.editors
        ],
        "container-title": settings.ADELE_SERIES,
        "publisher": settings.ADELE_PUBLISHER,
        "issued": {"date-parts": [[int(citation.year)]]},
        "number": str(citation.record.number),
        "version": str(citation.record.version),
        "URL": citation.url,
        "DOI": citation.record.doi,
    }
    return json.dumps(
        [{name: value for name, value in item.items() if value}], ensure_ascii=False, indent=2
    )


FORMATS = {
    "bib": (bibtex, "application/x-bibtex"),
    "ris": (ris, "application/x-research-info-systems"),
    "json": (csl, "application/vnd.citationstyles.csl+json"),
}
