import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from dossiers.imports.run import Options, import_files
from dossiers.imports.sources.files import find_files
from dossiers.markup import plain_line
from tests.factories import add_page, image, make_dossier, record, run_import

pytestmark = pytest.mark.django_db

ALTO = b"""<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Description><sourceImageInformation>
<fileName>C:\\scans\\recto.tif</fileName></sourceImageInformation></Description><Layout><Page WIDTH="40" HEIGHT="25">
<TextLine HPOS="1" VPOS="2" WIDTH="30" HEIGHT="5"><String CONTENT="Ego"/><SP/><String CONTENT="ne"/><HYP CONTENT="-"/></TextLine>
<TextLine><Shape><Polygon POINTS="1,10 30,10 30,15"/></Shape><String CONTENT="go &amp; do"/></TextLine></Page></Layout></alto>"""
PAGE = b"""<PcGts><Page imageFilename="a.jpg" imageWidth="80" imageHeight="50">
<ReadingOrder><OrderedGroup><RegionRefIndexed index="0" regionRef="b"/><RegionRefIndexed index="1" regionRef="a"/></OrderedGroup></ReadingOrder>
<TextRegion id="a"><TextLine><Coords points="1,20 9,20 9,29"/><TextEquiv><Unicode>deux</Unicode></TextEquiv></TextLine></TextRegion>
<TextRegion id="b"><TextLine><Coords points="1,1 9,1 9,9"/><TextEquiv><Unicode>un</Unicode></TextEquiv></TextLine></TextRegion></Page></PcGts>"""


def lines(number=1):
    return [(zone.outline.coordinates, zone.passage.text) for zone in record(number).zones]


def test_lines_are_scaled_to_their_image_and_fill_an_empty_transcription():
    files = {"lines.xml": ALTO, "recto.jpg": image(80, 50)}
    run_import(files)
    assert lines() == [((2, 4, 62, 14), "Ego ne-"), ((2, 20, 60, 20, 60, 30), "go & do")]
    assert [entry.outcome for entry in run_import(files).entries] == ["unchanged"]


def test_a_second_page_follows_the_first_and_lines_are_replaced_only_when_asked(api):
    dossier = make_dossier()
    add_page(dossier), add_page(dossier)

    def put(page, data, **more):
        return api.put(
            f"/api/dossiers/1/pages/{page}/lines/",
            {"file": SimpleUploadedFile("a.xml", data), **more},
            format="multipart",
        ).status_code

    assert [
        put(1, ALTO),
        put(2, PAGE),
        put(2, PAGE),
        put(2, PAGE, replace=True),
        put(2, b"<a/>"),
    ] == [200, 200, 409, 200, 400]
    assert (
        record(1).texts["transcription"]
        == "<l>Ego ne-</l><l>go &amp; do</l><l/><l>un</l><l>deux</l>"
    )
    assert [text for _outline, text in lines()][2:] == ["un", "deux"]


def test_the_samples_import_with_each_line_on_its_zone(shared):
    import_files(find_files([shared / "samples/htr"]), Options())
    dossiers = [record(number) for number in (1, 2, 3)]
    assert [(len(each.zones), bool(each.pages[0].digest)) for each in dossiers] == [
        (15, True),
        (9, True),
        (17, False),
    ]
    assert all(
        zone.passage.text == plain_line(zone.tei) for each in dossiers[:2] for zone in each.zones
    )
