"""What a user does on the site's pages."""

from pathlib import Path

from playwright.sync_api import expect

from dossiers.markup.elements import ELEMENTS

# Each holds the rows of the element table from this one on.
SUBMENUS = {
    "division": "Paragraphs",
    "expansion": "Lettering",
    "deletion": "State of the text",
    "person": "Names and references",
    "noted": "Notes",
    "line_break": "Breaks",
}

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


def open_workbench(page, step="", number=1):
    page.goto(f"/admin/dossiers/{number}/{step and step + '/'}")
    page.wait_for_selector("body.is-ready")


def go_to(page, step):
    page.click(f"#steps [data-step={step}]")
    page.wait_for_selector(f"body.is-ready .work-pane[data-step={step}]")


def wait_for_editors(page):
    """Bring each of this step's into view, where it is made."""
    page.evaluate("document.querySelectorAll('.fold').forEach((each) => (each.open = true))")
    for editor in page.locator(".tei-editor:visible").all():
        editor.scroll_into_view_if_needed()
        expect(editor).to_contain_class("is-ready")


def save(page):
    saved(page, lambda: page.keyboard.press("Control+s"))


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def choose(page, field, words):
    """Pick from an autocomplete."""
    page.locator(f"[name='{field}'] + .select2").click()
    page.keyboard.type(words)
    page.locator(".select2-results__option--highlighted", has_text=words).click()


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=4)
    page.mouse.up()


def on_image(page, x, y, width):
    """Where a pixel of an image of this width is on the screen, going by the picture as drawn."""
    box = page.locator("#stage .stage-picture").bounding_box()
    return box["x"] + x * box["width"] / width, box["y"] + y * box["width"] / width


def ends_of(root, words):
    """Where a drag over these words starts and ends, within their own window."""
    return root.evaluate(
        f"""(root, words) => {{
      ({SELECT_WORDS})(root, words);
      const selection = root.ownerDocument.getSelection();
      const boxes = [...selection.getRangeAt(0).getClientRects()].filter((box) => box.width);
      selection.removeAllRanges();
      const [first, last] = [boxes[0], boxes.at(-1)];
      return [[first.left + 1, first.y + first.height / 2], [last.right - 1, last.y + last.height / 2]];
    }}""",
        words,
    )


class Editor:
    """One rich-text editor: a field of the workbench, or the one in a dialog."""

    def __init__(self, page, name=None):
        self.page = page
        self.root = page.locator(f".tei-editor:has([name='{name}'])" if name else "dialog.is-ready")
        if name and not self.root.is_visible():
            go_to(page, self.root.evaluate("(root) => root.closest('.panel').dataset.panel"))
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
        shown = self.root.locator(f"[data-mce-name='{button}']")
        if shown.count():
            return shown.click()
        return self.pick(submenu_of(button), ELEMENTS[button].label)

    def pick(self, *labels):
        """From the menu that holds the other buttons."""
        self.root.locator("[data-mce-name=more]").click()
        for label in filter(None, labels):
            self.page.locator(".tox-menu").last.get_by_text(label, exact=True).click()

    def drag_over(self, words):
        frame = self.root.locator("iframe").bounding_box()
        drag(self.page, *((frame["x"] + x, frame["y"] + y) for x, y in ends_of(self.body, words)))

    def paste(self, content, kind="text/html"):
        self.body.evaluate(
            """(body, [kind, content]) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData(kind, content);
            body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
            [kind, content],
        )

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


def submenu_of(name):
    rank = list(ELEMENTS).index
    return next(label for first, label in reversed(SUBMENUS.items()) if rank(first) <= rank(name))


def select(page, selector, words):
    page.focus(selector)
    page.locator(selector).evaluate(SELECT_WORDS, words)
    page.evaluate("() => new Promise(requestAnimationFrame)")


def saved(page, action):
    """Do something at the workbench, and wait until it says that it is saved."""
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
    assert serious == [], (page.url, serious)
    size = page.viewport_size
    page.set_viewport_size({"width": 360, "height": 740})
    page.evaluate("() => new Promise(requestAnimationFrame)")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360, page.url
    page.set_viewport_size(size)
