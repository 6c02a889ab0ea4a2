// The transcription's editor, read as written lines and passages.

import { Letters } from "../../desk/letters.js";
import { fields } from "../../editor/index.js";
import { BLOCKS, rows } from "../../editor/settings.js";
import { groups } from "../autosave.js";
import { dossier } from "../store.js";
import { lettersOf } from "./pairing.js";

const field = fields.get("transcription");
await field.open();

export const { editor } = field;
export const group = groups.transcription;

/** Null while the editor holds something else than the text that the marks are counted in. */
export function letters() {
  const isInStep = !group.isEdited && group.storedHtml === dossier.transcription.html && field.value.format === "html";
  return isInStep ? new Letters(editor.getBody(), dossier.transcription.plain) : null;
}

/**
 * Lines end where `dossiers/markup/lines.py` ends them.
 * @returns {import("./pairing.js").Caret}
 */
export function caret() {
  let { startContainer, startOffset } = editor.selection.getRng();
  // Until the text has had the focus, the caret is before its first line.
  while (startContainer.childNodes[startOffset]?.matches?.(`${BLOCKS}, section`)) [startContainer, startOffset] = [startContainer.childNodes[startOffset], 0];
  const all = [""];
  const add = (/** @type {string} */ words) => (all[all.length - 1] += lettersOf(words));
  let [line, letter] = [0, 0];
  const here = (words = "") => ([line, letter] = [all.length - 1, all[all.length - 1].length + lettersOf(words).length]);

  /** @param {any} node */
  function visit(node) {
    if (node.nodeType === Node.TEXT_NODE) {
      if (node === startContainer) here(node.data.slice(0, startOffset));
      return add(node.data);
    }
    if (node.nodeType !== Node.ELEMENT_NODE) return;
    if (node.matches(`br, ${rows.word_break.selector}`)) return all.push("");
    if (node.matches("[contenteditable=false], [data-mce-bogus=all]")) return node.contains(startContainer) && here();
    if (node.matches(BLOCKS)) all.push("");
    [...node.childNodes, null].forEach((child, rank) => {
      if (node === startContainer && rank === startOffset) here();
      if (child) visit(child);
    });
    if (node.matches(BLOCKS)) all.push("");
  }

  visit(editor.getBody());
  return { lines: all.filter((each, rank) => each || rank === line), line: all.slice(0, line).filter(Boolean).length, letter };
}

/** @param {{ start: number, end: number }} passage */
export function selectPassage(passage) {
  const [range] = letters()?.rangesOf([passage]) ?? [];
  if (!range || range.collapsed) return;
  editor.focus();
  editor.selection.setRng(range);
  editor.selection.scrollIntoView();
}
