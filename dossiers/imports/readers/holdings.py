"""Reads the mode of tradition, the institution and the pressmark from an act's best witness."""

import re
from dataclasses import replace

from dossiers.markup import plain_line
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import DossierRecord, PressmarkRecord, TermRef
from dossiers.records.tradition import Kind, Witness, witnesses_of
from vocabularies.spelling import fold

# The first that the description names. A copy that says no more is left to complete.
_COPIES = {
    "cp_figuree": r"copie figuree",
    "cp_authentique": r"vidimus|copie (authentique|collationnee)|inspeximus",
    "cartulaire": r"cart|cartulaire",
    "chancellerie": r"registres? de (la )?chancellerie|jj|reg vat",
    "pancarte": r"pancarte",
    "minute": r"minute|brouillon",
    "cp_informe": r"copie (informe|simple)",
}
_LOST = re.compile(
    r"\b(perdue?s?|disparue?s?|detruite?s?|non retrouvee?|en deficit|deperdit\w*|lost)\b"
)
_INSTITUTION = re.compile(
    r"\b(?:(?:Arch(?:ives?\b|\.)|Bibl(?:iothèque\b|\.)|Médiathèque\b|British Library)"
    r"[^,:;()]{0,90}?"
    r"|B[nN]F|A[DNM](?: [^,:;()]{1,40}?)?)(?=\s*[,:;()]|\.?$|(?<=[\w]{5})\. (?![a-zà-ÿ]))"
)
# A pressmark ends with its sentence, or where a remark begins. `fol. 8` ends no sentence.
_END = re.compile(
    r"\s*[;:(«“]|(?<=[0-9A-Z°])\.\s+(?=[A-ZÀ-Þ])|,\s+(?=d['’]après|[a-zà-ÿ][^,0-9]{22})|\.?\s*$"
)


def with_best_witness(record: DossierRecord, notices: Notices) -> DossierRecord:
    """The record completed from its original or, if that is lost, from its first copy."""
    manuscripts = [each for each in witnesses_of(record) if each.kind in (Kind.ORIGINAL, Kind.COPY)]
    if not (extant := [each for each in manuscripts if not _is_lost(each)]):
        return record
    if not record.traditions and (code := _tradition(extant)):
        record = replace(record, traditions=(TermRef(code),))
    if record.institution or record.pressmarks:
        return record
    institution, pressmark = holding_in(plain_line(extant[0].description))
    if not institution:
        notices.add_detail(_("The best witness names no institution that could be read."))
        return record
    pressmarks = (PressmarkRecord(pressmark),) if pressmark else ()
    return replace(record, institution=TermRef(label=institution), pressmarks=pressmarks)


def holding_in(prose: str) -> tuple[str, str]:
    """The institution and the pressmark in `Original. Arch. dép. de la Brenne, 4 H 12.`"""
    prose = prose[:1000].replace("\u00a0", " ").replace("\u202f", " ")
    if not (found := _INSTITUTION.search(prose)):
        return "", ""
    rest = prose[found.end() :].lstrip(".")
    if not rest.startswith((",", ":")):
        return found[0].strip(), ""
    rest = f",{rest[1:]}"
    end = _END.search(rest)
    pressmark = rest[1 : end.start() if end else None].strip(" ,")
    return found[0].strip(), pressmark if re.search("[0-9]", pressmark) and len(
        pressmark
    ) < 150 else ""


def _is_lost(witness: Witness) -> bool:
    """`Original perdu`, but not `Original, sceau perdu`."""
    words = fold(plain_line(witness.description)[:200])
    lost = _LOST.search(words)
    return lost is not None and not re.search(
        r"\b(sce\w+|bulle|lacs|queue)\b", words[: lost.start()]
    )


def _tradition(extant: list[Witness]) -> str:
    words = fold(plain_line(extant[0].description)[:300])
    named = [
        (found.start(), code)
        for code, pattern in _COPIES.items()
        if (found := re.search(rf"\b({pattern})\b", words))
    ]
    start, code = min(named, default=(0, ""))
    if extant[0].kind is Kind.COPY or (code in ("pancarte", "minute") and not start):
        return code
    return "orig_multiple" if sum(each.kind is Kind.ORIGINAL for each in extant) > 1 else "orig"
