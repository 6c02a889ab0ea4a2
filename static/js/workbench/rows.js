// The rows of the form: pressmarks, credits and commentaries.

import { find, findAll, fromServer } from "./elements.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control */

/**
 * @param {HTMLElement} row
 * @param {string} name
 * @returns {HTMLInputElement}
 */
export function controlOf(row, name) {
  return find(`[name="${row.dataset.row}-${name}"]`, row);
}

/**
 * Whether it lacks the value that a row needs, and nothing else is typed in it.
 * @param {HTMLElement} row
 */
export function isBlank(row) {
  const needed = controlOf(row, row.parentElement?.dataset.needed ?? "");
  /** @type {Control[]} */
  const typed = findAll("[type=url]", row);
  return [needed, ...typed].every((each) => !each.value.replace(/<\/?(p|br)>|&nbsp;/g, "").trim());
}

/**
 * A row that is free to be filled, which is added if there is none.
 * @param {HTMLElement} group
 */
export function emptyRow(group) {
  const isFree = (/** @type {HTMLElement} */ row) => !controlOf(row, "id").value && !controlOf(row, "DELETE").checked && isBlank(row);
  return findAll(":scope > .row", group).find(isFree) ?? addRow(group);
}

/** @param {HTMLElement} group */
function addRow(group) {
  /** @type {HTMLInputElement} */
  const total = find("[name$=TOTAL_FORMS]", group);
  const template = find(":scope > template", group);
  const row = find(".row", fromServer(template.innerHTML.replaceAll("__prefix__", total.value)));
  total.value = String(Number(total.value) + 1);
  template.before(row);
  row.dispatchEvent(new CustomEvent("formset:added", { bubbles: true, detail: { formsetName: group.dataset.saves } }));
  return row;
}

for (const group of findAll(".rows-of")) {
  find(".add-row", group).addEventListener("click", () => find(".field :is(input, select)", addRow(group)).focus());
  group.addEventListener("focusin", ({ target }) => target instanceof Element && target.closest(".row")?.classList.add("is-entered"));
  group.addEventListener("click", (event) => {
    const row = event.target instanceof Element && event.target.matches("[name$=-DELETE]") && event.target.closest(".row");
    const hasText = row instanceof HTMLElement && row.querySelector("textarea") && !isBlank(row);
    if (hasText && !confirm(gettext("Remove this commentary? It stays in the history."))) event.preventDefault();
  });
}
