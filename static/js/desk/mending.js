// The step at which the marks that an edit has unsettled are put back on their words.

import { sayFault } from "../workbench/status.js";
import { keepDrawn } from "../workbench/steps.js";
import { dossier, save } from "../workbench/store.js";
import { settings } from "./api.js";
import { markRow } from "./mark-list.js";
import { MarkedText } from "./marked-text.js";

const byId = (id) => document.getElementById(id);
const form = byId("mending-form");
const buttons = form.elements;
const TITLES = { transcription: gettext("Transcription"), translation: gettext("Translation") };

let marks, current;

const text = new MarkedText(byId("text"), { onSelect() {}, onEnter: () => form.requestSubmit() });
const isToCheck = ({ passage }) => passage.state === "check";

function mark(route, row, label, field = "passage") {
  const kind = field === "translation" ? field : "transcription";
  const partner = row[kind === "translation" ? "transcription" : "translation"]?.text;
  return { id: `${route}/${row.id}/${field}`, path: `${route}/${row.id}/`, route, rowId: row.id, field, kind, label, passage: row[field], partner };
}

function reload() {
  const { parts, zones, alignments: links } = dossier;
  marks = [
    ...parts.map((part) => mark("speech-parts", part, settings.types.find(({ code }) => code === part.type).label)),
    ...zones.map((zone) => mark("zones", zone, gettext("Line of the facsimile"))),
    ...links.flatMap((link) => Object.keys(TITLES).map((side) => mark("alignments", link, gettext("Alignment"), side))),
  ].filter(({ passage }) => passage && passage.state !== "anchored");
  open(marks.find(({ id }) => id === current?.id) ?? marks[0]);
}

function open(chosen) {
  current = chosen;
  const kind = current?.kind ?? "transcription";
  const shown = marks.map((each) => ({ ...each, isCurrent: each === current }));
  byId("text-title").textContent = TITLES[kind];
  text.clear();
  text.show(dossier[kind], shown.filter((each) => each.kind === kind));
  text.reveal();
  const row = (each, rank) => markRow({ ...each, words: each.passage.text, state: each.passage.state, onPick: () => pick(marks[rank]) });
  byId("marks").replaceChildren(...shown.map(row));
  form.hidden = !current;
  byId("all-mended").hidden = Boolean(current);
  byId("accept-marks").hidden = !marks.some(isToCheck);
  if (!current) return;
  byId("mark-title").textContent = current.label;
  byId("mark-words").textContent = [current.passage.text, current.partner].filter(Boolean).join(" ↔ ");
  buttons.confirm.hidden = current.passage.state === "lost";
  buttons.drop.textContent = current.route === "zones" ? gettext("Unlink the zone") : gettext("Delete");
}

function pick(chosen) {
  open(chosen);
  text.focus(chosen.passage);
}

const place = (passage) => save("PATCH", current.path, { [current.field]: passage });

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!text.selection) sayFault(gettext("Select some words first."));
  else if (current) place(text.selection);
});
buttons.confirm.addEventListener("click", () => place({ ...current.passage, state: "anchored" }));
buttons.drop.addEventListener("click", () => (current.route === "zones" ? place(null) : save("DELETE", current.path)));

byId("accept-marks").addEventListener("click", async () => {
  for (const route of new Set(marks.filter(isToCheck).map((each) => each.route))) {
    const change = marks.filter((each) => isToCheck(each) && each.route === route).map(({ rowId, field, passage }) => ({ id: rowId, [field]: { ...passage, state: "anchored" } }));
    if (!(await save("POST", `${route}/batch/`, { change }))) return;
  }
});

keepDrawn("mending", reload);
