// The notes of a text, numbered under it. One that an edit takes away is offered back.

import { wordsOf } from "../desk/mark-list.js";
import { button, element } from "../dom.js";
import { callsOf } from "./note-calls.js";

export const NOTE_TEXT = "data-note";

export const isVariant = (/** @type {Element} */ note) => note.getAttribute("data-type") === "variant";

/**
 * @param {Element} note
 * @param {boolean} asVariant
 */
export function setVariant(note, asVariant) {
  if (asVariant) note.setAttribute("data-type", "variant");
  else note.removeAttribute("data-type");
}

/**
 * @param {any} editor
 * @returns {Element[]} in the order of their numbers, which stand at their ends
 */
function notesOf(editor) {
  /** @type {Element[]} */
  const notes = editor.dom.select(`[${NOTE_TEXT}]`).filter((/** @type {Element} */ each) => each.textContent && !each.closest("[data-mce-bogus=all]"));
  return notes.sort((one, other) => (one.contains(other) ? 1 : other.contains(one) ? -1 : 0));
}

export class NoteList {
  #editor;
  #spares;
  #actions;
  #root = element("div", { className: "note-list", "aria-live": "polite" });
  /** @type {string[]} */
  #texts = [];
  /** @type {string[]} */
  #calls = [];

  /**
   * @param {any} editor
   * @param {import("./spare-notes.js").SpareNotes} spares
   * @param {{ open: (note: Element) => void, putBack: (html: string) => void }} actions
   */
  constructor(editor, spares, actions) {
    this.#editor = editor;
    this.#spares = spares;
    this.#actions = actions;
    editor.on("init", () => editor.getContainer().after(this.#root));
    editor.on("input change keyup", () => this.#follow(true));
    editor.on("SetContent", (/** @type {{ selection?: boolean }} */ { selection }) => this.#follow(Boolean(selection)));
    editor.on("BeforeUndo undo redo", () => this.#follow(false), true);
    spares.addEventListener("change", () => this.#draw());
  }

  /**
   * Change or remove a note on purpose: its earlier text is not offered back.
   * @param {() => void} change
   */
  deliberately(change) {
    change();
    this.#follow(false);
  }

  /** @param {boolean} keepsLost */
  #follow(keepsLost) {
    const notes = notesOf(this.#editor);
    const [before, now, calls] = [this.#texts, notes.map((note) => note.getAttribute(NOTE_TEXT) ?? ""), callsOf(notes.map(isVariant))];
    if (JSON.stringify([now, calls]) === JSON.stringify([before, this.#calls]) && this.#root.hasChildNodes()) return;
    [this.#texts, this.#calls] = [now, calls];
    this.#spares.replace(now, keepsLost ? before.filter((text) => !now.includes(text)) : []);
    this.#draw();
  }

  #draw() {
    const spares = this.#spares.all.map((html) =>
      element(
        "div",
        { className: "is-spare" },
        element("b", {}, gettext("Note left out:")),
        element("span", { className: "note", title: wordsOf(html) }, wordsOf(html)),
        button(gettext("Put it at the cursor"), () => this.#actions.putBack(html), { className: "link" }),
        button(gettext("Discard it"), () => this.#spares.replace([html], []), { className: "link" }),
      ),
    );
    const notes = this.#texts.map((html, rank) =>
      element("div", {}, element("b", {}, this.#calls[rank]), button(wordsOf(html) || "…", () => this.#actions.open(notesOf(this.#editor)[rank]), { className: "link note" })),
    );
    this.#root.replaceChildren(...spares, ...notes);
  }
}
