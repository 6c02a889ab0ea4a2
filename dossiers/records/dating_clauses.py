"""What an act's dating clause says of its date, and which of its `date` parts name a place."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

from dossiers.dates.clauses import read_clause
from dossiers.dates.converting import convert
from dossiers.dates.labels import MONTHS
from dossiers.dates.numerals import WORD, value_of
from dossiers.dates.questions import Question
from dossiers.markup import plain_line
from dossiers.messages import InputError
from dossiers.records import DossierRecord, SpeechPartRecord
from vocabularies.spelling import medieval_fold

DATE, PLACE = "date", "date_lieu"  # types of speech parts
_EDICT_OF_ROUSSILLON = 1567  # from then on, French years begin in January
_YEARS = range(600, 1800)
_OPENING = re.compile(
    r"\b(?:(?:Dat|Act|Fact)(?:um|a)|Donnée?s?|Fai[cs]?te?s?|C[ei] fu|Anno|(?:L|En l)[’']an)\b"
)
_END = re.compile(r"\.\s+(?=[A-Z][a-z(]{3})")
_LONGEST_CLAUSE = 300
# These are in the spelling of `medieval_fold`.
_OF_TIME = re.compile(
    r"\b(ann[oi]|an|ans|dies?|iour|mens\w+|mois|regn\w+|indicc?ion\w*|pontificat\w*|tempor\w+|era"
    r"|fest[eo]|supra|dessus|susd\w+)\b"
)
_OF_PLACE = re.compile(r"(\w+ ){0,5}?(apud|a|au|en|in|deuant|ante)\b|(dat|act|fact)(um|a)\b")
_IN_A_PLACE = re.compile(
    r"\b(apud|ibidem|ubi|loco|lieu|capitulo|chapitre|curia|palacio|ecclesia)\b"
)
_OF_THE_YEAR = re.compile(r"anno|domin\w+|dei|christi|incarna\w+|uerbi|nostre|seigneur|grace")


@dataclass(frozen=True)
class ReadDate:
    label: str
    clause: str
    assumes_easter: bool = False  # the clause names no style, and the style changes the year
    question: Question | None = None  # with its style, if the calendar has found a day or a month


def misnamed_parts(record: DossierRecord) -> list[SpeechPartRecord]:
    parts = (part for part in record.speech_parts if part.type.code == DATE)
    return [part for part in parts if is_of_a_place(plain_line(part.wording))]


def is_of_a_place(wording: str) -> bool:
    """Whether a formula says where the act was made, and nothing of when."""
    folded, words = medieval_fold(wording), WORD.findall(wording)
    if _OF_TIME.search(folded) or any(value_of(word) for word in words if len(word) > 1):
        return False
    is_named = any(word[0].isupper() and not _OPENING.match(word) for word in words)
    question = read_clause(wording).question
    is_a_day = question.month or question.marker or question.weekday is not None
    return bool(_OF_PLACE.match(folded) or len(words) < 3) and is_named and not is_a_day


def may_name_a_place(wording: str) -> bool:
    """False only if the formula surely names none."""
    words = [word for word in WORD.findall(wording)[1:] if word[0].isupper() and not value_of(word)]
    is_named = any(not _OF_THE_YEAR.fullmatch(medieval_fold(word)) for word in words)
    return is_named or bool(_IN_A_PLACE.search(medieval_fold(wording)))


def date_of(record: DossierRecord) -> ReadDate | None:
    """From its marked dates, else from its last clauses that give a year."""
    clauses = [plain_line(part.wording) for part in record.speech_parts if part.type.code == DATE]
    if not clauses:
        text = plain_line(record.texts.get("transcription", ""))
        starts = [found.start() for found in _OPENING.finditer(text)][:-7:-1]
        clauses = [_END.split(text[start : start + _LONGEST_CLAUSE])[0] for start in starts]
    readings = [(read_clause(clause), clause) for clause in clauses]
    dated = [(each, clause) for each, clause in readings if each.question.year in _YEARS]
    # With two years, one is that of a copy, or of another act that it cites.
    if len({each.question.year for each, _clause in dated}) != 1:
        return None
    reading, clause = max(dated, key=lambda pair: len(pair[1]))
    return None if reading.is_doubtful else reckoned(reading.question, clause)


def reckoned(question: Question, clause: str) -> ReadDate:
    """The day or the month, if only one fits. Else the year, as the act gives it."""
    year = question.year or 0
    style = question.style or ("easter" if year < _EDICT_OF_ROUSSILLON else "january")
    with suppress(InputError):
        asked = replace(question, style=style)
        answers = convert(asked)[0].answers
        if len(answers) == 1 and not answers[0].doubts:
            day = answers[0].moment.day
            rank = "" if answers[0].last else "1er " if day.day == 1 else f"{day.day} "
            label = f"{day.year}{' (n. st.)' * (day.year != year)}, {rank}{MONTHS[day.month - 1]}"
            return ReadDate(label, clause, day.year != year and not question.style, asked)
    return ReadDate(str(year), clause)
