"""What is read from the earlier application's database."""

import pytest

from dossiers.models import Comment, Dossier, EarlierDocument
from tests.dossiers.imports.earlier import IMAGE, MANIFEST, OWNER, PUPIL, database, document, text
from tests.factories import exported, record, refusal, run_import, told

pytestmark = pytest.mark.django_db

ACT = "<p>Ego Odo, abb<ex>as</ex>, dedi vineam monachis.</p>"
PAGE = {
    "image": [{**IMAGE, "doc_id": 900}],
    "image_url": [{**IMAGE, "img_url": "https://example.org/900.jpg/full/full/0/default.jpg"}],
}


def imported(**rows):
    report = run_import({"old.sqlite": database(**rows)})
    assert report.count("refused") == 0, told(report)
    return record(900), told(report)


def noted(content, *ranges):
    return imported(
        transcription=[text(content)],
        note=[{"id": rank, "content": f"<p>Note <i>{rank}</i></p>"} for rank in range(len(ranges))],
        transcription_has_note=[
            {"transcription_id": 9001, "note_id": rank, "ptr_start": start, "ptr_end": end}
            for rank, (start, end) in enumerate(ranges)
        ],
    )[0].texts["transcription"]


def span(words, content=ACT, shift=0):
    return content.index(words) + shift, content.index(words) + len(words) + shift


def note(words, rank=0):
    return f'<seg type="noted">{words}<note>Note <hi rend="i">{rank}</hi></note></seg>'


def test_a_2024_file_comes_in_with_all_its_marks(judge):
    line = f'<adele-annotation manifest-url="{MANIFEST}" canvas-idx="0" img-idx="0" zone-id="%s">%s</adele-annotation>'
    zone = {**IMAGE, "user_id": OWNER, "zone_type_id": 1}
    made, _report = imported(
        layout=2024,
        document=[document(attribution="Par un atelier <i>fictif</i>", copy_cent=14)],
        transcription=[
            text(
                "<p>"
                + line % (1, 'Ego <adele-note id="5">Odo</adele-note>, ')
                + line % (1, "abb<ex>as</ex>, ")
                + "<adele-segment></adele-segment>"
                + line % (2, 'dedi <adele-note id="5"><smallcaps>vineam</smallcaps></adele-note>.')
                + '</p><blockquote><persname ref="Eudes de Brenne">Odo</persname> scripsit<lb></lb>anno MCC.</blockquote>'
            )
        ],
        translation=[
            text("<p>Moi Eudes, abbé, <adele-segment></adele-segment>ai donné une vigne.</p>")
        ],
        speech_parts=[
            text(
                '<p><adele-speechpart type_id="2" note="Sans &lt;i&gt;titre&lt;/i&gt;">Ego </adele-speechpart>'
                '<adele-speechpart type_id="2" note="Sans &lt;i&gt;titre&lt;/i&gt;">Odo, abb<ex>as</ex></adele-speechpart>,'
                ' <adele-speechpart type_id="5">dedi hanc vineam</adele-speechpart>.</p>'
                '<p>Odo scripsit <adele-speechpart type_id="10">anno MCC</adele-speechpart>.</p>'
            )
        ],
        commentary=[
            text('<h2>Forme</h2><p>Un <adele-note id="6">don</adele-note>.</p>', type_id=1)
        ],
        note=[{"id": 5, "content": "<p>Eudes.</p>"}, {"id": 6, "content": "Pur."}],
        image_zone=[
            {
                **zone,
                "zone_id": 1,
                "svg": '<svg><polygon points="1,2 30.4,2 30,9"></polygon></svg>',
                "fragment": "0,0,5,5",
            },
            {**zone, "zone_id": 2, "fragment": "xywh=pixel:10,20,30,5"},
            {**zone, "zone_id": 3, "zone_type_id": 2, "svg": "40,50,6", "note": "<p>Sceau</p>"},
        ],
        **PAGE,
    )
    assert made.texts["transcription"].count("<note>Eudes.</note>") == 2
    assert '<persName key="Eudes de Brenne">Odo</persName>' in made.texts["transcription"]
    assert (
        "<head>Forme</head>" in made.commentaries[0].tei
        and "<note>Pur." in made.commentaries[0].tei
    )
    assert [
        (z.kind, z.outline.coordinates, z.passage and z.passage.text, z.tei) for z in made.zones
    ] == [
        ("line", (1, 2, 30, 2, 30, 9), "Ego Odo, abbas,", "Ego Odo, abb<ex>as</ex>,"),
        ("line", (10, 20, 40, 25), "dedi vineam.", 'dedi <hi rend="sc">vineam</hi>.'),
        ("annotation", (40, 50, 6), None, "Sceau"),
    ]
    assert [
        (p.type.code, p.passage.text, p.passage.is_sure, p.note) for p in made.speech_parts
    ] == [
        ("suscription", "Ego Odo, abbas", True, 'Sans <hi rend="i">titre</hi>'),
        ("todo", "dedi vineam", True, "[Corps]"),
        ("date", "anno MCC", True, ""),
    ]
    assert [(one.text[:11], other.text) for one, other in made.sure_pairs] == [
        ("Ego Odo, ab", "Moi Eudes, abbé,"),
        ("dedi vineam", "ai donné une vigne."),
    ]
    assert (made.credit_note, made.copy_date.period.earliest.year) == (
        "Par un atelier fictif",
        1301,
    )
    assert made.pages[0].service_url == "https://example.org/900.jpg"
    judge.assert_hold(exported(900))


def test_milestones_of_unequal_counts_come_in_to_be_checked():
    cut = "<adele-segment></adele-segment>"
    made, report = imported(
        layout=2024, transcription=[text(f"a {cut}b {cut}c")], translation=[text(f"x {cut}y")]
    )
    assert (len(made.alignments), made.sure_pairs) == (3, [])
    assert "has 3 segments, and the translation 2" in report


def test_pointers_count_tags_and_entities():
    content = "<p>A &lt;b&gt; c<ex>um</ex> <hi rend='i'>dé e</hi>\n f</p>"
    assert noted(content, span("c<ex>um</ex> <hi rend='i'>dé", content)) == (
        "<p>A &lt;b&gt; " + note('c<ex>um</ex> <hi rend="i">dé</hi>') + ' <hi rend="i">e</hi> f</p>'
    )
    assert not Comment.objects.exists()


def test_pointers_that_are_all_one_tag_short_are_put_back():
    assert note("vineam") in noted(ACT, span("vineam", shift=-3))
    assert not Comment.objects.exists()


def test_a_note_that_cuts_a_word_is_doubtful_and_so_are_those_after_it():
    stored = noted(ACT, span("Odo"), span("di vin"), span("monachis"), (500, 510))
    assert (
        note("Odo") in stored and note("dedi vineam", 1) in stored and stored.count("<note>") == 4
    )
    assert [each.passage_text for each in Comment.objects.all()] == ["dedi vineam", "monachis", "."]


def test_a_note_that_runs_on_over_a_whole_paragraph_is_doubtful():
    content = f"<p>{'verbum ' * 100}finis</p>"
    noted(content, (3, 703), span("finis", content))
    assert Comment.objects.get().passage_text.startswith("verbum verbum")


def test_notes_may_overlap_or_cross_paragraphs(judge):
    content = "<p>a b c d</p><p>e f</p>"
    stored = noted(
        content, span("a b c", content), span("c d", content), span("d</p><p>e", content)
    )
    assert stored.count("<note>") == 3 and note("e", 2) in stored
    judge.assert_hold(exported(900))


def test_ties_and_speech_parts_find_their_words_though_the_server_has_changed():
    start, end = span("dedi vineam")
    made, _report = imported(
        transcription=[text(ACT)],
        image_zone=[
            {**IMAGE, "zone_id": 7, "user_id": OWNER, "zone_type_id": 1, "coords": "1,2,3.6,4"}
        ],
        alignment_image=[
            {
                **IMAGE,
                "manifest_url": "http://192.0.2.1/x/m900.json",
                "transcription_id": 9001,
                "zone_id": 7,
                "user_id": OWNER,
                "ptr_transcription_start": start,
                "ptr_transcription_end": end,
            }
        ],
        alignment_discours=[
            {
                "transcription_id": 9001,
                "speech_part_type_id": 2,
                "user_id": OWNER,
                "ptr_start": 3,
                "ptr_end": 19,
            },
            {
                "transcription_id": 9001,
                "speech_part_type_id": 10,
                "user_id": OWNER,
                "ptr_start": 900,
                "ptr_end": 910,
            },
        ],
        **PAGE,
    )
    assert (made.zones[0].passage.text, made.zones[0].passage.is_sure) == ("dedi vineam", True)
    assert [each.passage.state for each in made.speech_parts] == ["check", "lost"]


def test_debris_goes_and_words_in_brackets_stay():
    made, report = imported(
        transcription=[
            text(
                '<parsererror style="x"><div>error on line 1</div></parsererror><p>a <sine die> b<EX>c<p>d<span></span><br></p>'
            )
        ]
    )
    assert (
        made.texts["transcription"].replace("<lb/>", "")
        == "<p>a &lt;sine die&gt; b<ex>c</ex></p><p><ex>d</ex></p>"
    )
    assert "<parsererror>, which" in report


def test_the_owners_text_is_taken_else_the_fullest_as_a_draft():
    others = [text("<p>Long texte d’un élève</p>", user=PUPIL), text("<p>Court</p>", user=3)]
    made, report = imported(transcription=[text("<p>Ego</p>"), *others])
    assert made.texts["transcription"] == "<p>Ego</p>" and "left out: 2" in report
    made, report = imported(transcription=others)
    assert made.texts["transcription"] == "<p>Long texte d’un élève</p>"
    assert "the fullest of other people's" in report


def test_nothing_of_an_account_is_kept_or_told():
    _made, report = imported(transcription=[text(ACT)])
    assert "secret" not in report + str(EarlierDocument.objects.get().rows) + exported(900).decode()


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (database()[:20_000], "truncated: it has 20000 bytes"),
        (database()[:40], "truncated"),
        (database()[:200] + b"\xff" * 4000 + database()[4200:], "damaged"),
        (database(then="DROP TABLE note"), "lacks these tables: note."),
        (database(then="DROP TABLE transcription"), "lacks these tables: transcription."),
        (
            database(then="DROP TABLE alignment_translation"),
            "lacks these tables: alignment_translation.",
        ),
        (database(then="CREATE TABLE language (code)"), "tables: document_has_language."),
        (
            database(document=[document(institution_id=1)], then="DROP TABLE institution"),
            "lacks these tables: institution.",
        ),
        (database(then="ALTER TABLE note DROP content"), "note lacks these columns: content."),
        (
            database(
                then="DROP TABLE note; CREATE VIEW note AS SELECT id, password AS content FROM user"
            ),
            "tables: note.",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_database_is_refused_by_name(data, cause):
    assert cause in refusal({"old.sqlite": data})


def test_a_table_that_a_layout_may_lack_is_named_in_the_report():
    report = told(run_import({"old.sqlite": database(then="DROP TABLE institution")}))
    names = report.partition("so nothing came from them: ")[2].partition(".")[0].split(", ")
    assert {"institution", "document_has_language"} <= {*names} and "speech_parts" not in names


def test_another_programs_database_is_refused_by_name():
    tables = "document whitelist transcription translation commentary commentary_type note speech_part_type image image_url"
    data = database(then="".join(f"DROP TABLE {each};" for each in tables.split()))
    assert "another program's" in refusal({"places.sqlite": data})


def test_a_database_in_wal_mode_with_values_of_any_type_is_read():
    data = database(
        document=[document(title=b"Don \xff", creation_lab=1248.5), document(0)],
        transcription=[text("a\0b")],
    )
    report = run_import({"old.db": data[:18] + b"\2\2" + data[20:]})
    assert (Dossier.objects.get().title, record(900).texts["transcription"]) == (
        "Don \ufffd",
        "<p>a b</p>",
    )
    assert "“0” cannot be a dossier's number" in told(report)
