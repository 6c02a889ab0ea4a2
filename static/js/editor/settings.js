// The element table and the dossier's particulars, as `dossiers/admin/toolbars.py` gives them.

import { pageData } from "../dom.js";

export const settings = pageData("editor-settings");

export const rows = Object.fromEntries(settings.elements.map((row) => [row.name, row]));

export const BLOCKS = "p,div,li,h2,h3,h4,h5,h6";

/** The rows of a toolbar: T, R, C or A, for a whole text, paragraphs or one line. */
export function rowsOf(kind, shape) {
  return settings.elements.filter((row) => row.editors.includes(kind) && (shape === "TEXT" || row.level !== "BLOCK"));
}
