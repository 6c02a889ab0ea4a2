"""Gives each paragraph a role: by the user's word, else by its style, else by its place.

French editors lay an act out as number, date and place, regeste, witnesses, text and notes.
"""

import re
from collections.abc import Mapping, Sequence
from itertools import pairwise

from dossiers.imports.readers.date_lines import (
    is_date_line,
    split_date,
)
from dossiers.imports.readers.documents import clues
from dossiers.imports.readers.documents.paragraphs import Paragraph, share_of
from dossiers.imports.readers.documents.styles import Role, own_style, role_of_style
from dossiers.imports.readers.documents.typed_notes import TypedNotes

_TRADITION = (Role.WITNESS, Role.EDITION, Role.MENTION)
_BODY = (Role.TRANSCRIPTION, Role.TRANSLATION, Role.COMMENTARY)
_PREFACE = re.compile("(?i)préface|introduction|avant-propos|avertissement|sommaire|table des")
_LONGEST_TITLE = 200
_LAST_ACT_NUMBER = 500  # a greater number that stands alone is more likely a year

Act = list[tuple[int, Role]]  # each paragraph's index, with its role


def acts_in(paragraphs: Sequence[Paragraph], chosen: Mapping[int, Role]) -> list[Act]:
    """The acts, which share out all the paragraphs. What precedes the first goes with it."""
    given = {index: role for index, each in enumerate(paragraphs) if (role := _by_style(each))}
    given |= chosen
    starts = _starts(paragraphs, given) or [0]
    acts = [
        _ActLayout(paragraphs, range(start, end), given).roles()
        for start, end in pairwise([*starts, len(paragraphs)])
    ]
    acts[0][:0] = _front(paragraphs[: starts[0]], chosen, is_volume=len(acts) > 1)
    return acts


def _by_style(paragraph: Paragraph) -> Role | None:
    role = role_of_style(paragraph.style)
    if role is Role.LEFT_OUT and own_style(paragraph.style):  # the user may have added a heading
        return role if clues.is_exported_heading(paragraph.words) else Role.UNKNOWN
    if role is Role.WITNESS and not own_style(paragraph.style):  # one style for the whole table
        return clues.witness_role(paragraph.words) or role
    return Role.UNKNOWN if paragraph.is_aside else role


def _front(paragraphs: Sequence[Paragraph], chosen: Mapping[int, Role], *, is_volume: bool) -> Act:
    roles = dict.fromkeys(range(len(paragraphs)), Role.UNKNOWN)
    titles = [index for index, each in enumerate(paragraphs) if each.style.lower() == "title"]
    for index in (titles or list(roles))[:1]:
        if len(words := paragraphs[index].words) <= _LONGEST_TITLE and not _PREFACE.match(words):
            roles[index] = Role.VOLUME if is_volume else Role.TITLE
    roles |= {
        i: Role.LEFT_OUT for i in roles if role_of_style(paragraphs[i].style) is Role.LEFT_OUT
    }
    return [(index, chosen.get(index, role)) for index, role in roles.items()]


def _starts(paragraphs: Sequence[Paragraph], given: Mapping[int, Role]) -> list[int]:
    """Where the acts begin: at their numbers or, for those that have none, at their dates."""
    if ours := [index for index in sorted(given) if given[index] is Role.DOSSIER]:
        return ours
    numbers = [index for index in range(len(paragraphs)) if _is_number(paragraphs, index, given)]
    starts: list[int] = []
    numbered = set(numbers)
    for index in range(numbers[0] if numbers else 0, len(paragraphs)):
        if index in numbered or (
            (not starts or index - starts[-1] > 2) and _opens_by_date(paragraphs, index, given)
        ):
            starts.append(index)
    return starts


def _is_number(paragraphs: Sequence[Paragraph], index: int, given: Mapping[int, Role]) -> bool:
    if index in given:
        return given[index] is Role.NUMBER
    paragraph, following = paragraphs[index], paragraphs[index + 1 : index + 4]
    number, end = clues.split_number(paragraph.words)
    # `I. — 1098, mai` opens as a witness does.
    if not number or (clues.witness_role(paragraph.words) and not _is_date(paragraph.words[end:])):
        return False
    is_dated = any(_is_date(each.words) for each in following[:2])
    if number.isdecimal() and int(number) > _LAST_ACT_NUMBER:
        rest = paragraph.words[end:] or "".join(each.words for each in following[:1])
        return _is_date(rest)
    if rest := paragraph.words[end:]:
        is_title = paragraph.is_heading or share_of("bold", paragraph.content) > 0.9
        has_table = any(clues.witness_role(each.words) is Role.WITNESS for each in following)
        is_own_date = split_date(rest) and (is_title or has_table or _is_date(rest))
        is_next = [clues.witness_role(each.words) for each in following[:1]] == [Role.WITNESS]
        return (
            bool(is_own_date)
            or (is_title and (is_dated or has_table))
            or (is_next and bool(clues.date_after(rest)))
        )
    is_described = any(
        clues.witness_role(each.words) is Role.WITNESS or _is_italic(each) for each in following
    )
    is_roughly_dated = any(clues.is_like_a_date(each.words) for each in following[:1])
    if any(clues.number_alone(each.words) and not _is_date(each.words) for each in following[:1]):
        return False  # a page's number, or a chapter's
    return paragraph.is_heading or is_dated or is_described or is_roughly_dated or not index


def _is_date(words: str) -> bool:
    """Whether it is a date, with at most a place."""
    is_small = words.isdecimal() and len(words) < 5 and int(words) <= _LAST_ACT_NUMBER
    return not is_small and is_date_line(words)


def _opens_by_date(paragraphs: Sequence[Paragraph], index: int, given: Mapping[int, Role]) -> bool:
    if index in given:
        return given[index] is Role.DATE
    words, following = paragraphs[index].words, paragraphs[index + 1 : index + 4]
    if not (following and split_date(words)) or clues.witness_role(words):
        return False
    has_table = any(clues.witness_role(each.words) is Role.WITNESS for each in following)
    if not _is_date(words):  # the regeste may follow on its line
        return has_table and bool(re.match(r"[\[0-9]", words))
    if clues.number_alone(following[0].words):
        return False
    return has_table or _is_italic(following[0]) or clues.is_french(following[0].words) or not index


def _is_italic(paragraph: Paragraph) -> bool:
    return paragraph.is_italic or share_of("italic", paragraph.content) > 0.6


class _ActLayout:
    def __init__(
        self, paragraphs: Sequence[Paragraph], indexes: range, given: Mapping[int, Role]
    ) -> None:
        self._paragraphs, self._indexes, self._given = paragraphs, indexes, given
        self._notes = TypedNotes([paragraphs[index].content for index in indexes])
        self._seen: set[Role] = set()
        self._last: Role | None = None
        self._section: Role | None = None  # what a heading or a style has announced
        witnessed = {i for i in indexes if clues.witness_role(paragraphs[i].words) is Role.WITNESS}
        # A regeste may open as a witness does, “Vidimus de…”, but has no siglum.
        lettered = {
            index for index in witnessed if re.match(r"\S{1,3}[.):] ", paragraphs[index].words)
        }
        self._first_witness = min(lettered or witnessed, default=-1)
        self._is_in_latin = False  # as the first paragraph of its text is
        self._last_of_the_act = max(
            (
                index
                for index in indexes
                if (
                    clues.is_latin(words := paragraphs[index].words)
                    or clues.speaks_as_an_act(words)
                )
                and not (clues.witness_role(words) or clues.is_a_reference(words))
            ),
            default=-1,
        )

    def roles(self) -> Act:
        act = []
        for index in self._indexes:
            role = self._given.get(index) or self._guess(index, self._paragraphs[index])
            if own_style(self._paragraphs[index].style) and role in _BODY:
                self._section = role
            if role is Role.TRANSCRIPTION and role not in self._seen:
                self._is_in_latin = clues.is_latin(self._paragraphs[index].words)
            act.append((index, role))
            self._seen.add(role)
            self._last = role
        return act

    def _guess(self, index: int, paragraph: Paragraph) -> Role:
        words = paragraph.words
        if index == self._indexes.start and _is_number(self._paragraphs, index, self._given):
            if split_date(words[clues.split_number(words)[1] :]):
                self._seen.add(Role.DATE)
            return Role.NUMBER
        if section := clues.section_role(words):
            self._section = section
            return Role.UNKNOWN if section is Role.UNKNOWN else Role.LEFT_OUT
        if self._section is Role.NOTE:
            return Role.NOTE
        has_begun = Role.TRANSCRIPTION in self._seen or index == self._indexes[-1]
        if has_begun and self._notes.is_note(index - self._indexes.start):
            return Role.NOTE
        if self._section and self._section in (*_BODY, Role.UNKNOWN):
            return self._section
        if Role.TRANSCRIPTION in self._seen:
            return self._after_the_text_has_begun(paragraph)
        return self._before_the_text(index, paragraph)

    def _before_the_text(self, index: int, paragraph: Paragraph) -> Role:
        words, is_last = paragraph.words, index == self._indexes[-1]
        is_in_table = not self._seen.isdisjoint(_TRADITION)
        if role := clues.witness_role(words):
            is_regeste = not is_in_table and Role.REGESTE not in self._seen and words[1:2] != "."
            if not (is_regeste and (_is_italic(paragraph) or index < self._first_witness)):
                return role
        if Role.DATE not in self._seen and not is_in_table:
            is_expected = self._last is Role.NUMBER and clues.is_like_a_date(words)
            is_first = self._last in (None, Role.NUMBER, Role.TITLE)
            if is_expected or _is_date(words) or (is_first and split_date(words)):
                return Role.DATE
        if self._last in _TRADITION and not is_last and not clues.speaks_as_an_act(words):
            is_listed = words.startswith(("—", "–", "-")) or (
                clues.is_a_reference(words) and not clues.is_scholarly(words[:25])
            )
            if is_listed and self._last:
                return self._last
        is_short = len(words) <= _LONGEST_TITLE
        if paragraph.is_heading and is_short and not is_in_table and Role.TITLE not in self._seen:
            return Role.TITLE
        if not is_in_table and self._is_regeste(index, paragraph):
            return Role.REGESTE
        if is_last and not clues.is_latin(words) and clues.is_scholarly(words[:40]):
            return Role.COMMENTARY  # the act is lost
        if clues.is_latin(words) or is_last or (is_in_table and clues.speaks_as_an_act(words)):
            return Role.TRANSCRIPTION
        if self._section is Role.WITNESS:
            return Role.WITNESS
        if clues.is_scholarly(words):  # the editor's discussion of the act
            return Role.COMMENTARY
        is_foreign = index < self._last_of_the_act and (
            clues.has_french(words) or re.search("[0-9]", words)
        )
        return Role.UNKNOWN if is_foreign else Role.TRANSCRIPTION

    def _is_regeste(self, index: int, paragraph: Paragraph) -> bool:
        if not self._seen & {Role.DATE, Role.NUMBER, Role.TITLE} and self._first_witness < 0:
            return _is_italic(paragraph) and not clues.is_latin(paragraph.words)
        if index < self._first_witness or self._section is Role.REGESTE:
            return True
        if Role.REGESTE in self._seen:
            return _is_italic(paragraph) and not clues.is_latin(paragraph.words)
        is_followed = index < self._indexes[-1]
        is_french = not clues.is_latin(paragraph.words)
        return _is_italic(paragraph) or (is_french and (is_followed or len(paragraph.words) < 400))

    def _after_the_text_has_begun(self, paragraph: Paragraph) -> Role:
        words = paragraph.words
        if self._last is Role.NOTE or paragraph.is_heading:
            return Role.UNKNOWN
        if clues.is_latin(words) and self._last is not Role.UNKNOWN:
            return Role.TRANSCRIPTION
        if role := clues.witness_role(words):  # some editors give their source after the text
            return Role.TRANSCRIPTION if role is Role.EDITION and words[1:2] in (".", ")") else role
        if self._last is Role.UNKNOWN:
            return Role.TRANSCRIPTION if clues.is_latin(words) else Role.UNKNOWN
        is_foreign = self._is_in_latin and clues.is_french(words)
        return Role.UNKNOWN if is_foreign or clues.is_scholarly(words) else Role.TRANSCRIPTION
