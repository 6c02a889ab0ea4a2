"""The header of an export."""

import re
from collections.abc import Iterator
from dataclasses import replace

from lxml import etree

from dossiers import markup
from dossiers.dates import Dating, Day, Period
from dossiers.markup import Shape
from dossiers.markup.xml import Element, attribute, joined, select, words
from dossiers.messages import Notices
from dossiers.records import (
    DIFFICULTIES,
    EDITOR,
    ROLES,
    CreditRecord,
    DossierRecord,
    Person,
    PressmarkRecord,
    TermRef,
    people,
)
from dossiers.records.datings import read_dating

_ORCID = "https://orcid.org/"
_COLLECTION = "fileDesc/sourceDesc/listBibl[@type='collection']/bibl"
_LINES = {
    "surtitle": "fileDesc/titleStmt/title[@type='sup']",
    "short_title": "fileDesc/titleStmt/title[@type='short']",
    "translated_title": "fileDesc/titleStmt/title[@type='trl']",
    "edition_number": "fileDesc/editionStmt/edition/num",
    "funder": "fileDesc/editionStmt/funder[not(@n='site')]",
    "sponsor": "fileDesc/editionStmt/sponsor[not(@n='site')]",
    "doi": "fileDesc/publicationStmt/idno[@type='DOI']",
    "repository_town": "fileDesc/sourceDesc/msDesc/msIdentifier/settlement",
    "repository_country": "fileDesc/sourceDesc/msDesc/msIdentifier/country",
    "support": "fileDesc/sourceDesc/msDesc//supportDesc/support",
    "dimensions": "fileDesc/sourceDesc/msDesc//supportDesc/extent",
}
_PROSE = {
    "abstract": "profileDesc/abstract",
    "witnesses": "fileDesc/sourceDesc/listWit",
    "printed_editions": "fileDesc/sourceDesc/listBibl[@type='editions']",
    "mentioned_in": "fileDesc/sourceDesc/listBibl[@type='mentions']",
}
_IMPRINT = {
    "authority": "fileDesc/publicationStmt/authority",
    "place": "fileDesc/publicationStmt/pubPlace",
    "licence": "fileDesc/publicationStmt/availability/licence",
    "issn": "fileDesc/seriesStmt/idno[@type='ISSN']",
    "funder": "fileDesc/editionStmt/funder[@n='site']/orgName",
    "award": "fileDesc/editionStmt/funder[@n='site']/idno",
    "sponsor": "fileDesc/editionStmt/sponsor[@n='site']",
}


def read_header(root: Element, notices: Notices) -> DossierRecord:
    def first(path: str) -> Element | None:
        return next(iter(select(root, f"teiHeader/{path}")), None)

    def text(path: str, shape: Shape) -> str:
        return markup.tei_of(joined(select(root, f"teiHeader/{path}")), shape, notices)

    def terms(condition: str) -> tuple[TermRef, ...]:
        return tuple(map(_term, select(root, f"teiHeader//textClass/keywords/term[{condition}]")))

    collection = first(f"{_COLLECTION}/title")
    scope = first(f"{_COLLECTION}/biblScope")
    rank = attribute(scope, "n")
    for entry in select(root, "teiHeader//sourceDesc/*[self::listWit or self::listBibl]/*"):
        entry.tag = "p"
        if [child.get("type") for child in entry] == ["witness"]:
            entry[0].tag = "unwrapped"
            etree.strip_tags(entry, "unwrapped")
    origin = "fileDesc/sourceDesc/msDesc/history/origin"
    copy, place = first(f"{origin}/origDate[@type='copy']"), first(f"{origin}/origPlace")
    difficulty = attribute(first("fileDesc/notesStmt/note[@type='difficulty']"), "n")
    institution = first("fileDesc/sourceDesc/bibl/orgName")
    published = first("fileDesc/publicationStmt/date[not(@type='draft')]")
    publication = Period.from_iso(attribute(published, "when"))
    version = attribute(first("fileDesc/editionStmt/edition"), "n")
    return DossierRecord(
        title=text("fileDesc/titleStmt/title[1][not(@subtype='missing')]", Shape.LINE),
        subtitle=text("fileDesc/titleStmt/title[@type='sub']", Shape.LINE),
        other_title=text("fileDesc/titleStmt/title[@type='alt']", Shape.LINE),
        date=_dating(
            first("profileDesc/creation/date[not(@type='missing')]"),
            first(f"{origin}/origDate[not(@type)]"),
            notices,
        ),
        copy_date=_dating(copy, copy, notices),
        place_of_issue=_term(place) if place is not None and words(place) else None,
        acte_types=terms("contains(../@scheme, '/acte-types')"),
        traditions=terms("contains(../@scheme, '/traditions')"),
        countries=terms("@type='country'"),
        districts=terms("@type='district'"),
        languages=tuple(
            TermRef(attribute(language, "ident"), words(language))
            for language in select(root, "teiHeader/profileDesc/langUsage/language")
        ),
        institution=_term(institution) if institution is not None and words(institution) else None,
        collection=_term(collection) if collection is not None and words(collection) else None,
        collection_number=words(scope),
        collection_rank=int(rank) if re.fullmatch("[0-9]{1,9}", rank) else None,
        pressmarks=tuple(
            PressmarkRecord(words(idno), attribute(idno.getparent(), "source"))
            for idno in select(root, "teiHeader/fileDesc/sourceDesc/bibl/idno[@type='pressmark']")
            if words(idno)
        ),
        facsimile_pressmark=words(first("fileDesc/sourceDesc/bibl/idno[@type='facsimile']")),
        source_description=text("fileDesc/sourceDesc/bibl/note", Shape.PARAGRAPHS),
        editorial_principles=text("encodingDesc/editorialDecl[not(@n='site')]", Shape.PARAGRAPHS),
        hands=text("profileDesc/handNotes/handNote", Shape.PARAGRAPHS),
        **{name: words(first(path)) for name, path in _LINES.items()},  # type: ignore[arg-type]
        **{name: text(path, Shape.PARAGRAPHS) for name, path in _PROSE.items()},  # type: ignore[arg-type]
        keywords=" ; ".join(term.label for term in terms("../@n='free'")),
        edition_date=attribute(first("fileDesc/editionStmt/edition/date"), "when"),
        deposit_url=attribute(first("fileDesc/publicationStmt/ref[@type='deposit']"), "target"),
        imprint={name: words(first(path)) for name, path in _IMPRINT.items()}
        | {"principles": text("encodingDesc/editorialDecl[@n='site']", Shape.PARAGRAPHS)},
        credits=tuple(_credits(root)),
        credit_note=words(first("fileDesc/notesStmt/note[not(@type) or @type='credit']")),
        related=tuple(
            int(number)
            for item in select(root, "teiHeader/fileDesc/notesStmt/relatedItem")
            if (number := attribute(item, "n")).isdecimal() and len(number) < 10
        ),
        has_practice=first("fileDesc/notesStmt/note[@type='practice'][@n='off']") is None,
        difficulty=difficulty if difficulty in DIFFICULTIES else "",
        is_published=attribute(first("revisionDesc"), "status") == "published",
        published_on=publication.when if publication else "",
        version=int(version) if version.isdecimal() and len(version) < 10 else 0,
    )


def _term(element: Element) -> TermRef:
    return TermRef(attribute(element, "key"), words(element), attribute(element, "ref"))


def _dating(labelled: Element | None, bounded: Element | None, notices: Notices) -> Dating:
    """The dating, with the file's own bounds if it has any: an editor may have set them."""
    label = words(labelled)
    earliest, latest = (
        Day.from_iso(attribute(bounded, name) or attribute(bounded, f"{name}-custom"))
        for name in ("notBefore", "notAfter")
    )
    if not (label and earliest and latest and earliest <= latest):
        return read_dating(label, notices)
    period = Period.between(earliest, latest)
    filed = Period.from_iso(attribute(labelled, "when") or attribute(labelled, "when-iso"))
    return Dating(label, replace(period, when=filed.when) if filed else period)


def _credits(root: Element) -> Iterator[CreditRecord]:
    for editor in select(root, "teiHeader/fileDesc/titleStmt/editor"):
        name = editor.find("persName")
        for person in _people(editor if name is None else name, editor, editor):
            yield CreditRecord(person, EDITOR)
    for statement in select(root, "teiHeader/fileDesc/editionStmt/respStmt"):
        for name in statement.findall("name"):
            for person in _people(name, name, statement):
                yield from (CreditRecord(person, _role(resp)) for resp in statement.findall("resp"))


def _role(resp: Element) -> str:
    key = attribute(resp, "key")
    return key if key in ROLES else next(iter(people.roles_in(words(resp))), "other")


def _people(name: Element, identified: Element, holder: Element) -> Iterator[Person]:
    def detail(kind: str) -> str:
        return words(next(iter(select(holder, f"{kind} | *[@type='{kind}']")), None))

    surname = words(name.find("surname"))
    named = (
        [Person(surname, words(name.find("forename")))]
        if surname
        else people.people_in(words(name))
    )
    reference, slug = attribute(identified, "ref"), attribute(identified, "key")
    # With a key, the reference only repeats a detail, or is their page on the site.
    fallback = "" if slug or not reference.startswith("http") else reference
    for person in named:
        yield replace(
            person,
            affiliation=detail("affiliation") or person.affiliation,
            orcid=detail("ORCID").removeprefix(_ORCID),
            uri=detail("URI") or fallback,
            viaf=detail("VIAF"),
            email=detail("email") or (reference[7:] if reference.startswith("mailto:") else ""),
            slug=slug,
        )
