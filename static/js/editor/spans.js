// The rows that mark words: plain formatting, and those that say something about them.

import { askAttributes, setAttributes } from "./attributes.js";
import { edit } from "./buttons.js";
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
  for (const row of offered.filter(({ level, name }) => level === "SPAN" && name !== "noted")) {
    if (isFormatting(row)) {
      add(row, {
        run: () => editor.execCommand("mceToggleFormat", false, row.name),
        isActive: () => editor.formatter.match(row.name),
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
  const { action, value } = row.attributes.length ? await askAttributes(row, current, words) : toggled;
  edit(editor, () => {
    if (action === "remove") unwrap(editor, current);
    if (action !== "save") return;
    const wrappers = current ? [current] : lines.map((line) => wrap(editor, line, row));
    wrappers.forEach((wrapper) => setAttributes(editor, wrapper, value));
    editor.selection.select(wrappers.at(-1), true);
  });
}
