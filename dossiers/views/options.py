"""How a reader has asked to see a dossier. It is all in the URL, so that a view can be shared."""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from django.http import QueryDict

from dossiers.markup.matching import Letters
from dossiers.markup.passages import Passage
from dossiers.messages import InputError
from dossiers.search.latin.forms import with_forms
from dossiers.search.query import Query, read_query
from vocabularies.spelling import characters


@dataclass(frozen=True)
class Options:
    text: str = "both"
    expansions: str = "italic"
    parts: str = "hidden"
    image: str = ""  # beside, above or hidden; by default, as its shape suggests
    query: Query = field(default_factory=Query)
    words: str = ""  # of a passage that a link names
    at: int = 0  # how many letters stood before them, in case they recur
    notes: str = "hidden"
    names: str = "hidden"

    @classmethod
    def of(cls, given: QueryDict) -> "Options":
        def one(name: str, *choices: str) -> str:
            return next((each for each in choices if each == given.get(name)), choices[0])

        query = Query()
        with suppress(InputError):
            query = read_query(str(given.get("q", "")))
        if given.get("forms") in ("1", "true"):
            query = with_forms(query)
        at = str(given.get("at", ""))
        return cls(
            one("text", "both", "transcription", "translation"),
            one("expansions", "italic", "plain", "hidden"),
            one("parts", "hidden", "shown"),
            one("image", "", "beside", "above", "hidden"),
            query,
            "".join(characters(str(given.get("words", ""))[:2000]).split()),
            int(at) if re.fullmatch("[0-9]{1,9}", at) else 0,
            one("notes", "hidden", "shown"),
            one("names", "hidden", "shown"),
        )

    def named_in(self, plain: str) -> Passage | None:
        """The passage that the URL quotes. It gives words, since offsets move with edits."""
        letters = Letters(plain)
        starts = (found.start() for found in re.finditer(re.escape(self.words), letters.text))
        start = min(starts, key=lambda each: abs(each - self.at), default=None)
        if start is None:
            return None
        return Passage.within(
            plain, letters.offsets[start], letters.offsets[start + len(self.words) - 1] + 1
        )
