"""What a user does on the site's pages."""

from pathlib import Path

from playwright.sync_api import expect

from dossiers.models import Dossier

# Selects the first occurrence of some words under `root`, across any markup.
SELECT_WORDS = """(root, words) => {
  const document = root.ownerDocument, texts = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (!walker.currentNode.parentElement.closest(".note-call")) texts.push(walker.currentNode);
  const start = texts.map((text) => text.data).join("").indexOf(words);
  if (start < 0) throw new Error(`no "${words}" in "${root.textContent}"`);
  const at = (offset, isEnd) => {
    for (const text of texts) {
      if (offset < text.length + isEnd) return [text, offset];
      offset -= text.length;
    }
  };
  document.getSelection().setBaseAndExtent(...at(start, 0), ...at(start + words.length, 1));
}"""


def log_in(page, username, password="password"):
    page.goto("/admin/login/")
    page.fill("#id_username", username)
    page.fill("#id_password", password)
    page.click("[type=submit]")
    page.wait_for_selector("#user-tools")


def wait_for_editors(page):
    """Bring each into view, where it is made."""
    page.evaluate("document.querySelectorAll('details').forEach((each) => (each.open = true))")
    for editor in page.locator(".tei-editor:not(.empty-form *)").all():
        editor.scroll_into_view_if_needed()
        expect(editor).to_contain_class("is-ready")


def open_form(page, number):
    page.goto(f"/admin/dossiers/dossier/{Dossier.objects.get(number=number).pk}/change/")


def save(page):
    page.locator("[name=_save]").first.click()
    page.wait_for_selector("#changelist")


class Editor:
    """One rich-text editor: a field of the form, or the one in a dialog."""

    def __init__(self, page, name=None):
        self.page = page
        self.root = page.locator(f".tei-editor:has([name='{name}'])" if name else "dialog.is-ready")
        self.root.scroll_into_view_if_needed()
        expect(self.root).to_contain_class("is-ready")
        self.body = self.root.frame_locator("iframe").locator("body")

    def type(self, text):
        self.body.click()
        self.page.keyboard.press("Control+End")
        self.page.keyboard.type(text)

    def select(self, words):
        self.body.focus()
        self.body.evaluate(SELECT_WORDS, words)

    def press(self, button, words=None):
        if words:
            self.select(words)
        self.root.locator(f"[data-mce-name='{button}']").click()

    def fill(self, **values):
        """Answer the dialog that a button has opened."""
        dialog = self.page.locator("dialog").last
        for name, value in values.items():
            control = dialog.locator(f"[name='{name.replace('_', '-')}']")
            if control.evaluate("control => control.localName") == "select":
                control.select_option(index=value)
            else:
                control.fill(value)
        dialog.get_by_role("button", name="OK").click()
        dialog.wait_for(state="detached")


def open_desk(page, name, number=1):
    page.goto(f"/admin/dossiers/dossier/{Dossier.objects.get(number=number).pk}/{name}/")
    page.wait_for_selector("body.is-ready")


def select(page, selector, words):
    page.focus(selector)
    page.locator(selector).evaluate(SELECT_WORDS, words)
    page.evaluate("() => new Promise(requestAnimationFrame)")


def saved(page, action):
    """Do something on the desk, and wait until it says that it is saved."""
    page.evaluate("document.getElementById('desk-status').replaceChildren()")
    action()
    expect(page.locator("#desk-status")).to_contain_text("Saved.")


def assert_accessible(page):
    """No serious fault for axe-core, and no sideways scroll at 360 pixels."""
    page.evaluate((Path(__file__).parents[2] / "node_modules/axe-core/axe.min.js").read_text())
    faults = page.evaluate(
        "axe.run({ resultTypes: ['violations'] }).then((results) => results.violations)"
    )
    serious = [
        (each["id"], each["nodes"][0]["html"], each["nodes"][0]["failureSummary"])
        for each in faults
        if each["impact"] in ("serious", "critical")
    ]
    assert serious == [], page.url
    size = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
    page.set_viewport_size(size)
