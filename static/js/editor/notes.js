// Notes, on a point or on a segment. Their text is edited in a dialog, by another editor.

import { element } from "../dom.js";
import { edit } from "./buttons.js";
import { openDialog } from "./dialog.js";
import { insertPoint, removePoint, selectedPoint } from "./points.js";
import { enclosing, selectedLines, tellToSelect, unwrap, wrap } from "./ranges.js";
import { rows } from "./settings.js";

const TEXT = "data-note";

export function addNotes({ editor, add }, createEditor) {
  const ask = (row, current, words) => askNote(createEditor, row, current, words);

  async function onPoint() {
    const current = selectedPoint(editor, rows.note);
    const { action, value } = await ask(rows.note, current);
    edit(editor, () => {
      if (action === "cancel") return;
      if (current && !value) removePoint(editor, current);
      else if (current) current.setAttribute(TEXT, value);
      else if (value) insertPoint(editor, rows.note, { [TEXT]: value });
    });
  }

  async function onSegment() {
    const current = enclosing(editor, rows.noted);
    // A note is called once: at the end of the selection, if that spans several blocks.
    const line = current ? null : selectedLines(editor).at(-1);
    if (!current && !line) return tellToSelect(editor);
    const { action, value } = await ask(rows.noted, current, current?.textContent ?? String(line));
    edit(editor, () => {
      if (action === "cancel") return;
      if (current && !value) unwrap(editor, current);
      else if (value) (current ?? wrap(editor, line, rows.noted)).setAttribute(TEXT, value);
    });
  }

  add(rows.note, { run: onPoint, isActive: () => selectedPoint(editor, rows.note) });
  add(rows.noted, { run: onSegment, isActive: () => enclosing(editor, rows.noted) });
  editor.on("dblclick", ({ target }) => {
    if (target.matches(rows.note.selector)) onPoint();
  });
  editor.on("mouseover", ({ target }) => {
    const noted = target.closest?.(`[${TEXT}]`);
    if (noted) noted.title = new DOMParser().parseFromString(noted.getAttribute(TEXT), "text/html").body.textContent;
  });
}

function askNote(createEditor, row, current, words) {
  const target = element("div");
  const early = element("input", { type: "text", autofocus: true }); // takes the keys until the editor can
  let inner;
  return openDialog({
    title: row.label,
    body: [Boolean(words) && element("p", { className: "marked-words" }, words.slice(0, 200)), early, target],
    removable: Boolean(current),
    async onOpen(dialog) {
      const html = current?.getAttribute(TEXT) ?? "";
      inner = await createEditor(target, { kind: "C", shape: "LINE", html, label: row.label });
      inner.addShortcut("meta+13", "", () => dialog.close("save"));
      inner.on("keydown", ({ key }) => {
        if (key === "Escape") dialog.close();
      });
      inner.focus();
      inner.selection.select(inner.getBody(), true);
      inner.selection.collapse(false);
      if (early.value) inner.getDoc().execCommand("insertText", false, early.value);
      early.remove();
      dialog.classList.add("is-ready");
    },
    read: () => (inner ? inner.getContent() : current?.getAttribute(TEXT)),
    onClose: () => inner?.remove(),
  });
}
