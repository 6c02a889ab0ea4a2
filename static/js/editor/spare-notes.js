// Notes that are not in their text: typed over, or typed in a dialog that was closed without OK.
// They are kept in the browser until they are put back or discarded.

import { keep, keptUnder } from "../admin/kept.js";

export class SpareNotes extends EventTarget {
  #key;

  /** @param {string} name the text's, within this page's dossier */
  constructor(name) {
    super();
    const { user, form } = /** @type {HTMLElement | null} */ (document.querySelector("[name=draft-token]"))?.dataset ?? {};
    this.#key = `adele-notes:${user}:${form}:${name}:`;
  }

  /** @returns {string[]} as HTML */
  get all() {
    return keptUnder(this.#key)[0]?.[1] ?? [];
  }

  /**
   * @param {string[]} dropped
   * @param {string[]} added
   */
  replace(dropped, added) {
    const before = this.all;
    const notes = [...new Set([...before.filter((note) => !dropped.includes(note)), ...added.filter(Boolean)])];
    if (JSON.stringify(notes) === JSON.stringify(before)) return;
    keep(this.#key, notes.length > 0 && notes);
    this.dispatchEvent(new Event("change"));
  }
}
