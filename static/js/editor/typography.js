// French typography as one types prose. Ctrl+Z gives back what was typed; the menu turns it off.

import { keep, keptUnder } from "../admin/kept.js";
import { frenchEnding } from "./french.js";
import { textsIn } from "./ranges.js";
import { BLOCKS, rows } from "./settings.js";

const KEY = "adele-plain-typography";
const isOn = () => !keptUnder(KEY).length;

export function frenchTypographyItem() {
  return { type: "togglemenuitem", text: gettext("French quotation marks and spaces"), active: isOn(), onAction: () => keep(KEY, isOn()) };
}

/** @param {any} editor */
export function addTypography(editor) {
  editor.on("input", (/** @type {InputEvent} */ { inputType, data }) => {
    if (inputType !== "insertText" || !/^["» :;!?]$/u.test(data ?? "") || !isOn()) return;
    const { startContainer: text, startOffset: offset } = editor.selection.getRng();
    const block = editor.dom.getParent(text, BLOCKS);
    if (text.nodeType !== Node.TEXT_NODE || !block || editor.dom.getParent(text, rows.foreign.selector)) return;
    const all = textsIn(block);
    const earlier = all.slice(0, all.indexOf(text));
    const ending = frenchEnding(earlier.map(({ data: words }) => words).join("") + text.data.slice(0, offset));
    if (!ending) return;
    editor.undoManager.add();
    editor.undoManager.transact(() => {
      const start = Math.max(offset - ending.drop, 0);
      if (ending.drop > offset && earlier.length) earlier[earlier.length - 1].data = earlier[earlier.length - 1].data.trimEnd();
      text.replaceData(start, offset - start, ending.put);
      editor.selection.setCursorLocation(text, start + ending.put.length);
    });
  });
}
