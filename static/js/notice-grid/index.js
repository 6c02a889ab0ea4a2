// The grid in which an editor completes many notices at once.

import { Cells } from "./cells.js";
import { setUpKeys, setUpProposals, setUpSelection } from "./filling.js";
import { setUpSaving } from "./saving.js";

const table = document.getElementById("grid");
const form = document.getElementById("grid-save");

if (table instanceof HTMLTableElement && form instanceof HTMLFormElement) {
  const cells = new Cells(table);
  setUpSelection(table, cells);
  setUpProposals(table, cells);
  setUpKeys(cells);
  setUpSaving(form, cells);
}
