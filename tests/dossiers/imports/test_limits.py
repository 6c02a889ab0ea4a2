from dataclasses import replace

import pytest

from dossiers import limits
from tests.excesses import EXCESSES
from tests.factories import make_dossier, mark_part, refusal

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize("name", EXCESSES)
def test_a_file_just_past_a_limit_is_refused_by_its_name(name):
    limit, make = EXCESSES[name]
    assert str(limit.error()) in refusal({name: make(limit.most + 1)})


def test_the_api_keeps_to_the_limits(api, monkeypatch):
    mark_part(make_dossier(transcription="<p>salutem</p>"), "salutem")
    for form in ("tei", "html"):
        long = api.put("/api/dossiers/1/texts/regeste/", {form: "a" * (limits.TEXT.most + 1)})
        assert (long.status_code, "characters at most" in long.text) == (400, True)
    monkeypatch.setattr(limits, "MARKS", replace(limits.MARKS, most=1))
    more = api.post("/api/dossiers/1/speech-parts/", {"type": "salut", "wording": "a"})
    assert (more.status_code, "at most" in more.text) == (400, True)
