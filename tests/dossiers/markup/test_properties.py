import datetime
import random

from hypothesis import given, settings
from hypothesis import strategies as st

from dossiers import markup
from dossiers.markup import Shape, source, tei
from dossiers.markup.passages import Passage
from dossiers.records import DossierRecord, PageRecord, SpeechPartRecord, TermRef
from exports.tei import export_tei
from tests.dossiers.markup.strategies import fragments

shapes = st.sampled_from(Shape)


def letters(fragment):
    return "".join("".join(tei.parse_fragment(fragment).itertext()).split())


@settings(max_examples=600)
@given(fragments, shapes)
def test_the_stored_form_keeps_every_letter_and_survives_both_editors(fragment, shape):
    stored = markup.clean_tei(fragment, shape).tei
    assert letters(stored) == letters(fragment)
    assert markup.clean_tei(stored, shape).tei == stored
    assert markup.html_to_tei(markup.tei_to_html(stored), shape) == markup.Converted(stored, ())
    assert source.checked(source.laid_out(stored), shape) == stored


def test_whatever_is_stored_exports_as_valid_tei_with_passages_anywhere(judge, db):
    exports, chance = [], random.Random(1)

    @settings(max_examples=200)
    @given(fragments)
    def export(fragment):
        text, prose, line = (markup.clean_tei(fragment, shape).tei for shape in Shape)
        plain = markup.plain_text(text)
        edges = sorted(chance.randint(0, len(plain)) for _ in range(2))
        part = SpeechPartRecord(
            1, TermRef("date", "Date"), line, line, Passage.within(plain, *edges)
        )
        record = DossierRecord(
            number=1,
            subtitle=line,
            hands=prose,
            editorial_principles=prose,
            source_description=prose,
            texts=dict.fromkeys(["transcription", "speech"], text) if text else {},
            pages=(PageRecord(1),),
            speech_parts=(part,),
            updated_on=datetime.date(2026, 1, 1),
        )
        exports.append(export_tei(record))

    export()
    judge.assert_hold(*exports)
