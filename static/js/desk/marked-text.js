// A text that shows its marks, and in which words are selected by mouse or by keyboard.

import { element } from "../dom.js";
import { Letters } from "./letters.js";

// What is selected in each text stays lit while the focus is elsewhere.
const lit = window.Highlight ? new Highlight() : new Set();
CSS.highlights?.set("chosen", lit);

export const isPlaced = (passage) => Boolean(passage) && passage.state !== "lost";

export class MarkedText {
  /** The passage that is selected, or null. */
  selection = null;
  #root;
  #letters;
  #range;
  #text = { html: "", plain: "" };
  #marks = [];
  #on;

  /** `onSelect()` follows the selection; `onPick(id)` is given a mark; `onEnter()` goes on. */
  constructor(root, on) {
    this.#root = root;
    this.#on = on;
    // Only an editable element has a caret; whatever is typed is refused.
    Object.assign(root, { className: "text marked-text", contentEditable: "true", spellcheck: false, inputMode: "none" });
    Object.assign(root, { role: "textbox", ariaReadOnly: "true", ariaMultiLine: "true" });
    root.dataset.placeholder = gettext("This text is not written yet.");
    root.addEventListener("beforeinput", (event) => event.preventDefault());
    root.addEventListener("compositionend", () => this.show(this.#text, this.#marks));
    root.addEventListener("click", (event) => this.#clicked(event));
    root.addEventListener("keydown", (event) => event.key === "Enter" && this.#entered(event));
    document.addEventListener("selectionchange", () => this.#follow());
  }

  /** Each mark is `{ id, passage, label, section, isCurrent }`. */
  show(text, marks) {
    if (text.plain !== this.#text.plain) this.selection = null;
    const caret = this.#root === document.activeElement && this.#caret();
    this.#text = text;
    this.#marks = marks.filter((mark) => isPlaced(mark.passage));
    this.#root.innerHTML = text.html; // made by the server from the element table
    this.#letters = new Letters(this.#root, text.plain);
    this.#paint();
    this.#light();
    if (caret) this.#putCaret(caret);
  }

  clear() {
    this.selection = null;
    this.#light();
    if (this.#root.contains(getSelection().anchorNode)) getSelection().collapseToEnd();
  }

  /** With the caret after a passage, if one is given. */
  focus(passage) {
    this.#root.focus({ preventScroll: true });
    if (isPlaced(passage)) this.#putCaret(passage.end);
  }

  /** Without drawing again, which would end a selection that is being dragged. */
  unpick() {
    this.#marks = this.#marks.map((mark) => ({ ...mark, isCurrent: false }));
    for (const span of this.#root.querySelectorAll(".is-current")) span.classList.remove("is-current");
  }

  reveal() {
    this.#root.querySelector(".is-current")?.scrollIntoView({ block: "nearest" });
  }

  #putCaret(offset) {
    const [range] = this.#letters.rangesOf([{ start: offset, end: offset + 2 }]);
    if (this.#root.contains(range.startContainer)) getSelection().collapse(range.startContainer, range.startOffset);
  }

  #caret() {
    const { focusNode, focusOffset } = getSelection();
    return this.#root.contains(focusNode) ? this.#letters?.offsetAt(focusNode, focusOffset) : undefined;
  }

  #follow() {
    const selection = getSelection();
    if (!this.#letters || selection.isCollapsed || this.#root !== document.activeElement) return;
    this.selection = this.#letters.passageOf(selection.getRangeAt(0));
    this.#light();
    this.#on.onSelect();
  }

  #light() {
    if (this.#range) lit.delete(this.#range);
    if (this.selection) lit.add((this.#range = this.#letters.rangesOf([this.selection])[0]));
  }

  #clicked(event) {
    event.preventDefault(); // the text's links lead nowhere here
    if (!getSelection().isCollapsed) return;
    this.clear();
    this.#on.onSelect();
    if (event.target.closest(".marked")) this.#pick();
  }

  #entered(event) {
    event.preventDefault();
    this.#follow();
    if (getSelection().isCollapsed && !this.selection) this.#pick();
    else this.#on.onEnter();
  }

  /** The shortest mark at the caret; asked again, the next that encloses it. */
  #pick() {
    const caret = this.#caret() ?? Infinity;
    const here = this.#marks.filter(({ passage }) => passage.start <= caret && caret < passage.end).sort(byLength);
    if (here.length) this.#on.onPick?.(here[(here.findIndex((mark) => mark.isCurrent) + 1) % here.length].id);
  }

  /** Cuts the text at the edges of the marks, and wraps each piece that some cover. */
  #paint() {
    const spans = this.#marks.map((mark) => ({ mark, first: this.#letters.rank(mark.passage.start), end: this.#letters.rank(mark.passage.end) }));
    let rank = 0;
    for (const node of [...this.#letters.nodes()]) {
      const pieces = [];
      for (const character of node.data) {
        const isLetter = /\S/u.test(character);
        const over = spans.filter(({ first, end }) => (isLetter ? first <= rank : first < rank) && rank < end);
        const key = over.map(({ mark }) => mark.id).join();
        if (pieces.at(-1)?.key !== key) {
          const opening = over.filter(({ first }) => isLetter && first === rank);
          pieces.push({ key, text: "", marks: over.map(({ mark }) => mark), labels: opening.map(({ mark }) => mark.label) });
        }
        pieces.at(-1).text += character;
        rank += isLetter;
      }
      node.replaceWith(...pieces.map(painted));
    }
  }
}

function byLength(one, other) {
  return one.passage.text.length - other.passage.text.length;
}

function painted({ text, marks, labels }) {
  if (!marks.length) return text;
  const span = element("span", { className: "marked" }, text);
  span.classList.toggle("is-current", marks.some((mark) => mark.isCurrent));
  span.classList.toggle("is-unsettled", marks.some((mark) => mark.passage.state === "check"));
  span.style.setProperty("--depth", Math.min(marks.length, 4));
  const { section } = marks.toSorted(byLength)[0];
  if (section !== undefined) span.dataset.section = section;
  if (labels.length) span.dataset.label = labels.join(" · ");
  return span;
}
