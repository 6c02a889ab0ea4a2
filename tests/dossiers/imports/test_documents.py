"""Editions in Word, ODT and plain text."""

import textwrap
from pathlib import Path

import pytest

from dossiers.markup import plain_line
from dossiers.models import Dossier
from dossiers.records.tradition import witnesses_of
from tests.dossiers.imports.documents import (
    DATE,
    HEADING,
    REGESTE,
    RICH_ODT,
    TEXT,
    VOLUME,
    WITNESS,
    docx,
    odt,
    paragraph,
    rich_word,
    run,
    styled,
)
from tests.factories import (
    add_page,
    edit_text,
    mark_part,
    read_as,
    record,
    refusal,
    run_import,
    told,
    zipped,
)

pytestmark = pytest.mark.django_db

SAVED = Path(__file__).parent / "saved"


def roles(*paragraphs):
    report = run_import({"acte.docx": docx(*paragraphs)}, dry_run=True)
    return " ".join(each.role for entry in report.entries for each in entry.paragraphs)


def table(found):
    return [
        (each.kind, each.siglum, plain_line(each.description)[:12]) for each in witnesses_of(found)
    ]


@pytest.mark.parametrize(
    ("name", "make"),
    [("a.docx", rich_word), ("a.odt", lambda: odt(*RICH_ODT))],
)
def test_formats_notes_and_accepted_changes_are_kept(name, make):
    (found,) = read_as({name: make()})
    assert found.texts["transcription"] == (
        '<p>Ego <hi rend="sc">Albericus</hi><note>Mort en 1240.</note> dedi <hi rend="i">pratum</hi><note type="variant">partum B.</note>'
        ' meum anno M<hi rend="sup">o</hi><note type="variant">om. B.</note>.</p><p>Petrus XII denarios</p>'
    )
    assert table(found) == [("original", "A", "Original, Ar"), ("copy", "B", "Copie du XIV")]
    assert (found.date.period.when, found.place_of_issue.label, found.title) == (
        "1231-05",
        "Valcreuse",
        REGESTE,
    )


@pytest.mark.parametrize(
    "form",
    ["text", "wrapped", "word", "libreoffice.docx", "libreoffice.odt", "pandoc.docx", "pandoc.odt"],
)
def test_a_volume_gives_a_collection_of_acts(form):
    name, data = {
        "text": ("v.txt", VOLUME.replace("\n", "\r\n").encode("cp1252")),
        "wrapped": (
            "v.txt",
            "\n".join(textwrap.fill(line, 56) for line in VOLUME.splitlines()).encode(),
        ),
        "word": ("v.docx", docx(*VOLUME.splitlines())),
    }.get(form) or (form, (SAVED / form).read_bytes())
    first, second = read_as({name: data})
    assert [
        (each.collection.label, each.collection_number, each.date.label, each.place_of_issue.label)
        for each in (first, second)
    ] == [
        ("Chartes inventées de Valcreuse", "1", "1231, mai", "Valcreuse"),
        ("Chartes inventées de Valcreuse", "2 bis", "3 février 1232", "Brenne"),
    ]
    assert table(first) == [
        ("original", "A", "Original per"),
        ("copy", "B", "Copie du XIV"),
        ("edition", "a", "J. Tessandre"),
        ("mention", "", "Inventaire d"),
    ]
    assert (first.traditions[0].code, first.institution.label, first.pressmarks[0].label) == (
        "cartulaire",
        "Bibliothèque municipale de Brenne",
        "ms. 40, fol. 3",
    )
    assert first.texts["transcription"] == (
        '<p>Ego Albericus<note>Mort en 1240.</note> dedi pratum<note type="variant">partum B.</note> meum<note type="variant">om. B.</note> ecclesie in perpetuum.</p>'
    )
    assert [each.tei for each in first.commentaries] == [
        "<p>La date de cet acte est celle de la copie.</p>"
    ]
    assert {kind: plain_line(text)[:9] for kind, text in second.texts.items()} == {
        "regeste": "Eudes ven",
        "transcription": "Ego Odo v",
        "translation": "Moi, Eude",
    }


@pytest.mark.parametrize(
    ("paragraphs", "expected"),
    [
        (
            (DATE, REGESTE, TEXT, "[Vers 1240]", REGESTE, TEXT),
            "date regeste transcription date regeste transcription",
        ),
        (("3", "1231", REGESTE, TEXT), "number date regeste transcription"),
        (
            ("IV", "1248, le lundi de Pâques. — Paris", REGESTE, TEXT),
            "number date regeste transcription",
        ),
        (
            (*HEADING, "A. abbas Vallis Crose, omnibus salutem in Domino."),
            "number date regeste witness transcription",
        ),
        (
            ("1", DATE, "G. de Montfaucel donne un pré à l’abbaye.", WITNESS, TEXT),
            "number date regeste witness transcription",
        ),
        (
            (
                *HEADING,
                "A touz ceus qui ces lettres verront, salut.",
                "Ce fu fait en l’an de grace.",
            ),
            "number date regeste witness transcription transcription",
        ),
        (
            (*HEADING, TEXT, "12", "Actum anno Domini."),
            "number date regeste witness transcription transcription transcription",
        ),
        (
            (*HEADING, TEXT, "À revoir sur le microfilm de la salle."),
            "number date regeste witness transcription unknown",
        ),
        ((TEXT, "Actum anno Domini."), "transcription transcription"),
        (
            (*HEADING, "Indiqué : Inventaire, p. 2.", "Pouillé, n° 2587, p. 720.", TEXT),
            "number date regeste witness mention mention transcription",
        ),
        (
            ("1", DATE, "Vidimus de l’évêque de Brenne.", "B. Copie, ms. 40.", TEXT),
            "number date regeste witness transcription",
        ),
    ],
)
def test_the_layout_gives_each_paragraph_its_role(paragraphs, expected):
    assert roles(*paragraphs) == expected


def test_a_style_wins_over_the_layout():
    assert (
        roles(styled(TEXT, "Analyse"), styled(REGESTE, "Texte de l'acte"))
        == "regeste transcription"
    )


def test_a_raised_letter_is_a_call_only_if_a_note_answers_it():
    text = paragraph(
        run("Ego dedi")
        + raised("a")
        + run(" anno M")
        + raised("o")
        + run(" d(e)i gratia X")
        + raised("a")
    )
    (found,) = read_as({"a.docx": docx(*HEADING, text, "a. dedit B.")})
    assert (
        found.texts["transcription"]
        == '<p>Ego dedi<note type="variant">dedit B.</note> anno M<hi rend="sup">o</hi> d(e)i gratia X<hi rend="sup">a</hi></p>'
    )


def test_a_paragraph_that_is_not_understood_stays_in_the_draft_flagged():
    report = run_import({"a.docx": docx(*HEADING, TEXT, "À revoir sur le microfilm de la salle.")})
    assert "not understood" in told(report)
    assert (
        record(1).commentaries[0].tei
        == "<head>Paragraphes à classer</head><p>À revoir sur le microfilm de la salle.</p>"
    )


def test_a_correction_is_followed_and_remembered():
    files = {"a.docx": docx(*HEADING, TEXT, "Je donne un pré à la maison.")}
    key = run_import(files, dry_run=True).entries[0].paragraphs[-1].key
    run_import(files, answers={key: "translation"})
    assert (record(1).texts["translation"], record(1).commentaries) == (
        "<p>Je donne un pré à la maison.</p>",
        (),
    )
    assert [each.outcome for each in run_import(files).entries] == ["unchanged"]


def test_a_corrected_document_changes_its_words_and_keeps_the_rest():
    run_import({"a.docx": docx(*HEADING, TEXT)})
    dossier = Dossier.objects.get()
    edit_text(dossier, "<p>Moi, Aubry.</p>", "translation")
    add_page(dossier)
    mark_part(dossier, "meum ecclesie")
    corrected = {"a.docx": docx(*HEADING, TEXT.replace("Albericus", "Aubricus"))}
    assert "would overwrite" in told(run_import(corrected))
    run_import(corrected, replace=True)
    now = record(1)
    assert (Dossier.objects.count(), "Aubricus" in now.texts["transcription"]) == (1, True)
    assert (len(now.pages), now.speech_parts[0].passage.text, now.texts["translation"]) == (
        1,
        "meum ecclesie",
        "<p>Moi, Aubry.</p>",
    )


def test_one_document_in_several_formats_is_read_once():
    report = run_import({"v.docx": docx(*VOLUME.splitlines()), "v.txt": VOLUME.encode()})
    assert (Dossier.objects.count(), report.count("skipped")) == (2, 1)


def test_other_writings_in_a_folder_make_no_dossier():
    notes = "Ce dossier contient les actes de la série H.\n\n2024\n\nMerci à toute l’équipe."
    report = run_import(
        {"a.zip": zipped({"README.txt": notes, "memo.docx": docx(*notes.splitlines())})}
    )
    assert [each.outcome for each in report.entries] == ["skipped", "skipped"]


@pytest.mark.parametrize(
    ("name", "make", "cause"),
    [
        ("a.doc", lambda: b"\xd0\xcf\x11\xe0".ljust(600), "save it as DOCX or ODT"),
        ("a.rtf", lambda: rb"{\rtf1 Ego}", "save it as DOCX or ODT"),
        ("a.docx", lambda: b"\xd0\xcf\x11\xe0".ljust(600), "has a password"),
        ("a.docx", lambda: docx(TEXT)[:-40], "cannot be read"),
        ("a.docx", lambda: docx("<w:p><w:r>"), "not well formed"),
        (
            "a.docx",
            lambda: zipped({"[Content_Types].xml": "", "word/document.xml": "<a/>"}),
            "its text is missing",
        ),
        ("a.docx", docx, "has no text"),
        ("a.odt", lambda: odt("<p>"), "not well formed"),
        (
            "a.odt",
            lambda: zipped(
                {
                    "mimetype": "application/vnd.oasis.opendocument.text",
                    "META-INF/manifest.xml": "<encryption-data/>",
                }
            ),
            "password",
        ),
    ],
)
def test_a_damaged_or_old_document_is_refused_with_advice(name, make, cause):
    assert cause in refusal({name: make()})


def raised(text):
    return run(text, '<w:vertAlign w:val="superscript"/>')


def called(text):
    return paragraph(run(text) + '<w:r><w:footnoteReference w:id="1"/></w:r>')


@pytest.mark.parametrize(
    "paragraphs",
    [
        (called("1"), *HEADING[1:], TEXT),
        (called("1. — 1231, mai."), *HEADING[2:], TEXT),
        (*HEADING, TEXT, called("Traduction"), "Moi, Aubry."),
        (called("Chartes"), *HEADING, TEXT, "2", DATE, REGESTE, TEXT),
        (*HEADING, "Indiqué : Inventaire.", called(""), "<w:p><w:r><w:br/></w:r></w:p>", TEXT),
    ],
)
def test_no_footnote_is_lost_wherever_it_is_called(paragraphs):
    found = read_as(
        {
            "a.docx": docx(
                *paragraphs, footnotes=f'<w:footnote w:id="1">{paragraph("Remarque.")}</w:footnote>'
            )
        }
    )
    assert "".join(found[0].fragments()).count("<note>Remarque.</note>") == 1


@pytest.mark.parametrize("between", [" ", " — "])
def test_raised_letters_part_the_variants_of_one_paragraph(between):
    text = paragraph(
        run("Ego dedi vineam")
        + raised("a")
        + run(" |")
        + raised("1")
        + run(" et terram")
        + raised("b")
        + raised("")
        + run(" meam")
        + raised("1")
    )
    variants = paragraph(raised("a") + run(f" vinea B.{between}") + raised("b") + run(" terra B."))
    (found,) = read_as({"a.docx": docx(*HEADING, text, variants, "1. À Vaux.")})
    assert found.texts["transcription"] == (
        '<p>Ego dedi vineam<note type="variant">vinea B.</note> |<hi rend="sup">1</hi> et terram<note type="variant">terra B.</note> meam<note>À Vaux.</note></p>'
    )


def test_a_sign_with_more_calls_than_notes_is_reported():
    assert "stands in several places" in told(
        run_import({"a.docx": docx(*HEADING, "Ego pro anim(a) dedi pratum(a).", "(a) partum B.")})
    )


@pytest.mark.parametrize(
    ("heading", "number", "label", "place"),
    [
        (("11*", "S. d. [vers 1180]."), "11", "S. d. [vers 1180]", None),
        (("16 (fol. 12)", "1199, Pâques."), "16", "1199, Pâques", None),
        (("I. — 1098, 25 décembre. Clermont.",), "I", "1098, 25 décembre", "Clermont"),
        ((paragraph(run("5") + "<w:r><w:br/></w:r>" + run("1202, mai.")),), "5", "1202, mai", None),
    ],
)
def test_other_ways_of_heading_an_act(heading, number, label, place):
    first, second = read_as(
        {"a.docx": docx(*HEADING, TEXT, *heading, REGESTE, WITNESS, "Ego Odo.")}
    )
    assert (first.texts["transcription"], second.texts["transcription"]) == (
        f"<p>{TEXT}</p>",
        "<p>Ego Odo.</p>",
    )
    assert (
        second.collection_number,
        second.date.label,
        second.place_of_issue and second.place_of_issue.label,
    ) == (number, label, place)


def test_what_stands_round_an_edition_stays_out_of_its_acts():
    contents = styled("1. — 1231, mai. — Valcreuse.", "toc 1")
    assert roles(
        contents,
        *HEADING,
        "Au dos : De prato.",
        TEXT,
        styled("Le dessin de la charte.", "Planche"),
        "INDEX NOMINUM",
        "Albericus, 1.",
    ) == ("left_out number date regeste witness commentary transcription unknown unknown unknown")


def test_a_superscript_figure_alone_on_its_line_is_not_taken_for_a_number():
    (found,) = read_as({"acte.txt": "1\n\n³\n\nEgo comes dono pratum.".encode()})
    assert "Ego comes dono pratum." in found.texts["transcription"]
