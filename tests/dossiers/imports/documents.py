"""Invented Word and ODT files."""

from tests.factories import zipped

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
DATE, REGESTE = "1231, mai. — Valcreuse.", "Aubry de Montfaucel donne un pré à Valcreuse."
WITNESS, TEXT = (
    "A. Original, Arch. dép. de la Brenne, 4 H 12.",
    "Ego Albericus dedi pratum meum ecclesie.",
)
HEADING = ("1", DATE, REGESTE, WITNESS)


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def paragraph(content, properties=""):
    if content.startswith(("<w:p>", "<w:tbl>")):
        return content
    return f"<w:p><w:pPr>{properties}</w:pPr>{content if '<w:' in content else run(content)}</w:p>"


def styled(content, style):
    return paragraph(content, f'<w:pStyle w:val="{style}"/>')


def word_parts(*paragraphs, **parts):
    """`parts` gives the content of `footnotes`, `styles` and the like."""
    parts["document"] = f"<w:body>{''.join(map(paragraph, paragraphs))}</w:body>"
    return {f"word/{name}.xml": f"<w:{name} {W}>{xml}</w:{name}>" for name, xml in parts.items()}


def docx(*paragraphs, **parts):
    return zipped({"[Content_Types].xml": "<Types/>", **word_parts(*paragraphs, **parts)})


def odt_content(body, styles=""):
    return f"<document-content><automatic-styles>{styles}</automatic-styles><body><text>{body}</text></body></document-content>"


def odt(body, styles=""):
    return zipped(
        {
            "mimetype": "application/vnd.oasis.opendocument.text",
            "content.xml": odt_content(body, styles),
        }
    )


# One of each thing that the readers know.
RICH_WORD = {
    "paragraphs": (
        styled("XII", "H"),
        DATE,
        paragraph(run(REGESTE, "<w:i/>")),
        paragraph(
            "Original, Arch. dép. de la Brenne, 4 H 12.",
            '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>',
        ),
        paragraph(
            "Copie du XIVe s., Bibl. mun. Brenne, ms. 40.",
            '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>',
        ),
        paragraph(
            run("Ego ")
            + run("Albericus", "<w:smallCaps/>")
            + '<w:r><w:footnoteReference w:id="1"/></w:r>'
            + "<w:del><w:r><w:delText> vendidi</w:delText></w:r></w:del><w:ins>"
            + run(" dedi")
            + "</w:ins>"
            + "<w:moveFrom>"
            + run(" meum")
            + "</w:moveFrom>",
            "<w:rPr><w:del/></w:rPr>",
        ),
        paragraph(
            run(" pratum", '<w:rStyle w:val="E"/>')
            + '<w:r><w:footnoteReference w:customMarkFollows="1" w:id="2"/><w:t>a</w:t></w:r>'
            + "<w:moveTo>"
            + run(" meum")
            + '</w:moveTo><w:r><w:instrText>XE "pratum"</w:instrText></w:r>'
            + run(" anno M")
            + run("o", '<w:vertAlign w:val="superscript"/>')
            + '<w:r><w:endnoteReference w:id="1"/></w:r>'
            + run(".")
        ),
        "<w:tbl><w:tr><w:tc>"
        + paragraph("Petrus")
        + "</w:tc><w:tc>"
        + paragraph("XII denarios")
        + "</w:tc></w:tr></w:tbl>",
    ),
    "styles": '<w:style w:styleId="H"><w:name w:val="heading 1"/><w:rPr><w:b/></w:rPr></w:style><w:style w:styleId="I"><w:rPr><w:i/></w:rPr></w:style><w:style w:styleId="E"><w:basedOn w:val="I"/></w:style>',
    "numbering": '<w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="upperLetter"/><w:lvlText w:val="%1."/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>',
    "footnotes": f'<w:footnote w:id="1">{paragraph("Mort en 1240.")}</w:footnote><w:footnote w:id="2">{paragraph("a partum B.")}</w:footnote>',
    "endnotes": f'<w:endnote w:id="1">{paragraph("om. B.")}</w:endnote>',
    "settings": '<w:endnotePr><w:numFmt w:val="lowerLetter"/></w:endnotePr>',
}
RICH_ODT = (
    "<tracked-changes><changed-region><deletion><p>vendidi</p></deletion></changed-region></tracked-changes>"
    f'<h>XII</h><p>{DATE}</p><p><span style-name="I">{REGESTE}</span></p>'
    '<list style-name="L"><list-item><p>Original, Arch. dép. de la Brenne, 4 H 12.</p></list-item>'
    "<list-item><p>Copie du XIVe s., Bibl. mun. Brenne, ms. 40.</p></list-item></list>"
    '<p>Ego<s/><span style-name="C">Albericus</span><note><note-citation>1</note-citation><note-body><p>Mort en 1240.</p></note-body></note>'
    '<change/> <change-start/>dedi<change-end/> <span style-name="I">pratum</span><note><note-citation label="a">a</note-citation><note-body><p>partum B.</p></note-body></note>'
    ' meum anno M<span style-name="S">o</span><note><note-citation label="b">b</note-citation><note-body><p>om. B.</p></note-body></note>.</p>'
    "<table><table-row><table-cell><p>Petrus</p></table-cell><table-cell><p>XII denarios</p></table-cell></table-row></table>",
    '<style family="text" name="I"><text-properties font-style="italic"/></style><style family="text" name="C"><text-properties font-variant="small-caps"/></style>'
    '<style family="text" name="S"><text-properties text-position="super 58%"/></style><list-style name="L"><list-level-style-number level="1" num-format="A" num-suffix="."/></list-style>',
)
VOLUME = """Chartes inventées de Valcreuse

1

1231, mai. — Valcreuse.

Aubry de Montfaucel donne un pré à Valcreuse.

A. Original perdu. — B. Copie du XIVe s., cartulaire, Bibl. mun. Brenne, ms. 40, fol. 3.
a. J. Tessandre, Chartes de Valcreuse, 1881, p. 4.
Indiqué : Inventaire de 1700, p. 2.

La date de cet acte est celle de la copie.

Ego Albericus[1] dedi pratum(a) meum(b) ecclesie in perpetuum.

(a) partum B. — (b) om. B.
[1] Mort en 1240.

2 bis. — Brenne, 3 février 1232.

Eudes vend une vigne à l’abbaye pour dix livres.

Ego Odo vendidi vineam meam pro decem libris.

Traduction

Moi, Eudes, j’ai vendu ma vigne pour dix livres.
"""


def rich_word():
    return docx(
        *RICH_WORD["paragraphs"],
        **{name: xml for name, xml in RICH_WORD.items() if name != "paragraphs"},
    )
