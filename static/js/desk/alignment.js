// The step at which the transcription and the translation are aligned.

import { sayFault } from "../workbench/status.js";
import { keepDrawn } from "../workbench/steps.js";
import { dossier, save } from "../workbench/store.js";
import { ask } from "./api.js";
import { MarkedText } from "./marked-text.js";

const KINDS = ["transcription", "translation"];
const form = document.getElementById("alignment-form");
const buttons = form.elements;

let proposed = []; // their ids are negative
let proposedFor;
let lastAdded = [];
let currentId = null;
let isMoving = false; // the selected words are for that link, not for a new one

const panes = KINDS.map(
  (kind, side) =>
    new MarkedText(document.getElementById(`aligned-${kind}`), {
      onSelect: selected,
      onPick: pick,
      onEnter: () => (isComplete() ? form.requestSubmit() : panes[1 - side].focus()),
    }),
);
const bothTexts = () => KINDS.map((kind) => dossier[kind].plain).join("\0");
const placeOf = (link) => KINDS.map((kind) => [link[kind].start, link[kind].end]).join();
const allLinks = () => [...dossier.alignments, ...proposed].sort((one, other) => one.transcription.start - other.transcription.start);

function isComplete() {
  return panes.filter((pane) => pane.selection).length >= (currentId ? 1 : 2);
}

function reload() {
  if (proposedFor !== bothTexts()) proposed = [];
  if (!allLinks().some((link) => link.id === currentId)) currentId = null;
  draw();
}

function draw() {
  KINDS.forEach((kind, side) => {
    const marks = allLinks().map(({ id, ...link }, rank) => ({ id, passage: link[kind], label: rank + 1, section: id < 0 ? "proposed" : undefined, isCurrent: id === currentId }));
    panes[side].show(dossier[kind], marks);
  });
  describe();
}

function selected() {
  if (!isMoving && panes.some((pane) => pane.selection)) {
    currentId = null;
    panes.forEach((pane) => pane.unpick());
  }
  describe();
}

function describe() {
  buttons.accept.hidden = buttons.dismiss.hidden = !proposed.length;
  buttons.accept.textContent = interpolate(ngettext("Accept the %s pair", "Accept the %s pairs", proposed.length), [proposed.length]);
  buttons.propose.hidden = buttons.lines.hidden = proposed.length > 0 || Boolean(currentId);
  buttons.undo.hidden = !lastAdded.length || Boolean(currentId) || proposed.length > 0;
  buttons.undo.textContent = interpolate(ngettext("Remove the %s pair just added", "Remove the %s pairs just added", lastAdded.length), [lastAdded.length]);
  buttons.move.hidden = !(currentId > 0) || isMoving;
  buttons.link.hidden = currentId ? !isMoving : proposed.length > 0;
  buttons.link.textContent = currentId ? gettext("Move the link to the selected words") : gettext("Link the two passages");
  buttons.new.hidden = buttons.delete.hidden = !currentId;
}

function pick(id) {
  [currentId, isMoving] = [id, false];
  panes.forEach((pane) => pane.clear());
  draw();
  panes.forEach((pane) => pane.reveal());
}

async function propose() {
  proposedFor = bothTexts();
  const found = await ask("alignments/proposed/").catch((error) => sayFault(error.message));
  if (found && !found.length) sayFault(gettext("There is nothing to propose: the texts are aligned already, or one is empty."));
  proposed = (found ?? []).map((pair, rank) => ({ ...pair, id: -1 - rank }));
  reload();
  buttons.accept.focus();
}

/** Links that are added together can be undone together. */
async function addMany(path, data) {
  const before = dossier.alignments.map(placeOf);
  if (!(await save("POST", path, data))) return;
  lastAdded = dossier.alignments.filter((link) => !before.includes(placeOf(link))).map(({ id }) => id);
  dismiss();
}

function dismiss() {
  proposed = [];
  pick(null);
  buttons.propose.focus();
}

async function remove() {
  if (currentId > 0 && !(await save("DELETE", `alignments/${currentId}/`))) return;
  proposed = proposed.filter(({ id }) => id !== currentId);
  pick(null);
  panes[0].focus();
}

async function undo() {
  if (!(await save("POST", "alignments/batch/", { remove: lastAdded.filter((id) => dossier.alignments.some((link) => link.id === id)) }))) return;
  lastAdded = [];
  dismiss();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!isComplete()) return sayFault(gettext("Select a passage in each text first."));
  const data = Object.fromEntries(KINDS.map((kind, side) => [kind, panes[side].selection ?? undefined]));
  const saved = await (currentId ? save("PATCH", `alignments/${currentId}/`, data) : save("POST", "alignments/", data));
  if (!saved) return;
  lastAdded = [];
  pick(null);
  panes[0].focus(saved.transcription);
});
buttons.move.addEventListener("click", () => {
  isMoving = true;
  panes[0].focus();
  describe();
});
buttons.new.addEventListener("click", () => pick(null));
buttons.delete.addEventListener("click", remove);
buttons.propose.addEventListener("click", propose);
buttons.accept.addEventListener("click", () => addMany("alignments/batch/", { add: proposed }));
buttons.dismiss.addEventListener("click", dismiss);
buttons.undo.addEventListener("click", undo);
buttons.lines.addEventListener("click", () => addMany("alignments/by-line/"));
form.closest(".panel").addEventListener("keydown", ({ key }) => key === "Escape" && pick(null));

keepDrawn("alignment", reload);
