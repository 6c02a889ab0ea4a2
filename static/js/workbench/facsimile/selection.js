// The zones of the page that is shown: which one is selected, and which tool draws new ones.

import { Drawing } from "../../desk/facsimile/drawing.js";
import { Zones } from "../../desk/facsimile/zones.js";
import { wordsOf } from "../../desk/mark-list.js";
import { element } from "../../dom.js";
import { boundsOf } from "../../viewer/shapes.js";
import { findAll } from "../elements.js";
import { onEachStep } from "../steps.js";
import { dossier, onRefresh, outbox, refresh } from "../store.js";
import { focusAnnotation, showCard } from "./card.js";
import { rankAmong } from "./geometry.js";
import { control, events, openPage, page, root, stage } from "./page.js";

/** @typedef {import("../types.js").Zone} Zone */
/** @typedef {import("../types.js").Outline} Outline */

export const zones = new Zones(outbox);
export const drawing = new Drawing(stage, {
  onDraw: (/** @type {string} */ shape, /** @type {number[]} */ coordinates) => onDraw({ shape, coordinates }),
  onReshape: (/** @type {Zone} */ zone, /** @type {number[]} */ coordinates) => zones.change(zone, { coordinates }),
  onSelect: select,
});
/** @type {Zone | null} */
export let selected = null;
let onDraw = addZone;

/** @returns {Zone[]} in reading order */
export function zonesOn(id = page?.id) {
  /** @type {Zone[]} */
  const all = zones.all;
  return all.filter((zone) => zone.page === id).sort((one, other) => one.position - other.position);
}

/** Those of every page, in reading order. */
export const lineZones = () => dossier.pages.flatMap(({ id }) => zonesOn(id)).filter((zone) => zone.kind === "line");

/** @param {Zone | null | undefined} zone */
export function select(zone) {
  const was = selected;
  selected = zone ?? null;
  draw();
  if (selected !== was) events.dispatchEvent(new Event("select"));
}

/** @param {Zone | null | undefined} zone */
export function goTo(zone) {
  use(null);
  if (zone) {
    openPage(zone.page);
    stage.goTo(boundsOf(zone));
  }
  select(zone);
}

/**
 * @param {string | null} shape what the pointer draws from now on
 * @param {(outline: Outline) => void} then what is done with it
 */
export function use(shape, then = addZone) {
  onDraw = then;
  drawing.use(shape);
  draw();
}

/**
 * Make these the page's zones, in this order, as one step that can be undone.
 * @param {Zone[]} wanted
 * @param {Map<Zone, object>} changes other new values for some of them
 */
export function arrange(wanted, changes = new Map()) {
  const present = zonesOn();
  wanted.forEach((zone, rank) => {
    if (!present.includes(zone)) zone.position = rank + 1;
    else if (zone.position !== rank + 1) changes.set(zone, { ...changes.get(zone), position: rank + 1 });
  });
  return zones.batch({ add: wanted.filter((zone) => !present.includes(zone)), change: [...changes], remove: present.filter((zone) => !wanted.includes(zone)) });
}

/**
 * @param {Outline} outline
 * @returns {Zone}
 */
export function newZone({ shape, coordinates }, kind = "line") {
  return { page: page?.id ?? 0, kind, shape, coordinates, position: 0, html: "", passage: null };
}

/**
 * Add zones. Each line takes its place in reading order.
 * @param {Zone[]} added
 */
export function addInOrder(added) {
  const present = zonesOn();
  const lines = present.filter((zone) => zone.kind === "line");
  const followers = added.map((zone) => (zone.kind === "line" ? lines[rankAmong(lines, zone)] : undefined));
  const before = (/** @type {Zone | undefined} */ zone) => added.filter((_, rank) => followers[rank] === zone);
  return arrange([...present.flatMap((zone) => [...before(zone), zone]), ...before(undefined)]);
}

/** @param {Outline} outline */
function addZone(outline) {
  if (!page || !boundsOf(outline).overlaps([[0, 0], [page.height, page.width]])) return;
  const zone = newZone(outline, control("kind").value);
  addInOrder([zone]);
  select(zone);
  if (zone.kind === "annotation") focusAnnotation();
}

function draw() {
  const shown = zonesOn();
  if (selected && !shown.includes(selected)) return select(null);
  drawing.show(shown, selected);
  showCard(selected, zones);
  control("undo").disabled = !zones.canUndo;
  listZones(shown);
  for (const tool of findAll("[data-shape-tool]", root)) tool.ariaPressed = String(onDraw === addZone && tool.dataset.shapeTool === drawing.shape);
  control("block").ariaPressed = String(onDraw !== addZone);
}

/** @param {Zone[]} shown */
function listZones(shown) {
  /** @type {HTMLSelectElement} */
  const list = control("zone");
  const names = shown.map((zone, rank) => `${rank + 1}. ${zone.kind === "line" && zone.passage?.state !== "anchored" ? "○ " : ""}${wordsOf(zone.html).slice(0, 40)}`);
  const labels = [gettext("Zones…"), ...names];
  if (labels.join("") !== list.textContent) list.replaceChildren(...labels.map((label) => element("option", {}, label)));
  list.selectedIndex = selected ? shown.indexOf(selected) + 1 : 0;
}

for (const tool of findAll("[data-shape-tool]", root)) {
  tool.addEventListener("click", () => use(tool.ariaPressed === "true" ? null : (tool.dataset.shapeTool ?? null)));
}
control("zone").addEventListener("change", ({ target }) => goTo(zonesOn()[/** @type {HTMLSelectElement} */ (target).selectedIndex - 1]));
zones.addEventListener("change", draw);
zones.addEventListener("refused", () => outbox.add(refresh, { isQuiet: true }));
events.addEventListener("rewritten", () => {
  zones.forgetSteps();
  draw();
});
events.addEventListener("open", () => {
  control("kind").value = page?.kind === "plate" ? "annotation" : "line";
  draw();
});
onEachStep((step) => step !== "facsimile" && select(null));
onRefresh(() => zones.load(dossier.zones));
