// The page on which the transcription and the translation are aligned.

import { read, saver } from "./api.js";
import { MarkedText } from "./marked-text.js";
import { sayFault } from "./status.js";

const KINDS = ["transcription", "translation"];
const form = document.getElementById("alignment-form");
const buttons = form.elements;

let texts, links;
let currentId = null;
let isMoving = false; // the selected words are for that link, not for a new one

const panes = KINDS.map(
  (kind, side) =>
    new MarkedText(document.getElementById(kind), {
      onSelect: selected,
      onPick: pick,
      onEnter: () => (isComplete() ? form.requestSubmit() : panes[1 - side].focus()),
    }),
);
const save = saver(reload);

function isComplete() {
  return panes.filter((pane) => pane.selection).length >= (currentId ? 1 : 2);
}

async function reload() {
  [links, ...texts] = await read("alignments/", ...KINDS.map((kind) => `texts/${kind}/`));
  if (!links.some((link) => link.id === currentId)) currentId = null;
  draw();
}

function draw() {
  KINDS.forEach((kind, side) => {
    const marks = links.map(({ id, ...link }, rank) => ({ id, passage: link[kind], label: rank + 1, isCurrent: id === currentId }));
    panes[side].show(texts[side], marks);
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
  buttons.move.hidden = !currentId || isMoving;
  buttons.link.hidden = !buttons.move.hidden;
  buttons.link.textContent = currentId ? gettext("Move the link to the selected words") : gettext("Link the two passages");
  buttons.new.hidden = buttons.delete.hidden = !currentId;
}

function pick(id) {
  [currentId, isMoving] = [id, false];
  panes.forEach((pane) => pane.clear());
  draw();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!isComplete()) return sayFault(gettext("Select a passage in each text first."));
  const data = Object.fromEntries(KINDS.map((kind, side) => [kind, panes[side].selection ?? undefined]));
  const saved = await (currentId ? save("PATCH", `alignments/${currentId}/`, data) : save("POST", "alignments/", data));
  if (!saved) return;
  pick(null);
  panes[0].focus(saved.transcription);
});
buttons.move.addEventListener("click", () => {
  isMoving = true;
  panes[0].focus();
  describe();
});
buttons.new.addEventListener("click", () => pick(null));
buttons.delete.addEventListener("click", async () => (await save("DELETE", `alignments/${currentId}/`)) && panes[0].focus());
buttons.lines.addEventListener("click", () => save("POST", "alignments/by-line/"));
document.addEventListener("keydown", ({ key }) => key === "Escape" && pick(null));

await reload();
document.body.classList.add("is-ready");
