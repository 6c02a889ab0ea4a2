// A speech part's note and wording, which save themselves.

import { write } from "../desk/api.js";
import { wordsOf } from "../desk/mark-list.js";
import { find } from "./elements.js";
import { SmallEditor } from "./small-editor.js";
import { dossier, outbox } from "./store.js";

/** @typedef {import("./types.js").Part} Part */

class PartText {
  #name;
  #pane;
  #editor;
  #unsent = 0;
  /** @type {{ id: number, html: string } | null} the part, and its text as the editor got it */
  #shown = null;

  /**
   * @param {"note_html" | "wording_html"} name
   * @param {HTMLDetailsElement} pane
   * @param {string} kind
   * @param {string} label
   */
  constructor(name, pane, kind, label) {
    this.#name = name;
    this.#pane = pane;
    this.#editor = new SmallEditor(find("div", pane), kind, label);
    pane.addEventListener("toggle", () => pane.open && pane.contains(document.activeElement) && this.#editor.focus());
  }

  /** @param {Part | undefined} part */
  show(part) {
    const isSame = part?.id === this.#shown?.id;
    this.#pane.hidden = !part;
    if (isSame && (this.#unsent || this.#editor.isInUse)) return;
    const shown = part ? { id: part.id, html: part[this.#name] } : null;
    if (!isSame && this.#name === "note_html") this.#pane.open = Boolean(shown?.html);
    this.#editor.show(`part-${part?.id}-${this.#name}`, shown?.html ?? "", (html) => shown && this.#save(shown, html));
    this.#shown = shown;
  }

  /**
   * @param {{ id: number, html: string }} shown
   * @param {string} html
   */
  async #save(shown, html) {
    this.#unsent += 1;
    const answer = await outbox.add(async () => {
      const theirs = dossier.parts.find(({ id }) => id === shown.id)?.[this.#name] ?? shown.html;
      const question = gettext("Someone else has just written “%s” here. Replace it by your “%s”?");
      if (![shown.html, html].includes(theirs) && !confirm(interpolate(question, [theirs, html].map(wordsOf)))) return null;
      const saved = await write("PATCH", `speech-parts/${shown.id}/`, { [this.#name]: html });
      shown.html = saved[this.#name];
      Object.assign(dossier.parts.find(({ id }) => id === shown.id) ?? {}, saved);
      return saved;
    });
    this.#unsent -= 1;
    return answer;
  }
}

const texts = [new PartText("note_html", find("#note-pane"), "C", gettext("Note")), new PartText("wording_html", find("#wording-pane"), "T", gettext("Wording"))];

/** @param {Part | undefined} part */
export function showPartTexts(part) {
  for (const text of texts) text.show(part);
}
