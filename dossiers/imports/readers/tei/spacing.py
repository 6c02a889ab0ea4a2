"""Removes the spaces that only indent a file, and adds those that a one-line file omits."""

import re
from itertools import chain

from dossiers.markup.xml import Element, select, words

_BLANKS = " \t\r\n"
_INDENT_BEFORE, _INDENT_AFTER = (
    re.compile(r"^[ \t]*\n\s*"),
    re.compile(r"(?<![ \t\n])[ \t]*\n[ \t\n]*$"),
)
_OF_ONE_WORD = "//subst | //w | //expan | //abbr"
_READINGS = "//choice/* | //app/lem | //app/rdg | //subst/*"
# Two of these in a row are two words.
_WHOLE_WORDS = {"w", "testis", "persName", "placeName", "forename", "surname", "nameLink"}
_WHOLE_WORDS |= {"genName", "roleName", "addName", "settlement"}
_MILESTONES = ("lb", "cb", "pb", "milestone", "note")


def normalise_spaces(root: Element) -> None:
    for title in list(root.iter("fw")):  # a running title or a catchword is no part of the sentence
        title.tag = "note"
    _separate(root)
    for word in select(root, _OF_ONE_WORD):
        word.text = _unindented(word.text, word)
        for part in word:
            part.tail = _unindented(part.tail, word)
    for reading in select(root, f"{_READINGS} | {_OF_ONE_WORD}"):
        reading.text = _INDENT_BEFORE.sub("", reading.text or "")
        holder, side = (reading[-1], "tail") if len(reading) else (reading, "text")
        setattr(holder, side, _INDENT_AFTER.sub("", getattr(holder, side) or ""))
    for word in root.iter(*_WHOLE_WORDS):
        following = word.getnext()
        if word.tail or following is None or following.tag not in _WHOLE_WORDS:
            continue
        if not (word.get("join") or following.get("join") or words(word).endswith(("'", "’", "-"))):
            word.tail = " "
    for each in select(root, "//*[@break='no']"):
        _close_up(each)


def _separate(root: Element) -> None:
    """Part the words that only a tag parts. A table's row and an address's line are lines."""
    for each in select(root, "//text//*[self::space or self::cell or self::person or self::place]"):
        each.tag, each.text = "anchor", f" {each.text or ''}"
    for each in select(root, "//text//*[self::row or self::addrLine]"):
        each.tag = "l"


def _unindented(text: str | None, word: Element) -> str | None:
    """The text without indentation. Only in `w` is a line end sure not to separate two words."""
    if text and word.tag == "w":
        return _INDENT_AFTER.sub("", _INDENT_BEFORE.sub("", text))
    return None if text and "\n" in text and not text.strip(_BLANKS) else text


def _close_up(milestone: Element) -> None:
    """Remove the spaces around a break that falls inside a word."""
    for each in chain([milestone], milestone.itersiblings()):
        if each.tag not in _MILESTONES:
            each.text = (each.text or "").lstrip(_BLANKS)
            break
        if each.tag == "lb":
            each.set("break", "no")
        each.tail = (each.tail or "").lstrip(_BLANKS)
        if each.tail:
            break
    for each in milestone.itersiblings(preceding=True):
        each.tail = (each.tail or "").rstrip(_BLANKS)
        if not each.tail and each.tag not in _MILESTONES and not len(each):
            each.text = (each.text or "").rstrip(_BLANKS)
        if each.tail or each.tag not in _MILESTONES:
            return
    if (parent := milestone.getparent()) is not None:
        parent.text = (parent.text or "").rstrip(_BLANKS)
