// A toolbar shows the few buttons that are used all day. The others are in its menu.

import { frenchTypographyItem } from "./typography.js";

/** @type {Record<string, string>} by kind of text; then for one line of it */
const FREQUENT = {
  T: "expansion expand_brackets | any_note person place | characters",
  R: "italic | any_note person place",
  C: "heading italic link | any_note person place",
  A: "italic",
};
/** @type {Record<string, string>} */
const FREQUENT_IN_A_LINE = { T: "expansion", R: "italic", C: "italic", A: "italic" };

// The menu's submenus, each from its first row of the element table.
/** @type {Record<string, string>} */
const SUBMENUS = {
  division: gettext("Paragraphs"),
  paragraph: gettext("Paragraphs"),
  expansion: gettext("Lettering"),
  italic: gettext("Lettering"),
  deletion: gettext("State of the text"),
  person: gettext("Names and references"),
  noted: gettext("Notes"),
  line_break: gettext("Breaks"),
};

/**
 * @param {string} kind
 * @param {string} shape
 */
export function toolbarOf(kind, shape) {
  return shape === "LINE" ? `${FREQUENT_IN_A_LINE[kind]} more` : `${FREQUENT[kind]} more | undo redo`;
}

/**
 * @param {any} editor
 * @param {{ name: string }[]} offered the rows of the element table that this text takes
 * @param {{ isProse: boolean, onSource?: () => void }} options
 */
export function addMenu(editor, offered, { isProse, onSource }) {
  /** @type {Map<string, string[]>} */
  const submenus = new Map();
  let label = "";
  for (const { name } of offered) {
    label = SUBMENUS[name] ?? label;
    submenus.set(label, [...(submenus.get(label) ?? []), name, ...(name === "note" ? ["variant"] : [])]);
  }
  const items = () => editor.ui.registry.getAll().menuItems;
  const nested = () => [...submenus].map(([text, names]) => ({ type: "nestedmenuitem", text, getSubmenuItems: () => names.map((name) => items()[name]) }));
  editor.ui.registry.addMenuButton("more", {
    text: gettext("More"),
    fetch: (/** @type {(items: object[]) => void} */ show) =>
      show([
        ...nested(),
        { type: "separator" },
        items().characters,
        ...(isProse ? [frenchTypographyItem()] : []),
        ...(onSource ? [{ type: "menuitem", text: gettext("TEI source"), onAction: onSource }] : []),
      ]),
  });
}
