// The rows that stand between two letters, or two paragraphs: breaks, gaps and plates.

import { askAttributes, setAttributes } from "./attributes.js";
import { edit } from "./buttons.js";
import { BLOCKS } from "./settings.js";

export function addPoints({ editor, offered, add }) {
  for (const row of offered) {
    if (row.name === "line_break") {
      add(row, { run: () => editor.execCommand("InsertLineBreak") });
    } else if (row.glyph && row.name !== "note") {
      add(row, { run: () => place(editor, row), isActive: () => selectedPoint(editor, row) });
      editor.on("dblclick", ({ target }) => {
        if (row.attributes.length && target.matches(row.selector)) place(editor, row);
      });
    }
  }
}

export function selectedPoint(editor, row) {
  const selected = editor.selection.getNode();
  return selected.matches(row.selector) ? selected : null;
}

/** After the selection, whose words stay. */
export function insertPoint(editor, row, attributes) {
  const point = editor.dom.create(row.tag, { class: row.className || null, contenteditable: "false" }, row.glyph);
  setAttributes(editor, point, attributes);
  editor.selection.collapse(false);
  const block = editor.dom.getParent(editor.selection.getNode(), BLOCKS);
  if (row.level === "BLOCK" && block) (block.closest("ul") ?? block).after(point);
  else editor.insertContent(point.outerHTML);
}

/** Not by the Delete command: after a dialog, the selection may be on its neighbour. */
export function removePoint(editor, point) {
  const parent = point.parentNode;
  editor.selection.setCursorLocation(parent, [...parent.childNodes].indexOf(point));
  point.remove();
  if (!parent.hasChildNodes()) parent.append(editor.dom.create("br", { "data-mce-bogus": 1 }));
}

async function place(editor, row) {
  const current = selectedPoint(editor, row);
  const toggled = { action: current ? "remove" : "save", value: {} };
  const { action, value } = row.attributes.length ? await askAttributes(row, current) : toggled;
  edit(editor, () => {
    if (action === "remove") removePoint(editor, current);
    else if (action === "save" && current) setAttributes(editor, current, value);
    else if (action === "save") insertPoint(editor, row, value);
  });
}
