"""Coverage-guided fuzzing: `python -m tests.fuzz TARGET -max_total_time=600`, with atheris installed.

A target may return, or raise `InputError`. Anything else is a fault.
"""

import os
import sys
import tempfile
from contextlib import suppress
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
    from dossiers.imports.readers.tei import read_tei
    from dossiers.imports.readers.tei.acts import acts_in
    from dossiers.markup import xml
    from dossiers.messages import InputError, Notices
    from dossiers.search.query import read_query
    from tests.dossiers.imports.test_damage import SEEDS
    from tests.dossiers.imports.test_xml_files import FORMS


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


def query(data):
    read_query(data.decode(errors="ignore"))


LABELS = (Path(__file__).parent / "dossiers/dates/labels.tsv").read_bytes().splitlines()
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
