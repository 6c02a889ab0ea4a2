import subprocess
import sys

import pytest

from dossiers import markup
from dossiers.markup import Shape, source, tei
from dossiers.markup.elements import TABLE, Editor
from dossiers.markup.reading_html import Mark, Renderer
from dossiers.messages import InputError


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        ("<l>a<add><p>b</p><p>c</p>\n</add>.</l>", "<l>a <add>b<lb/>c</add>.</l>"),
        ("<p>a<p>b</p>c</p>", "<p>a</p><p>b</p><p>c</p>"),
        ("<p><ex>a<ex>b</ex></ex></p>", "<p><ex>ab</ex></p>"),
        ('<p><ex>a<hi rend="i">b</hi></ex></p>', '<p><ex>a</ex><hi rend="i"><ex>b</ex></hi></p>'),
        ("<p>a<list><item>b</item></list>c</p>", "<p>a</p><list><item>b</item></list><p>c</p>"),
        ("bare <p>b</p>", "<p>bare</p><p>b</p>"),
        ("<head>A</head><p>a</p><head>B</head>", "<head>A</head><p>a</p><div><head>B</head></div>"),
        ("<div><p>a</p></div><p>b</p>", "<div><p>a</p></div><div><p>b</p></div>"),
        ("<l>a</l><cb n='2'/><l>b</l>", '<l>a</l><l><cb n="2"/>b</l>'),
        ("<quote>a</quote>", "<quote><p>a</p></quote>"),
        ("<del><l>a</l><l>b</l></del>", "<l><del>a</del></l><l><del>b</del></l>"),
        ("<p>\n a <hi rend='italic'> b </hi> c\n</p>", '<p>a <hi rend="i">b</hi> c</p>'),
        ("<p>&quot;e\u0301&quot; &amp; l\x92an\u00a0;</p>", '<p>"é" &amp; l’an\u00a0;</p>'),
        ('<p><hi style="color:red">a</hi></p>', '<p><hi style="color: #a4262c">a</hi></p>'),
        ("<l/><p> </p>", ""),
    ],
)
def test_invalid_tei_becomes_valid_tei_that_reads_the_same(given, stored):
    assert markup.clean_tei(given).tei == stored


def test_an_unknown_element_loses_its_tag_but_not_its_words_and_the_user_is_told():
    converted = markup.clean_tei("<p>le <num>XII</num> mai</p>")
    assert converted.tei == "<p>le XII mai</p>"
    assert "<num>" in str(converted.notices[0])


@pytest.mark.parametrize(
    "target", ["javascript:alert(1)", " JaVa\tscript:x", "data:text/html,x", "//host/x"]
)
def test_links_take_only_web_mail_and_site_addresses(target):
    converted = markup.html_to_tei(f'<p><a href="{target}">mot</a></p>')
    assert converted.tei == "<p>mot</p>"
    assert converted.notices


@pytest.mark.parametrize(
    ("html", "stored"),
    [
        ("<p>a<script>alert(1)</script><img src=x onerror=y>b</p>", "<p>ab</p>"),
        ("<table><tr><td>a</td><td>b</td></tr></table>", "<p>a</p><p>b</p>"),
        ("<p>a</p></body></html><p>b</p>", "<p>a</p><p>b</p>"),
        (
            '<p><em>a</em> <span style="font-weight:700">b</span></p>',
            '<p><hi rend="i">a</hi> <hi rend="b">b</hi></p>',
        ),
        (
            '<p><a class="persName" href="https://example.org/h">H</a></p>',
            '<p><persName ref="https://example.org/h">H</persName></p>',
        ),
        ('<div class="l">a<aside class="note">b</aside></div>', "<l>a<note>b</note></l>"),
        ("<p>a<br></p><p><br></p>", "<p>a</p>"),
        (
            "<h2>A</h2><h3>B</h3><p>b</p><h2>C</h2>",
            "<div><head>A</head><div><head>B</head><p>b</p></div></div><div><head>C</head></div>",
        ),
    ],
)
def test_html_from_elsewhere_keeps_its_words_and_nothing_that_runs(html, stored):
    assert markup.html_to_tei(html).tei == stored


@pytest.mark.parametrize("depth", [60, 5000])
def test_markup_nested_too_deep_is_refused_not_cut_short(depth):
    with pytest.raises(InputError, match="nested"):
        markup.html_to_tei("<span>" * depth + "mot")


def test_plain_text_has_the_words_without_notes_and_a_newline_for_each_block_and_break():
    fragment = "<l>Om<ex>n</ex>ibus<note>glose</note><lb/>salutem</l><l/><list><item>a<list><item>b</item></list></item></list>"
    assert markup.plain_text(fragment) == "Omnibus\nsalutem\n\na\nb\n"


def test_a_note_is_a_call_in_its_line_and_an_aside_outside_it():
    reading = Renderer("t").render(tei.load("<p>a<note>&lt;b&gt;</note></p>"))
    assert 'href="#t-note-1"' in reading.html
    assert "aside" not in reading.html
    assert reading.notes.startswith('<aside class="note" id="t-note-1"')
    assert "&lt;b&gt;" in reading.notes


def test_a_place_within_a_person_makes_no_link_within_a_link():
    fragment = '<persName ref="/a">H de <placeName ref="/b">V</placeName></persName>'
    assert Renderer().render(tei.load(fragment)).html.count("<a ") == 1


def test_overlapping_marks_are_both_shown():
    html = Renderer().render(tei.load("<p>abc</p>"), [Mark("x", 0, 2), Mark("y", 1, 3)]).html
    assert (
        html == '<p><span data-marks="x">a</span><span data-marks="x y">b</span><span'
        ' data-marks="y">c</span></p>'
    )


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("<l>a</l>\n<l>b</p>", "not well formed"),
        ("<l>a</l>\n<l><num>b</num></l>", "<num> is not among"),
        ('<l>a</l>\n<l><hi rend="x">b</hi></l>', 'rend="x"'),
        ('<l>a</l>\n<l n="2">b</l>', 'n="2"'),
        ("<l>a</l>\n<l><ref>b</ref></l>", "lacks the attribute"),
    ],
)
def test_typed_source_is_refused_at_its_faulty_line(typed, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        source.checked(typed, Shape.TEXT)
    assert refusal.value.line == 2


def test_an_annotation_offers_only_four_formats():
    assert [row.name for row in TABLE if Editor.ANNOTATION in row.editors] == [
        "italic",
        "bold",
        "superscript",
        "underline",
    ]


def test_markup_and_dates_do_not_need_django():
    script = (
        "import sys, dossiers.markup.carrying, dossiers.dates; sys.exit('django' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
