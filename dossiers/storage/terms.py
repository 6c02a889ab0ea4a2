"""Finds the vocabularies' entries and the contributors that a record names, or makes them."""

import re
from typing import TypeVar

from django.core.exceptions import ValidationError
from django.utils.text import slugify

from dossiers.messages import Notices
from dossiers.messages import gettext_noop as _
from dossiers.models import Contributor
from dossiers.records import Person, TermRef, institutions
from vocabularies.codes import language_code
from vocabularies.models import VID_URL, Authority, Entry, Institution, Language, Term
from vocabularies.spelling import fold

E = TypeVar("E", bound=Entry)


def entry_for(model: type[E], term: TermRef, notices: Notices, **kind: str) -> E | None:
    """The vocabulary entry that `term` names.

    A missing one is made if it is a proper name or comes with a code; otherwise it is reported.
    """
    code = language_code(term.code) if model is Language else term.code
    entry = model.with_code(code) if code else None
    if entry is not None and any(getattr(entry, name) != value for name, value in kind.items()):
        entry, code = None, ""
    # A term that comes with its own code and label is not another that has the same label.
    if entry is None and not (issubclass(model, Term) and term.code and term.label):
        entry = model.named(term.label or term.code, **kind)
    if entry is None and model is Institution and not term.code:
        key = institutions.key_of(term.label)
        namesakes = model.objects.order_by("pk")
        entry = next((e for e in namesakes if institutions.key_of(e.label_fr) == key), None)
    if entry is None:
        return _new_entry(model(code=code, label_fr=term.label or code, **kind), term, notices)
    if isinstance(entry, Authority) and term.uri and not entry.uri:
        entry.uri = term.uri
        entry.clean_fields(exclude=["former_codes"])
        entry.save()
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
    contributor = _known(person) or Contributor(surname=person.surname, forename=person.forename)
    if contributor.pk is None and not Contributor.with_slug(person.slug):
        contributor.slug = slugify(person.slug)[:100]
    before = contributor.person
    for name in ("affiliation", "orcid", "viaf", "uri", "email"):
        setattr(contributor, name, getattr(contributor, name) or getattr(person, name))
    if contributor.pk is None or contributor.person != before:
        contributor.full_clean(exclude=["slug", "folded_name"])
        contributor.save()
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
