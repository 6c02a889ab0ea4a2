"""How an edition opens an act: with its date and place, then its regeste."""

from dossiers.markup import plain_line, tei
from dossiers.markup.nodes import is_a
from dossiers.markup.plain import plain
from dossiers.records import DossierRecord
from vocabularies.spelling import fold


def dateline(record: DossierRecord) -> str:
    """The date and place. It is empty if the regeste's own heading gives them."""
    place = record.place_of_issue.label if record.place_of_issue else ""
    line = " — ".join(filter(None, [record.date.label or "s.d.", place]))
    first = tei.load(record.texts.get("regeste", ""))[:1]
    heading = plain(first) if first and is_a(first[0], "heading") else ""
    return "" if set(fold(line).split()) <= set(fold(heading).split()) else line


def title_repeats_the_regeste(record: DossierRecord) -> bool:
    """As it does when an edition gave the act no title, and the import made one."""
    title = fold(record.plain_title)
    return bool(title) and fold(plain_line(record.texts.get("regeste", ""))).startswith(title)
