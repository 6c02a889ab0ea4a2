"""Latin endings, for what the lemmatiser lacks. The tables are model-written.

It gives each form one lemma: `regis` goes to `rego`, and is missing from `rex`. And it has few
medieval names.
"""

from collections.abc import Iterator

from vocabularies.spelling import medieval_fold

_FIRST = ("a", "ae", "am", "arum", "is", "as")
_SECOND = ("i", "o", "um", "orum", "is")
_THIRD = ("is", "i", "em", "e", "es", "um", "ibus")
_FOURTH = ("us", "ui", "um", "u", "uum", "ibus")

# An ending that is hard to mistake, and those that go with it.
_PATTERNS = (
    ("arum", _FIRST),
    ("orum", _SECOND),
    ("os", (*_SECOND, "os")),
    ("ibus", _THIRD),
    ("uum", _FOURTH),
    ("unt", ("o", "is", "it", "imus", "itis", "unt", "e", "i")),  # the third conjugation
)
_IMPERFECT = ("abat", "ebat", "abatur", "ebatur")
_ENOUGH = 4  # forms of a pattern, for a lemma to be given the others
_OF_LEMMAS = {"a": _FIRST, "us": (*_SECOND, "os"), "um": (*_SECOND, "a")}
_OF_UNKNOWN_WORDS = (
    ("a", "e", "am", "arum", "is", "as"),
    ("us", *_SECOND, "os"),
    ("is", "i", "em", "e", "es", "ium", "ibus"),
    ("o", "onis", "oni", "onem", "one", "ones", "onum", "onibus"),
)
_SHORTEST_STEM = 3


def completed(lemma: str, forms: set[str]) -> set[str]:
    """The lemma's forms, with those that its declension or conjugation implies."""
    whole = {lemma, *forms}
    for mark, endings in _PATTERNS:
        for stem in [form.removesuffix(mark) for form in forms if form.endswith(mark)]:
            implied = {stem + ending for ending in endings}
            if len(stem) > 1 and len(implied & forms) >= _ENOUGH:  # `si` is no form of `sum`
                whole |= implied
    # The gerundive is often listed apart from its verb: `solvebat` implies `solvendum`.
    for stem in {form.rpartition("bat")[0] for form in forms if form.endswith(_IMPERFECT)}:
        whole |= {f"{stem}nd{ending}" for ending in ("us", "os", *_FIRST, *_SECOND)}
    if not any(form.endswith("ibus") for form in forms):  # as `manus` and `tempus` have
        for mark, endings in _OF_LEMMAS.items():
            if lemma.endswith(mark) and len(stem := lemma.removesuffix(mark)) >= _SHORTEST_STEM:
                whole |= {stem + ending for ending in endings}
    return whole


def guessed_forms(folded: str) -> Iterator[str]:
    """The forms that a word may have, to judge by its ending alone."""
    for endings in _OF_UNKNOWN_WORDS:
        for own in filter(folded.endswith, endings):
            if len(stem := folded.removesuffix(own)) >= _SHORTEST_STEM:
                yield from (medieval_fold(stem + ending) for ending in endings)
