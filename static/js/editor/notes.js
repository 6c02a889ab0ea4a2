// Notes, on a point or on a segment. Their text is edited in a dialog, by another editor.

import { wordsOf } from "../desk/mark-list.js";
import { element } from "../dom.js";
import { edit } from "./buttons.js";
import { openDialog } from "./dialog.js";
import { isVariant, NOTE_TEXT, NoteList, setVariant } from "./note-list.js";
import { insertPoint, removePoint, selectedPoint } from "./points.js";
import { enclosing, selectedLines, tellToSelect, unwrap, wrap } from "./ranges.js";
import { rows } from "./settings.js";
import { SpareNotes } from "./spare-notes.js";

/** `name` tells this text from the dossier's others. */
export function addNotes({ editor, add }, createEditor, name) {
  const spares = new SpareNotes(name);
  const list = new NoteList(editor, spares, { open: (note) => ask(placeOf(note)), putBack: (html) => edit(editor, () => write(placeAtCaret(), html)) });

  const placeOf = (note) => ({ row: note.matches(rows.note.selector) ? rows.note : rows.noted, current: note });
  const point = () => ({ row: rows.note, current: selectedPoint(editor, rows.note) });

  function segment() {
    const current = enclosing(editor, rows.noted);
    // A note is called once: at the end of the selection, if that spans several blocks.
    const line = current ? null : selectedLines(editor).at(-1);
    return (current || line) && { row: rows.noted, current, line };
  }

  /** The selected words, or the note under the caret, or else the caret's point. */
  function placeAtCaret() {
    const isOnWords = !point().current && (!editor.selection.isCollapsed() || enclosing(editor, rows.noted));
    return (isOnWords && segment()) || point();
  }

  function write({ row, current, line }, html, asVariant = false) {
    if (!html) return current && (row === rows.note ? removePoint : unwrap)(editor, current);
    if (!current && !line) return insertPoint(editor, row, { [NOTE_TEXT]: html, "data-type": asVariant ? "variant" : "" });
    const note = current ?? wrap(editor, line, row);
    note.setAttribute(NOTE_TEXT, html);
    setVariant(note, asVariant);
  }

  async function ask(place, asVariant = false) {
    if (!place) return tellToSelect(editor);
    const stored = place.current?.getAttribute(NOTE_TEXT) ?? "";
    let draft = "";
    const keepDraft = (html) => spares.replace([draft], [(draft = html === stored ? "" : html)]);
    const words = place.row === rows.noted && (place.current?.textContent ?? String(place.line));
    const variant = element("input", { type: "checkbox", name: "variant", checked: place.current ? isVariant(place.current) : asVariant });
    const { action, value } = await askNote(createEditor, place, words, keepDraft, variant);
    if (action !== "cancel") keepDraft("");
    edit(editor, () => action !== "cancel" && list.deliberately(() => write(place, value, variant.checked)));
  }

  add({ name: "any_note", label: gettext("Note") }, { run: () => ask(placeAtCaret()), isActive: () => point().current || enclosing(editor, rows.noted) });
  add({ name: "variant", label: gettext("Variant") }, { run: () => ask(placeAtCaret(), true) });
  add(rows.note, { run: () => ask(point()), isActive: () => point().current });
  add(rows.noted, { run: () => ask(segment()), isActive: () => enclosing(editor, rows.noted) });
  editor.on("dblclick", ({ target }) => {
    if (target.matches(rows.note.selector)) ask(placeOf(target));
  });
  editor.on("mouseover", ({ target }) => {
    const noted = target.closest?.(`[${NOTE_TEXT}]`);
    if (noted) noted.title = wordsOf(noted.getAttribute(NOTE_TEXT));
  });
}

function askNote(createEditor, { row, current }, words, onTyped, variant) {
  const target = element("div");
  const html = current?.getAttribute(NOTE_TEXT) ?? "";
  const typed = () => (inner ? inner.getContent() : html + element("p", {}, early.value).innerHTML);
  // It takes the keys until the editor can.
  const early = element("input", { type: "text", autofocus: true, ariaLabel: row.label, oninput: () => onTyped(typed()) });
  let inner;
  return openDialog({
    title: row.label,
    body: [
      Boolean(words) && element("p", { className: "marked-words" }, words.slice(0, 200)),
      early,
      target,
      element("label", { className: "is-inline" }, variant, gettext("A variant: it is called by a letter, and listed in the apparatus")),
      element("p", { className: "hint" }, gettext("Ctrl+Enter is OK.")),
    ],
    removable: Boolean(current),
    async onOpen(dialog) {
      early.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && dialog.close("save"));
      const made = await createEditor(target, { kind: "C", shape: "LINE", html, label: row.label, onChange: () => dialog.open && onTyped(typed()) });
      if (!dialog.open) return made.remove();
      inner = made;
      inner.addShortcut("meta+13", "", () => dialog.close("save"));
      inner.on("keydown", ({ key }) => {
        if (key === "Escape") dialog.close();
      });
      inner.focus();
      inner.selection.select(inner.getBody(), true);
      inner.selection.collapse(false);
      for (const letter of early.value) inner.getDoc().execCommand("insertText", false, letter);
      early.remove();
      dialog.classList.add("is-ready");
    },
    read: typed,
    onClose: () => inner?.remove(),
  });
}
