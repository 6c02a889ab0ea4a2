// The grid's cells: what has been changed in them, and the steps that can be taken back.

/** @typedef {HTMLInputElement} Cell */

export class Cells extends EventTarget {
  /** @type {[Cell, string][][]} for each step, its cells with their former values */
  steps = [];
  /** How many cells the latest step left alone, because they were not empty. */
  spared = 0;
  /** @type {[Cell, string] | undefined} the cell that is being typed in, with its former value */
  #typing;

  /** @param {HTMLTableElement} table */
  constructor(table) {
    super();
    this.all = /** @type {Cell[]} */ ([...table.querySelectorAll("td > input")]);
    table.addEventListener("beforeinput", ({ target }) => {
      if (target instanceof HTMLInputElement && target.matches("td > input")) this.#typing ??= [target, target.value];
    });
    table.addEventListener("focusout", () => {
      if (this.#endTyping()) this.#show([]);
    });
    table.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement && target.matches("td > input")) this.#show([target]);
    });
  }

  get isTyping() {
    return this.#typing !== undefined;
  }

  get changed() {
    return this.all.filter(isChanged);
  }

  /** @param {string} name */
  inColumn(name) {
    return this.all.filter((cell) => placeOf(cell).column === name);
  }

  /** Sets cells, as one step. @param {[Cell, string][]} values @param {number} spared */
  set(values, spared = 0) {
    this.#endTyping();
    const differing = values.filter(([cell, value]) => cell.value !== value);
    if (differing.length) this.steps.push(differing.map(([cell]) => [cell, cell.value]));
    this.#write(differing, spared);
  }

  takeBack() {
    this.#endTyping();
    this.#write(this.steps.pop() ?? []);
  }

  /** @param {Cell} cell @param {string} message */
  refuse(cell, message) {
    clearFault(cell);
    const fault = Object.assign(document.createElement("p"), { className: "fault", textContent: message });
    fault.id = `fault-${this.all.indexOf(cell)}`;
    cell.parentElement?.append(fault);
    cell.setAttribute("aria-invalid", "true");
    cell.setAttribute("aria-describedby", fault.id);
  }

  /** What was typed in one cell is one step. Returns whether anything was. */
  #endTyping() {
    const typed = this.#typing;
    this.#typing = undefined;
    return typed && typed[0].value !== typed[1] && this.steps.push([typed]);
  }

  /** @param {[Cell, string][]} values @param {number} spared */
  #write(values, spared = 0) {
    for (const [cell, value] of values) cell.value = value;
    this.#show(values.map(([cell]) => cell), spared);
  }

  /** @param {Cell[]} cells @param {number} spared */
  #show(cells, spared = 0) {
    this.spared = spared;
    for (const cell of cells) {
      cell.classList.toggle("is-changed", isChanged(cell));
      clearFault(cell);
    }
    this.dispatchEvent(new Event("change"));
  }
}

/** @param {Cell} cell */
export function placeOf(cell) {
  return { dossier: Number(cell.closest("tr")?.dataset.dossier), column: cell.closest("td")?.dataset.column ?? "" };
}

/** @param {Cell} cell */
function isChanged(cell) {
  return cell.value.trim() !== cell.defaultValue;
}

/** @param {Cell} cell */
function clearFault(cell) {
  cell.parentElement?.querySelector(".fault")?.remove();
  cell.removeAttribute("aria-invalid");
  cell.removeAttribute("aria-describedby");
}
