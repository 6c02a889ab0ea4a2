// Fills many cells at once: down a column, for the selected rows, or from the proposals.

import { placeOf } from "./cells.js";

/** @import { Cell, Cells } from "./cells.js" */

/** @param {string} id */
const button = (id) => /** @type {HTMLButtonElement} */ (document.getElementById(id));
/** @param {string} id */
const checkbox = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
/** @param {Element} element */
const boxOf = (element) => /** @type {HTMLInputElement} */ (element.closest("tr")?.querySelector("th > input"));

/** @param {Cells} cells @param {Cell[]} targets @param {string} value */
function fill(cells, targets, value) {
  const open = targets.filter((cell) => !(checkbox("only-empty").checked && cell.value.trim()));
  const spared = targets.filter((cell) => !open.includes(cell) && cell.value.trim() !== value);
  cells.set(open.map((cell) => [cell, value]), spared.length);
}

/** @param {HTMLTableElement} table @param {Cells} cells */
export function setUpSelection(table, cells) {
  const boxes = [...table.tBodies[0].rows].map(boxOf);
  const all = checkbox("select-all");
  const forms = /** @type {HTMLFormElement[]} */ ([...table.querySelectorAll(".set-all")]);
  let last = 0;

  const show = () => {
    const count = boxes.filter((box) => box.checked).length;
    Object.assign(all, { checked: count === boxes.length, indeterminate: count > 0 && count < boxes.length });
    for (const form of forms) form.hidden = !count;
  };
  all.addEventListener("change", () => {
    for (const box of boxes) box.checked = all.checked;
    show();
  });
  boxes.forEach((box, rank) => box.addEventListener("click", ({ shiftKey }) => {
    const range = shiftKey ? boxes.slice(Math.min(last, rank), Math.max(last, rank) + 1) : [];
    for (const other of range) other.checked = box.checked;
    last = rank;
    show();
  }));
  for (const form of forms) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const selected = cells.inColumn(form.closest("th")?.dataset.column ?? "").filter((cell) => boxOf(cell).checked);
      fill(cells, selected, form.querySelector("input")?.value.trim() ?? "");
      form.reset();
    });
  }
  show();
}

/** @param {HTMLTableElement} table @param {Cells} cells */
export function setUpProposals(table, cells) {
  /** @param {Cell} cell @returns {[Cell, string][]} */
  const proposed = (cell) => {
    const proposal = cell.nextElementSibling;
    return proposal instanceof HTMLButtonElement && !cell.value ? [[cell, proposal.value]] : [];
  };
  for (const cell of cells.all) {
    cell.nextElementSibling?.addEventListener("click", () => {
      cells.set(proposed(cell));
      cell.focus();
    });
  }
  for (const accept of table.querySelectorAll("button")) {
    if (!accept.matches(".accept-all")) continue;
    const column = cells.inColumn(accept.closest("th")?.dataset.column ?? "");
    const show = () => {
      const count = column.flatMap(proposed).length;
      accept.hidden = !count;
      accept.textContent = interpolate(gettext("Accept all (%s)"), [count]);
    };
    accept.addEventListener("click", () => {
      const accepted = column.flatMap(proposed);
      cells.set(accepted);
      accepted[0]?.[0].focus({ preventScroll: true }); // the button is now hidden
    });
    cells.addEventListener("change", show);
    show();
  }
}

/** @param {Cells} cells */
export function setUpKeys(cells) {
  /** @type {Cell | undefined} */
  let current;
  const fillDown = () => {
    if (!current) return;
    const column = cells.inColumn(placeOf(current).column);
    const below = column.slice(column.indexOf(current) + 1);
    const hasSelection = column.some((cell) => boxOf(cell).checked);
    fill(cells, below.filter((cell) => !hasSelection || boxOf(cell).checked), current.value.trim());
  };
  const show = () => {
    button("fill-down").disabled = !current?.value.trim();
    button("step-back").disabled = !(cells.steps.length || cells.isTyping);
  };
  for (const cell of cells.all) {
    cell.addEventListener("focus", () => {
      current = cell;
      show();
    });
    cell.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      if (event.key === "Enter") {
        const column = cells.inColumn(placeOf(cell).column);
        column[column.indexOf(cell) + (event.shiftKey ? -1 : 1)]?.focus();
      } else if (event.key === "Escape") {
        cells.set([[cell, cell.defaultValue]]);
      } else if (event.key === "d" && (event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        if (cell.value.trim()) fillDown();
      }
    });
  }
  cells.addEventListener("change", show);
  // While a field is being typed in, Ctrl+Z is the browser's.
  document.addEventListener("keydown", (event) => {
    const isTyping = cells.isTyping || document.querySelector(".set-all input:focus:valid");
    if (event.key !== "z" || !(event.ctrlKey || event.metaKey) || isTyping) return;
    event.preventDefault();
    cells.takeBack();
  });
  button("fill-down").addEventListener("click", fillDown);
  button("step-back").addEventListener("click", () => cells.takeBack());
}
