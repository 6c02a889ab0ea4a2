"""Finds the vocabularies' entries and the contributors that a record names, or makes them."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar, cast

from django.core.exceptions import ValidationError
from django.db.models import Model
from django.utils.text import slugify

from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Contributor
from dossiers.records import Person, TermRef, institutions
from dossiers.storage.events import Stamp, current_stamp
from vocabularies.codes import language_code
from vocabularies.models import VID_URL, Authority, Entry, Institution, Language, Term
from vocabularies.spelling import fold

E = TypeVar("E", bound=Entry)

_Found = defaultdict[type[Model], dict[Hashable, Any]]
_found: ContextVar[_Found | None] = ContextVar("found_terms", default=None)


class KnownTerms:
    """Remembers what was found, over a series of writes such as an import's."""

    def __init__(self) -> None:
        self._found: _Found = defaultdict(dict)
        self._stamp: Stamp | None = None

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Use it under the write lock. It forgets after a rollback, or another's change."""
        if self._stamp != current_stamp():
            self._found.clear()
        self._stamp, token = None, _found.set(self._found)
        try:
            yield
        finally:
            _found.reset(token)
        self._stamp = current_stamp()


def _remembered(model: type[Model]) -> dict[Hashable, Any]:
    return {} if (found := _found.get()) is None else found[model]


def entry_for(model: type[E], term: TermRef, notices: Notices, **kind: str) -> E | None:
    """The vocabulary entry that `term` names.

    A missing one is made if it is a proper name or comes with a code; otherwise it is reported.
    """
    if (key := (term, *kind.items())) in (known := _remembered(model)):
        return cast(E, known[key])
    code = language_code(term.code) if model is Language else term.code
    entry = model.with_code(code) if code else None
    if entry is not None and any(getattr(entry, name) != value for name, value in kind.items()):
        entry, code = None, ""
    # A term that comes with its own code and label is not another that has the same label.
    if entry is None and not (issubclass(model, Term) and term.code and term.label):
        entry = model.named(term.label or term.code, **kind)
    if entry is None and model is Institution and not term.code:
        name = institutions.key_of(term.label)
        namesakes = model.objects.order_by("pk")
        entry = next((e for e in namesakes if institutions.key_of(e.label_fr) == name), None)
    if entry is None:
        known.clear()  # the new one may be what some of those terms name
        return _new_entry(model(code=code, label_fr=term.label or code, **kind), term, notices)
    if isinstance(entry, Authority) and term.uri and not entry.uri:
        entry.uri = term.uri
        entry.clean_fields(exclude=["former_codes"])
        entry.save()
    known[key] = entry
    return entry


def _new_entry(entry: E, term: TermRef, notices: Notices) -> E | None:
    values = {"term": entry.label_fr, "vocabulary": entry._meta.verbose_name_plural}
    if isinstance(entry, Authority):
        entry.uri = term.uri
    elif isinstance(entry, Term) and term.uri.startswith(VID_URL):
        entry.vid = term.uri.removeprefix(VID_URL)
    try:
        entry.full_clean(
            exclude=["former_codes", *["code"] * (isinstance(entry, Authority) and not entry.code)]
        )
    except ValidationError:
        if isinstance(entry, Authority):
            raise
        notices.add(
            _("“%(term)s” is not among the %(vocabulary)s: it is left to complete."), **values
        )
        return None
    entry.save()
    notices.add_detail(_("“%(term)s” is new among the %(vocabulary)s."), **values)
    return entry


def contributor_for(person: Person) -> Contributor:
    """The person's contributor, found or made. Empty details are filled, none overwritten."""
    if person in (known := _remembered(Contributor)):
        return cast(Contributor, known[person])
    contributor = _known(person) or Contributor(surname=person.surname, forename=person.forename)
    if contributor.pk is None and not Contributor.with_slug(person.slug):
        contributor.slug = slugify(person.slug)[:100]
    before = contributor.person
    for name in ("affiliation", "orcid", "viaf", "uri", "email"):
        setattr(contributor, name, getattr(contributor, name) or getattr(person, name))
    if contributor.pk is None or contributor.person != before:
        contributor.full_clean(exclude=["slug", "folded_name"])
        contributor.save()
        known.clear()
    else:
        known[person] = contributor
    return contributor


def _known(person: Person) -> Contributor | None:
    contributors = Contributor.objects.all()
    for name in ("orcid", "slug"):
        if value := getattr(person, name):
            found = contributors.filter(**{name: value}).first()
            is_namesake = found and found.folded_name == fold(person.name)
            if found and (name == "orcid" or (is_namesake and not _are_distinct(found, person))):
                return found
    # An export tells two people of one name apart by the number that ends a slug.
    if re.search("-[0-9]+$", person.slug):
        return None
    namesakes = contributors.filter(folded_name=fold(person.name)).order_by("pk")
    return next((each for each in namesakes if not _are_distinct(each, person)), None)


def _are_distinct(contributor: Contributor, person: Person) -> bool:
    return bool(contributor.orcid and person.orcid and contributor.orcid != person.orcid)
