"""Coverage-guided fuzzing: `python -m tests.fuzz TARGET -max_total_time=600`, with atheris installed.

A target may return, or raise `InputError`. Anything else is a fault.
"""

import os
import sys
import tempfile
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path

import atheris
import django
from django.core.management import call_command

os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
with atheris.instrument_imports(include=["dossiers", "vocabularies"]):
    django.setup()
    from dossiers import markup
    from dossiers.dates import read_label
    from dossiers.dates.clauses import read_clause
    from dossiers.dates.converting import convert
    from dossiers.images import decoding
    from dossiers.imports.readers.findings import FoundAct, FoundImage
    from dossiers.imports.readers.recognition import read_recognition
    from dossiers.imports.readers.registry import findings_in
    from dossiers.imports.readers.tei import read_tei
    from dossiers.imports.readers.tei.acts import acts_in
    from dossiers.imports.sources.files import SourceFile
    from dossiers.imports.sources.opening import open_files
    from dossiers.markup import xml
    from dossiers.messages import InputError, Notices
    from dossiers.search.query import read_query
    from tests.dossiers.imports import charters, documents, scans
    from tests.dossiers.imports.test_damage import SEEDS
    from tests.dossiers.imports.test_xml_files import FORMS
    from tests.factories import image, zipped


def dates(data):
    text = data.decode(errors="ignore")
    with suppress(InputError):
        convert(read_clause(text).question)
    if period := read_label(text):
        assert period.earliest <= period.latest
        assert period.earliest.exists and period.latest.exists


def html(data):
    stored = markup.html_to_tei(data.decode(errors="ignore")).tei
    assert markup.html_to_tei(markup.tei_to_html(stored)).tei == stored


def tei(data):
    for act in acts_in(xml.parse(data)):
        assert act.identity
        for fragment in read_tei(act.document(), Notices()).fragments():
            markup.plain_text(fragment)


def _read_all(name, data):
    """Everything that an import does with a file before it uses the database."""
    with ExitStack() as resources:
        source = SourceFile.holding(name, data)
        for file in open_files([source], resources, lambda _file, _error: None, {}):
            for found in findings_in(file):
                if isinstance(found, FoundAct):
                    for fragment in found.read(found.file.read(), Notices()).record.fragments():
                        markup.tei_to_html(fragment)
                elif isinstance(found, FoundImage):
                    for page in found.pages[:3] or [source]:
                        decoding.measure(page.read())


WORD_PARTS = documents.word_parts(
    *documents.RICH_WORD["paragraphs"],
    **{name: xml for name, xml in documents.RICH_WORD.items() if name != "paragraphs"},
)


def word(data):
    """The parts are parted by NUL, since no mutation of a ZIP would get past its checksums."""
    _read_all(
        "a.docx",
        zipped(
            {"[Content_Types].xml": "", **dict(zip(WORD_PARTS, data.split(b"\0"), strict=False))}
        ),
    )


def odt(data):
    _read_all(
        "a.odt",
        zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": data}),
    )


def lines(data):
    found = read_recognition(xml.parse(data))
    assert [text for _outline, text in found.lines] == list(map(markup.plain_line, found.fragments))


def query(data):
    read_query(data.decode(errors="ignore"))


LABELS = (Path(__file__).parent / "dossiers/dates/labels.tsv").read_bytes().splitlines()
OWN_STYLES = [
    documents.styled("Salut : salutem", "Partie du discours"),
    documents.styled("Cote : H 1", "Ligne de notice"),
    documents.styled(
        documents.run("(a)b//(2)", '<w:rStyle w:val="Ajout + Étiquette"/>')
        + documents.run("//(2)", '<w:rStyle w:val="Changement de page"/>'),
        "Transcription (ligne)",
    ),
]
TAGGED_PAGE = b"""<PcGts><Page imageWidth="9" imageHeight="9"><ReadingOrder><OrderedGroup><RegionRefIndexed index="0" regionRef="r"/></OrderedGroup></ReadingOrder>
<TextRegion id="r"><TextLine custom="readingOrder {index:1;} person {offset:0; length:5;} abbrev {offset:4; length:3; expansion:do\\u0020mini;} textStyle {offset:2; length:9; italic:true;} comment {offset:1; length:2; comment:a;}">
<Coords points="1,1 5,1 5,5"/><TextEquiv index="1"><Unicode>Ego dni dedi</Unicode></TextEquiv></TextLine></TextRegion></Page></PcGts>"""
ORDERED_ALTO = b"""<alto><MeasurementUnit>pixel</MeasurementUnit><ReadingOrder><ElementRef REF="b"/></ReadingOrder><Page><TextBlock ID="b" IDNEXT="c">
<TextLine HPOS="1" VPOS="1" WIDTH="5" HEIGHT="5"><String CONTENT="a"/><HYP CONTENT="-"/></TextLine></TextBlock></Page></alto>"""
TARGETS = {
    "dates": (
        dates,
        [
            *(line.split(b"\t")[0] for line in LABELS),
            b"anno M CC XL, feria V post octabas Pasche",
            b"anno MCC, III idus maii",
        ],
    ),
    "html": (
        html,
        [
            markup.tei_to_html(each).encode()
            for each in read_tei(xml.parse(SEEDS["export.xml"]), Notices()).fragments()
        ],
    ),
    "tei": (
        tei,
        [FORMS["own entities"], *(data for name, data in SEEDS.items() if name.endswith(".xml"))],
    ),
    "word": (
        word,
        [
            "\0".join(WORD_PARTS.values()).encode(),
            "\0".join(
                {
                    **WORD_PARTS,
                    **documents.word_parts(*OWN_STYLES, *documents.VOLUME.splitlines()),
                }.values()
            ).encode(),
        ],
    ),
    "odt": (odt, [documents.odt_content(*documents.RICH_ODT).encode()]),
    "text": (partial(_read_all, "a.txt"), [documents.VOLUME.encode()]),
    "volume": (partial(_read_all, "a.xml"), [charters.CRITICAL]),
    "lines": (lines, [TAGGED_PAGE, ORDERED_ALTO]),
    "scans": (
        partial(_read_all, "a"),
        [scans.tiff((9, 9), (8, 8)), scans.heic((16, 16)), scans.pdf(image(9, 6), None)],
    ),
    "query": (query, [b'"presentes litteras" -vente sal* OR (a b)']),
}


def main():
    target, seeds = TARGETS[sys.argv.pop(1)]

    call_command("migrate", verbosity=0)  # the TEI reader looks up types of speech parts

    def tried(data):
        with suppress(InputError):
            target(data)

    with tempfile.TemporaryDirectory() as corpus:
        for rank, seed in enumerate(seeds):
            Path(corpus, str(rank)).write_bytes(seed)
        atheris.Setup([*sys.argv, corpus], tried)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
