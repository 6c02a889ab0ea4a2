"""The scripts name a full disk, keep what was typed, and send it when there is room."""

import errno
from unittest.mock import Mock

from playwright.sync_api import expect

from dossiers import limits
from tests.browser.pages import Editor, open_workbench
from tests.factories import edited
from tests.full_disks import SENTENCE
from tests.teaching.school import School

NO_ROOM = Mock(side_effect=OSError(errno.ENOSPC, "No space left on device"))


def test_the_workbench_and_the_students_desk(admin_page, context, monkeypatch):
    school, page = School(), admin_page
    open_workbench(page, "facsimile")
    with monkeypatch.context() as patch:
        patch.setattr("dossiers.models.Text.save", NO_ROOM)
        Editor(page, "transcription").type(" amen")
        expect(page.locator("#desk-status")).to_contain_text(SENTENCE)
    page.get_by_role("button", name="Try again").click()
    expect(page.locator("#desk-status")).to_contain_text("Saved.")
    assert "amen" in edited(1).texts["transcription"]

    session = school.student.client.cookies["sessionid"].value
    context.add_cookies(
        [{"name": "sessionid", "value": session, "url": page.url.split("admin")[0]}]
    )
    page.goto(school.url("desk"))
    page.wait_for_selector(".desk-line .line")
    with monkeypatch.context() as patch:
        patch.setattr("teaching.models.Answer.save", NO_ROOM)
        page.fill("#line-1", "ego")
        expect(page.locator("#saving")).to_contain_text(SENTENCE)
    expect(page.locator("#saving")).to_have_text("All is saved.")
    assert school.texts() == {"line-1": "ego"}


def test_too_long_a_list_of_manifests_stays_in_its_box(admin_page, remote, monkeypatch):
    monkeypatch.setattr(limits, "MANIFESTS", limits.Limit(1, limits.MANIFESTS.sentence))
    admin_page.goto("/admin/dossiers/dossier/manifests/")
    expect(admin_page.locator("#too-many")).to_be_hidden()
    admin_page.fill("#addresses", typed := f"{remote.url}/1\n{remote.url}/2")
    admin_page.get_by_role("button", name="Create the dossiers").click()
    expect(admin_page.locator("#too-many")).to_be_visible()
    expect(admin_page.locator("#addresses")).to_have_value(typed)
