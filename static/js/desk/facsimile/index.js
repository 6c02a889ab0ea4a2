// The facsimile desk: the image and its zones beside the transcription.

import { element } from "../../dom.js";
import { wireControls } from "../../viewer/controls.js";
import { boundsOf } from "../../viewer/shapes.js";
import { Stage } from "../../viewer/stage.js";
import { read, write } from "../api.js";
import { wordsOf } from "../mark-list.js";
import { sayFault } from "../status.js";
import { createCard } from "./card.js";
import { wireDivider } from "./divider.js";
import { Drawing } from "./drawing.js";
import { Outbox } from "./outbox.js";
import { editPage, upload } from "./pages.js";
import { Transcription } from "./transcription.js";
import { Zones } from "./zones.js";

const ROUTES = ["pages/", "zones/", "texts/transcription/"];
const root = document.getElementById("facsimile-desk");
const control = (name) => root.querySelector(`[name=${name}]`);

let pages = [];
let page = null;
let selected = null;

wireDivider(root.querySelector(".split"), root.querySelector(".divider"), control("layout"));
const stage = new Stage(document.getElementById("stage"));
const outbox = new Outbox(refresh);
const zones = new Zones(outbox);
const drawing = new Drawing(stage, {
  onDraw: drawn,
  onReshape: (zone, coordinates) => zones.change(zone, { coordinates }),
  onSelect: select,
});
const [stored] = await read(ROUTES[2]);
const [transcription, card] = await Promise.all([
  Transcription.open(root.querySelector(".tei-editor"), stored, outbox, () => refresh().catch(() => {})),
  createCard(document.getElementById("zone-card"), (zone, html) => zones.all.includes(zone) && zones.change(zone, { html }), () => use(null)),
]);

const onPage = () => zones.all.filter((zone) => zone.page === page?.id);
const lines = () => onPage().filter((zone) => zone.kind === "line");

async function refresh(wanted = page) {
  const [storedPages, storedZones, text] = await read(...ROUTES);
  pages = storedPages;
  await transcription.load(text);
  control("page").replaceChildren(...pages.map((each, rank) => element("option", { value: each.id }, `${rank + 1}. ${each.label || (each.kind === "plate" ? gettext("Plate") : gettext("Facsimile"))}`)));
  root.classList.toggle("has-no-page", !pages.length);
  open(pages.find((each) => each.id === wanted?.id) ?? pages[0] ?? null);
  zones.load(storedZones);
}

async function open(chosen) {
  const isNew = chosen?.id !== page?.id;
  const isSame = !isNew && chosen?.url === page?.url;
  page = chosen;
  control("page").value = page?.id;
  if (isNew && page) control("kind").value = page.kind === "plate" ? "annotation" : "line";
  draw();
  if (isSame || !chosen || !(await stage.show(chosen)) || !chosen.provisional) return;
  const { size } = stage;
  outbox.add(() => write("PATCH", `pages/${chosen.id}/`, size));
}

function draw() {
  if (!onPage().includes(selected)) selected = null;
  drawing.show(onPage(), selected);
  card.show(selected);
  transcription.light(zones.all.map((zone) => zone.passage), [selected?.passage]);
  control("undo").disabled = !zones.canUndo;
  control("link").hidden = selected?.kind === "annotation";
  control("unlink").hidden = !selected?.passage;
  const name = (zone, rank) => `${rank + 1}. ${zone.kind === "line" && zone.passage?.state !== "anchored" ? "○ " : ""}${wordsOf(zone.html).slice(0, 40)}`;
  control("zone").replaceChildren(element("option", {}, gettext("Zones…")), ...onPage().map((zone, rank) => element("option", {}, name(zone, rank))));
  control("zone").selectedIndex = onPage().indexOf(selected) + 1;
  for (const tool of root.querySelectorAll("[data-shape-tool]")) tool.ariaPressed = tool.dataset.shapeTool === drawing.shape;
}

function select(zone) {
  selected = zone ?? null;
  draw();
}

function goTo(zone) {
  use(null);
  select(zone);
  if (zone) stage.goTo(boundsOf(zone));
}

function use(shape) {
  drawing.use(shape);
  draw();
}

function undo() {
  const zone = zones.undo();
  if (zone) open(pages.find((each) => each.id === zone.page) ?? page);
}

function drawn(shape, coordinates) {
  if (!boundsOf({ shape, coordinates }).overlaps([[0, 0], [stage.size.height, stage.size.width]])) return;
  const kind = control("kind").value;
  select(zones.add({ page: page.id, kind, shape, coordinates, html: "", passage: null }));
  if (kind === "annotation") card.focus();
}

async function link() {
  const zone = selected?.kind === "line" ? selected : control("chain").checked && lines().find((each) => !each.passage);
  if (!zone) return sayFault(gettext("Select a line’s zone first."));
  await transcription.save();
  const passage = transcription.selection();
  if (!passage) return sayFault(gettext("Select some words first."));
  zones.change(zone, { passage: { ...passage, state: "anchored" } });
  const next = control("chain").checked && lines()[lines().indexOf(zone) + 1];
  goTo(next || zone);
  if (next) transcription.selectAfter(passage, wordsOf(next.html).match(/[^\s-]/gu)?.length);
}

async function afterPagesChanged(change) {
  await transcription.save();
  const wanted = await change();
  zones.forgetSteps();
  await refresh(wanted ?? page);
}

function step(by) {
  goTo(onPage().at((Math.max(onPage().indexOf(selected), by > 0 ? -1 : 0) + by) % onPage().length));
}

function onStageKey(event) {
  if (event.target.closest("dialog, input[type=text], textarea")) return;
  const isOnStage = event.target.matches("body, #stage, #stage *");
  if (event.key === "Escape") use(null);
  else if (event.key === "z" && (event.ctrlKey || event.metaKey)) undo();
  else if (selected && ["Delete", "Backspace"].includes(event.key)) zones.remove(selected);
  else if (!selected || !isOnStage || event.altKey || !drawing.nudge(selected, event)) return;
  event.preventDefault();
  event.stopPropagation(); // Leaflet would pan
}

function onDeskKey(event) {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) link();
  else if (event.altKey && ["ArrowUp", "ArrowDown"].includes(event.key)) step(event.key === "ArrowUp" ? -1 : 1);
  else return;
  event.preventDefault();
}

const clicks = {
  link,
  undo,
  unlink: () => zones.change(selected, { passage: null }),
  delete: () => zones.remove(selected),
  "edit-page": () => afterPagesChanged(() => editPage(page, outbox)),
};
for (const [name, action] of Object.entries(clicks)) control(name).addEventListener("click", action);
for (const tool of root.querySelectorAll("[data-shape-tool]")) {
  tool.addEventListener("click", () => use(drawing.shape === tool.dataset.shapeTool ? null : tool.dataset.shapeTool));
}
control("page").addEventListener("change", ({ target }) => open(pages[target.selectedIndex]));
control("zone").addEventListener("change", ({ target }) => goTo(onPage()[target.selectedIndex - 1]));
control("files").addEventListener("change", ({ target }) => {
  const files = [...target.files];
  target.value = "";
  afterPagesChanged(() => upload(files, page, outbox));
});
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  const files = [...event.dataTransfer.files];
  if (!files.length) return;
  event.preventDefault();
  afterPagesChanged(() => upload(files, page, outbox));
});
document.addEventListener("keydown", onStageKey, true);
root.addEventListener("keydown", onDeskKey);
transcription.editor.on("keydown", onDeskKey, true);
zones.addEventListener("change", draw);
zones.addEventListener("refused", () => refresh());
wireControls(root, stage);

await refresh();
document.body.classList.add("is-ready");
