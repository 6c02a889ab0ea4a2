"""Applies a table's row to a record. Its values win over a TEI header's."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from dossiers import markup
from dossiers.dates import Dating
from dossiers.imports.readers.tables.cells import editors_of, people_named, values_in, with_editors
from dossiers.imports.readers.tei.charters.fields import term
from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import DossierRecord, PressmarkRecord, TermRef
from dossiers.records.datings import read_dating
from vocabularies.codes import language_code
from vocabularies.spelling import fold


def apply_row(
    record: DossierRecord, cells: Mapping[str, str], notices: Notices, *, over_tei: bool
) -> DossierRecord:
    """The record with the row's cells. `over_tei` means that its title and date are a header's."""
    # A cell cannot hold italics, nor how a date was read: one that says the same changes nothing.
    said = {
        "title": markup.plain_line(record.title),
        "subtitle": markup.plain_line(record.subtitle),
        "regeste": markup.plain_line(record.texts.get("regeste", "")),
        "date": record.date.label,
        "copy_date": record.copy_date.label,
    }
    same = {name for name, cell in cells.items() if said.get(name) == cell}
    same |= {"year"} if "date" in same else set()
    values = dict(
        _values({name: cell for name, cell in cells.items() if name not in same}, notices)
    )
    if over_tei:
        values["other_title"] = _other_title(record, values)
        if "date" in values:
            values["date"] = _better_date(record.date, values["date"], notices)
        _compare_languages(record.languages, values.get("languages", ()), notices)
    if "pressmarks" in values:
        values["pressmarks"] = with_their_links(values["pressmarks"], record.pressmarks)
    if editors := values.pop("editors", ""):
        people = people_named(editors, [each.person for each in record.credits])
        values["credits"] = with_editors(record.credits, people)
    if regeste := values.pop("regeste", ""):
        values["texts"] = {**record.texts, "regeste": regeste}
    return replace(record, **values)


def says(record: DossierRecord, name: str, cell: str) -> bool:
    """Whether the record already holds what this cell does."""
    if name == "editors":
        people = editors_of(record)
        return [each.name for each in people_named(cell, people)] == [each.name for each in people]
    if name == "facsimile_pressmark":
        return cell == record.facsimile_pressmark
    for field, given in _values({name: cell}, Notices()):
        own: Any = record.texts.get(field, "") if field == "regeste" else getattr(record, field)
        if isinstance(given, str):
            return markup.plain_line(given) == markup.plain_line(own)
        if isinstance(given, Dating):
            return bool(given.label == own.label)
        given, own = (
            each if isinstance(each, tuple) else (each,) * bool(each) for each in (given, own)
        )
        if field == "pressmarks":
            return [each.label for each in given] == [each.label for each in own]
        names = [{fold(each.label), fold(each.code)} for each in own]
        wanted = [{fold(each.label), language_code(each.label)} for each in given]
        return len(given) == len(own) and all(any(map(each.intersection, names)) for each in wanted)
    return True


def with_their_links(
    given: Sequence[PressmarkRecord], stored: Sequence[PressmarkRecord]
) -> tuple[PressmarkRecord, ...]:
    """The given pressmarks with the stored catalogue links. A corrected one keeps its link."""
    links, labels = {each.label: each.notice_url for each in stored}, [each.label for each in given]
    gone = [label for label in links if label not in labels]
    new = [label for label in labels if label not in links]
    if len(gone) == len(new):
        links |= {label: links[old] for label, old in zip(new, gone, strict=True)}
    return tuple(PressmarkRecord(label, links.get(label, "")) for label in labels)


def _values(cells: Mapping[str, str], notices: Notices) -> Iterator[tuple[str, Any]]:
    for name, cell in cells.items():
        several = values_in(name, cell)
        match name:
            case "title" | "subtitle":
                yield name, markup.text_to_tei(cell)
            case "date" | "copy_date":
                yield name, read_dating(cell, notices)
            case "year":
                if "date" not in cells:
                    yield "date", read_dating(cell, notices)
            case "institution" | "place_of_issue":
                if named := term(cell):
                    yield name, named
            case "facsimile_pressmark" | "editors":
                yield name, cell
            case "regeste":
                yield name, f"<p>{markup.text_to_tei(cell)}</p>"
            case "pressmarks":
                if len(several) > 1:
                    notices.add(
                        _(
                            "“%(cell)s” was read as several pressmarks. To keep an & in one, write"
                            " \\&."
                        ),
                        cell=cell,
                    )
                yield name, tuple(map(PressmarkRecord, several))
            case "languages":
                yield name, tuple(TermRef(part, part) for part in several)
            case _:
                yield name, tuple(TermRef(label=part) for part in several)


def _other_title(record: DossierRecord, values: Mapping[str, Any]) -> str:
    """The other title, extended with the titles that the table replaces."""
    kept = [record.other_title]
    for name in ("title", "subtitle"):
        displaced = getattr(record, name)
        said = markup.plain_line(" ".join([*kept, values.get(name, displaced)]))
        if markup.plain_line(displaced) not in said:
            kept.append(displaced)
    return " — ".join(filter(None, kept))


def _better_date(header: Dating, table: Dating, notices: Notices) -> Dating:
    if header.period is None:
        return table
    if table.period and header.period.is_finer_than(table.period):
        return header
    if table.period is None or not header.period.overlaps(table.period):
        notices.add(
            _(
                "The table dates the act “%(table)s”, and the TEI “%(tei)s”. The table was"
                " followed."
            ),
            table=table.label,
            tei=header.label,
        )
    return table


def _compare_languages(
    header: tuple[TermRef, ...], table: tuple[TermRef, ...], notices: Notices
) -> None:
    first, second = (
        sorted(language_code(term.code) for term in terms) for terms in (header, table)
    )
    if first and second and first != second:
        notices.add(
            _(
                "The table gives the language “%(table)s”, and the TEI “%(tei)s”. The table was"
                " followed."
            ),
            table=", ".join(second),
            tei=", ".join(first),
        )
