// The rows that mark words: plain formatting, and those that say something about them.

import { askAttributes, setAttributes } from "./attributes.js";
import { edit } from "./buttons.js";
import { askName } from "./names.js";
import { NextLetters } from "./next-letters.js";
import { enclosing, selectedLines, tellToSelect, unwrap, wrap } from "./ranges.js";
import { settings } from "./settings.js";

const isFormatting = (row) => row.fuses && row.attributes.length === 0;

export function spanFormats() {
  const formats = settings.elements
    .filter(isFormatting)
    .map((row) => [row.name, { inline: row.tag, exact: true, ...(row.className && { classes: row.className }) }]);
  return Object.fromEntries(formats);
}

export function addSpans({ editor, offered, add }) {
  const next = new NextLetters(editor);
  for (const row of offered.filter(({ level, name }) => level === "SPAN" && name !== "noted")) {
    if (isFormatting(row)) {
      add(row, {
        run: () => (editor.selection.isCollapsed() ? next.toggle(row) : editor.execCommand("mceToggleFormat", false, row.name)),
        isActive: () => next.have(row),
      });
    } else {
      add(row, { run: () => mark(editor, row), isActive: () => enclosing(editor, row) });
    }
  }
}

async function mark(editor, row) {
  const current = enclosing(editor, row);
  const lines = current ? [] : selectedLines(editor);
  if (!current && lines.length === 0) return tellToSelect(editor);
  const words = current?.textContent ?? lines.join(" ");
  const toggled = { action: current ? "remove" : "save", value: {} };
  const isName = row.attributes.some(({ name }) => name === "data-key");
  const { action, value } = await (isName ? askName(editor, row, current, lines) : row.attributes.length ? askAttributes(row, current, words) : toggled);
  edit(editor, () => {
    if (action === "remove") unwrap(editor, current);
    if (action !== "save") return;
    const wrappers = current ? [current] : lines.map((line) => wrap(editor, line, row));
    const { attributes, others } = isName ? value : { attributes: value, others: [] };
    for (const wrapper of [...wrappers, ...others.map((range) => wrap(editor, range, row))]) setAttributes(editor, wrapper, attributes);
    editor.selection.select(wrappers.at(-1), true);
  });
}
