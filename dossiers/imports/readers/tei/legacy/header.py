"""The older files' header."""

import re
from collections.abc import Iterator
from contextlib import suppress

from dossiers import markup
from dossiers.dates import Dating, Period, read_label
from dossiers.imports.readers.tei.legacy.titles import split_title
from dossiers.markup import Shape
from dossiers.markup.xml import XML_ID, Element, attribute, joined, select, words
from dossiers.messages import InputError, Notices
from dossiers.messages import gettext_noop as _
from dossiers.records import EDITOR, CreditRecord, DossierRecord, TermRef, people
from dossiers.records.datings import read_dating

_FILE = "teiHeader/fileDesc"
_UNREAD = (
    "(teiHeader/revisionDesc | teiHeader/encodingDesc/*[not(self::editorialDecl)] | facsimile//desc"
    " | teiHeader/profileDesc/*[not(self::creation or self::langUsage)])[normalize-space()]"
)
# The École's two series of facsimiles: the "ancien fonds" and the "nouveau fonds".
_FACSIMILE_PRESSMARK = re.compile(
    r"(?i:fac-?\s?sim)[^\n]*?\b(?P<series>[AN]F|(?i:ancien|nouveau)\s+fonds)"
    r"[\s:.]*(?:n°\s*)?(?P<number>[0-9]+(?:\s?(?:[A-Z]|bis|ter)\b)?)"
)


def read_header(root: Element, notices: Notices) -> DossierRecord:
    titles = select(root, f"{_FILE}/titleStmt/title")
    subtitle = next((title for title in titles[1:] if title.get("type") == "sub"), None)
    original, *others = [
        markup.tei_of(title, Shape.LINE, notices) for title in titles if title is not subtitle
    ] or [""]
    dating, title = split_title(original, notices)
    if title != original:
        others.insert(0, original)
    source = prose_of(select(root, f"{_FILE}/sourceDesc | {_FILE}/notesStmt"), notices)
    for unread in select(root, _UNREAD):
        notices.add(
            _("<%(tag)s> was not read: “%(words)s”."), tag=unread.tag, words=words(unread)[:300]
        )
    credits, prose = credits_of(root)
    return DossierRecord(
        title=title,
        subtitle="" if subtitle is None else markup.tei_of(subtitle, Shape.LINE, notices),
        other_title=" — ".join(filter(None, others)),
        date=_declared_date(root, dating, notices),
        editorial_principles=prose_of(
            select(root, "teiHeader/encodingDesc/editorialDecl"), notices
        ),
        languages=languages_of(root, notices),
        source_description=source,
        facsimile_pressmark=_facsimile_pressmark(source),
        credits=tuple(credits),
        credit_note=" ".join(prose),
        published_on=_publication_date(root.find(f"{_FILE}/publicationStmt/date"), notices),
    )


def prose_of(elements: list[Element], notices: Notices) -> str:
    description = joined(elements)
    # The parts of a structured description touch, but are words apart.
    for field in select(description, ".//*[not(text()[normalize-space()])][not(self::p)]/*"):
        field.tail = field.tail or " "
    for child in (*description, *select(description, ".//listBibl/*")):
        child.tag = "p"
    return markup.tei_of(description, Shape.PARAGRAPHS, notices)


def _facsimile_pressmark(source: str) -> str:
    found = _FACSIMILE_PRESSMARK.search(markup.plain_text(source))
    return f"{found['series'][0].upper()}F {found['number']}" if found else ""


def _declared_date(root: Element, of_title: Dating, notices: Notices) -> Dating:
    date = root.find("teiHeader/profileDesc/creation/date")
    if not (label := words(date) or attribute(date, "when")):
        return of_title
    known = Period.from_iso(attribute(date, "when")) or of_title.period
    declared = read_dating(label, Notices() if known else notices)
    return declared if declared.period else Dating(label, known)


def languages_of(root: Element, notices: Notices) -> tuple[TermRef, ...]:
    languages = select(root, "teiHeader/profileDesc/langUsage/language")
    by_id = [language for language in languages if not attribute(language, "ident")]
    if {attribute(language, XML_ID) for language in by_id} == {"frm", "fre"}:
        notices.add(
            _("The languages “frm” and “fre” are boilerplate in these files, and were not taken.")
        )
        languages = [language for language in languages if language not in by_id]
    return tuple(
        TermRef(attribute(language, "ident") or attribute(language, XML_ID), words(language))
        for language in languages
        if attribute(language, "ident") or attribute(language, XML_ID) or words(language)
    )


def credits_of(root: Element) -> tuple[list[CreditRecord], list[str]]:
    """Who did what, and the sentences that say more than that."""
    credits = []
    prose: list[str] = []
    last_resp = None
    for name, resp in _named(root):
        named = people.people_in(name)
        roles = [EDITOR] if resp is None else people.roles_in(resp)
        credits += [CreditRecord(person, role) for person in named for role in roles or ["other"]]
        if name and (not roles or not people.is_only_a_name(name, named)):
            if resp and resp == last_resp and not roles:  # one task, for several names
                prose[-1] += f", {name}"
            else:
                prose.append(f"{resp or ''} {name}".strip())
            last_resp = resp
    return credits, prose


def _named(root: Element) -> Iterator[tuple[str, str | None]]:
    for author in select(
        root, f"{_FILE}/titleStmt/*[self::author or self::editor or self::principal]"
    ):
        yield words(author), None
    for statement in select(root, "teiHeader//respStmt"):
        resp = words(statement.find("resp"))
        for child in statement:
            if child.tag == "resp":
                resp = words(child)
            elif child.tag in ("name", "persName", "orgName"):
                yield words(child), resp


def _publication_date(date: Element | None, notices: Notices) -> str:
    """From `@when` or `@value`, of which a range gives its start; else from the words."""
    coded = Period.from_iso((attribute(date, "when") or attribute(date, "value")).partition("/")[0])
    worded = None
    with suppress(InputError):
        worded = read_label(words(date))
    if coded and worded and not coded.overlaps(worded):
        notices.add(
            _(
                "The publication date is coded %(coded)s, but worded “%(worded)s”. The code was"
                " taken."
            ),
            coded=coded.when,
            worded=words(date),
        )
    finer = coded and worded and worded.is_exact and worded.is_finer_than(coded)
    chosen = worded if finer else coded or worded
    return chosen.when if chosen else ""
