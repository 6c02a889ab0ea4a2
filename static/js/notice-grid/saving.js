// Publishes the changed cells, and keeps them in the tab until then.

import { placeOf } from "./cells.js";

/** @import { Cells } from "./cells.js" */
/** @typedef {{ dossier: number, column: string, message: string, stored: string | null }} Fault */

const KEPT = "adele:notice-grid";

/** @param {Cells} cells */
const editsOf = (cells) => cells.changed.map((cell) => ({ ...placeOf(cell), was: cell.defaultValue, value: cell.value }));

/** @param {Cells} cells @param {{ dossier: number, column: string }} place */
function cellAt(cells, { dossier, column }) {
  return cells.inColumn(column).find((cell) => placeOf(cell).dossier === dossier);
}

/** Brings back what was typed before a reload. Returns the edits of other pages. @param {Cells} cells */
function recover(cells) {
  /** @type {ReturnType<typeof editsOf>} */
  const edits = JSON.parse(sessionStorage.getItem(KEPT) ?? "[]");
  cells.set(edits.flatMap((edit) => {
    const cell = cellAt(cells, edit);
    return cell ? [[cell, edit.value]] : [];
  }));
  const changed = new Set(cells.changed);
  for (const edit of edits) {
    const cell = cellAt(cells, edit);
    if (!cell || !changed.has(cell) || cell.defaultValue === edit.was) continue;
    cells.refuse(cell, interpolate(gettext("Meanwhile this has become “%s”. Escape keeps that."), [cell.defaultValue]));
    cell.focus();
  }
  return edits.filter((edit) => !cellAt(cells, edit));
}

/** @param {number} changed @param {number} spared @param {number} elsewhere */
function summary(changed, spared, elsewhere) {
  /** @type {[number, string][]} */
  const counts = [
    [changed, ngettext("%s cell changed", "%s cells changed", changed)],
    [spared, ngettext("%s cell was not empty, and stays", "%s cells were not empty, and stay", spared)],
    [elsewhere, ngettext("%s change waits in a row not shown", "%s changes wait in rows not shown", elsewhere)],
  ];
  return counts.filter(([count]) => count).map(([count, words]) => interpolate(words, [count])).join(" · ");
}

/** @param {HTMLFormElement} form @param {Cells} cells */
export function setUpSaving(form, cells) {
  const status = /** @type {HTMLElement} */ (document.getElementById("grid-status"));
  const button = /** @type {HTMLButtonElement} */ (form.querySelector("button"));
  const table = /** @type {HTMLElement} */ (document.getElementById("grid"));
  let isSaved = false;

  /** @param {string} words @param {boolean} isRefused */
  const say = (words, isRefused = false) => {
    status.textContent = words;
    status.classList.toggle("is-refused", isRefused);
  };

  /** @param {Fault[]} faults */
  const showFaults = (faults) => {
    for (const fault of faults) {
      const cell = cellAt(cells, fault);
      if (!cell) continue;
      if (fault.stored !== null) Object.assign(cell, { defaultValue: fault.stored, value: cell.value });
      cells.refuse(cell, fault.message);
    }
    const count = faults.length;
    say(interpolate(ngettext("%s cell is refused: correct it.", "%s cells are refused: correct them.", count), [count]), true);
    cellAt(cells, faults[0])?.focus();
  };

  const post = async () => {
    const headers = { "Content-Type": "application/json", "X-CSRFToken": form.csrfmiddlewaretoken.value };
    const response = await fetch(location.href, { method: "POST", headers, body: JSON.stringify(editsOf(cells)) });
    return response.json();
  };

  const elsewhere = recover(cells);
  const show = () => {
    const edits = editsOf(cells);
    sessionStorage.setItem(KEPT, JSON.stringify([...elsewhere, ...edits]));
    button.disabled = !edits.length;
    say(summary(edits.length, cells.spared, elsewhere.length));
  };
  cells.addEventListener("change", show);
  show();

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    button.disabled = table.inert = true;
    say(gettext("Publishing…"));
    const reply = await post().catch(() => ({}));
    if (reply.faults?.length === 0) {
      isSaved = true;
      sessionStorage.setItem(KEPT, JSON.stringify(elsewhere));
      return location.reload();
    }
    button.disabled = table.inert = false;
    if (reply.faults) return showFaults(reply.faults);
    say([reply.detail, gettext("The site did not take the changes. Reload the page: they are kept.")].filter(Boolean).join(" "), true);
  });
  addEventListener("beforeunload", (event) => {
    if (!isSaved && cells.changed.length) event.preventDefault();
  });
}
