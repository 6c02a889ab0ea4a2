"""Invented dossiers of the size of the album's median, the same on every run."""

from pathlib import Path
from random import Random

from benchmarks import texts
from dossiers.dates import Dating, Period
from dossiers.markup.passages import Passage
from dossiers.records import (
    EDITOR,
    LINE,
    CommentaryRecord,
    CreditRecord,
    DossierRecord,
    PageRecord,
    Person,
    PressmarkRecord,
    SpeechPartRecord,
    TermRef,
    ZoneRecord,
)
from dossiers.records.shapes import Outline
from exports.tei import export_tei
from vocabularies.models import ActeType, Tradition

LANGUAGES = ("la", "la", "fro", "frm")


def write_dossiers(folder: str, count: int) -> None:
    terms = [
        [TermRef(each.code, each.label_fr) for each in model.objects.all()]
        for model in (ActeType, Tradition)
    ]
    for number in range(1, count + 1):
        Path(folder, f"{number}.xml").write_bytes(export_tei(_record(number, *terms)))


def _record(number: int, types: list[TermRef], traditions: list[TermRef]) -> DossierRecord:
    random = Random(number)
    lines = texts.lines(random, random.randint(10, 40))
    plain, year = "".join(f"{line}\n" for line in lines), random.randint(900, 1790)
    marked = [_with_expansions(random, line) for line in lines]
    passages = [Passage(start := plain.index(line), start + len(line), line) for line in lines]
    zones = (
        ZoneRecord(rank, LINE, Outline.of([20, 60 * rank, 1900, 60 * rank + 55]), tei, passage)
        for rank, (tei, passage) in enumerate(zip(marked, passages, strict=True), 1)
    )

    def one_of(name: str, most: int) -> TermRef:
        """A few are very common, and a larger album has more of the rare ones."""
        rank = int(most ** random.random())
        return TermRef(f"{name.lower()}_{rank}", f"{name} {rank}")

    def prose(count: int) -> str:
        return "".join(f"<p>{' '.join(texts.lines(random, 5))}</p>" for _ in range(count))

    return DossierRecord(
        number=number,
        title=" ".join(texts.words(random, 7)).capitalize(),
        subtitle=" ".join(texts.words(random, 10)).capitalize(),
        date=Dating(str(year), Period.of(year)),
        acte_types=(random.choice(types),),
        traditions=(random.choice(traditions),),
        languages=(TermRef(random.choice(LANGUAGES)),),
        countries=(one_of("Pays", 8),),
        districts=(one_of("Province", 60),),
        institution=one_of("Archives", 200),
        pressmarks=(PressmarkRecord(f"H {number}"),),
        credits=(CreditRecord(Person(one_of("Fictif", 40).label, "Éditeur"), EDITOR),),
        source_description=f"<p>{texts.lines(random, 1)[0]}</p>",
        texts={
            "transcription": "".join(f"<l>{line}</l>" for line in marked),
            "translation": prose(len(lines) // 5),
            "regeste": prose(1),
        },
        commentaries=(CommentaryRecord(TermRef("diplomatic"), prose(4)),),
        pages=(
            PageRecord(
                1,
                image_url=f"https://images.example/{number}.jpg",
                width=2000,
                height=2600,
                provisional=False,
                zones=tuple(zones),
            ),
        ),
        speech_parts=tuple(
            SpeechPartRecord(rank + 1, TermRef(code), marked[2 * rank], passage=passages[2 * rank])
            for rank, code in enumerate(texts.PARTS)
        ),
        is_published=True,
        published_on="2020",
    )


def _with_expansions(random: Random, line: str) -> str:
    return " ".join(
        f"{word[:-2]}<ex>{word[-2:]}</ex>"
        if word.isalpha() and len(word) > 4 and random.random() < 0.3
        else word
        for word in line.split()
    )
