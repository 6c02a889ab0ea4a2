"""What lights a search's hits on a dossier's page."""

from collections import defaultdict

from dossiers.markup.reading_html import Finder
from dossiers.records import DossierRecord
from dossiers.search.latin.forms import may_be_latin
from dossiers.search.query import Query
from dossiers.search.scopes import Scope


def finders_for(query: Query, record: DossierRecord) -> dict[str, Finder | None]:
    """By scope. Other forms are lit only in the text of a Latin act, where they are sought."""
    typed = Finder(query.as_typed.spans) if query.wanted else None
    finders: dict[str, Finder | None] = defaultdict(lambda: typed)
    if typed and may_be_latin([each.code for each in record.languages]):
        finders[Scope.TRANSCRIPTION] = Finder(query.spans, typed.seen)
    return finders
