// Splitting, joining, reordering, untying and deleting zones, by the card's buttons or by keys.

import { wordsOf } from "../../desk/mark-list.js";
import { isPlaced } from "../../desk/marked-text.js";
import { find } from "../elements.js";
import { say, sayFault } from "../status.js";
import { dossier } from "../store.js";
import { lettersOf } from "../transcription/pairing.js";
import { boxOf, joined, split } from "./geometry.js";
import { control, openPage, root, stage } from "./page.js";
import { arrange, drawing, goTo, lineZones, newZone, select, selected, use, zones, zonesOn } from "./selection.js";

/** @typedef {import("../types.js").Zone} Zone */

const image = find("#stage");

/** @param {Zone} zone */
const hasOwnReading = ({ html, passage }) => lettersOf(wordsOf(html)) !== lettersOf(passage?.text ?? "");
/** @param {Zone} zone */
const untied = (zone) => (hasOwnReading(zone) ? { passage: null } : { passage: null, html: "" });

/**
 * The first half keeps the words.
 * @param {Zone} zone
 * @param {number} x
 */
function splitAt(zone, x) {
  const halves = split(zone, x);
  if (!halves) return sayFault(gettext("To split a line, click inside it."));
  arrange(zonesOn().flatMap((each) => (each === zone ? [zone, newZone(halves[1])] : [each])), new Map([[zone, halves[0]]]));
}

/**
 * By keyboard, it is cut in the middle.
 * @param {Zone} zone
 * @param {MouseEvent} click
 */
function startSplitting(zone, click) {
  const { left, right } = boxOf(zone);
  if (!click.detail) return splitAt(zone, (left + right) / 2);
  image.classList.add("is-cutting");
  say(gettext("Click where the line should be split."));
}

/** @param {Zone} zone */
function joinToNext(zone) {
  const shown = zonesOn();
  const next = shown.slice(shown.indexOf(zone) + 1).find((each) => each.kind === "line");
  if (!next) return sayFault(gettext("This is the last line of the page."));
  arrange(shown.filter((each) => each !== next), new Map([[zone, { ...joined(zone, next), ...joinedWords([zone, next]) }]]));
}

/** @param {Zone[]} pair */
function joinedWords(pair) {
  const reading = pair.some(hasOwnReading) ? { html: pair.map((zone) => zone.html).join(" ").trim() } : {};
  const passages = pair.flatMap(({ passage }) => (passage && isPlaced(passage) ? [passage] : []));
  if (!passages.length) return reading;
  const [start, end] = [Math.min(...passages.map((each) => each.start)), Math.max(...passages.map((each) => each.end))];
  return { ...reading, passage: { start, end, text: [...dossier.transcription.plain].slice(start, end).join(""), state: "anchored" } };
}

/**
 * @param {Zone} zone
 * @param {number} by
 */
function move(zone, by) {
  const shown = zonesOn();
  const rank = shown.indexOf(zone);
  if (shown[rank + by]) arrange(shown.toSpliced(rank, 1).toSpliced(rank + by, 0, zone));
}

/** @param {Zone} zone */
export function untieFrom(zone) {
  const lines = lineZones();
  zones.batch({ change: lines.slice(lines.indexOf(zone)).filter((each) => each.passage).map((each) => [each, untied(each)]) });
}

/** @param {Zone} zone */
function remove(zone) {
  zones.remove(zone);
  image.focus({ preventScroll: true }); // its card is gone, and Ctrl+Z must still come here
}

function undo() {
  const zone = zones.undo();
  if (zone) openPage(zone.page);
}

/**
 * Alt+↑ and Alt+↓ go from zone to zone.
 * @param {KeyboardEvent} event
 */
export function stepByKey(event) {
  if (!event.altKey || !["ArrowUp", "ArrowDown"].includes(event.key)) return;
  event.preventDefault();
  const [shown, by] = [zonesOn(), event.key === "ArrowUp" ? -1 : 1];
  goTo(shown.at((selected ? shown.indexOf(selected) + by : Math.min(by, 0)) % shown.length));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const isOnImage = event.target instanceof Node && image.contains(event.target);
  if (event.key === "z" && (event.ctrlKey || event.metaKey)) undo();
  else if (selected && ["Delete", "Backspace"].includes(event.key)) remove(selected);
  else if (!selected || !isOnImage || event.altKey || !drawing.nudge(selected, event)) return stepByKey(event);
  event.preventDefault();
  event.stopPropagation(); // Leaflet would pan
}

/** Put down the tool, or else let go of the zone. */
function escape() {
  if (image.matches(".is-cutting")) say("");
  else if (!drawing.shape) select(null);
  image.classList.remove("is-cutting");
  use(null);
}

/** @type {Record<string, (zone: Zone, click: MouseEvent) => unknown>} */
const actions = {
  split: startSplitting,
  join: joinToNext,
  earlier: (zone) => move(zone, -1),
  later: (zone) => move(zone, 1),
  unlink: (zone) => zones.change(zone, untied(zone)),
  "unlink-rest": untieFrom,
  delete: remove,
};
for (const [name, action] of Object.entries(actions)) control(name).addEventListener("click", (click) => selected && action(selected, click));
control("undo").addEventListener("click", undo);
root.addEventListener("keydown", onKey, true);
document.addEventListener("keydown", ({ key }) => key === "Escape" && !document.querySelector("dialog") && escape(), true);
document.addEventListener("escape-pressed", escape); // from an editor's frame

for (const type of /** @type {const} */ (["mousedown", "click"])) {
  const cut = (/** @type {MouseEvent} */ event) => {
    if (!image.matches(".is-cutting")) return;
    event.stopPropagation(); // no handle is dragged, and no other zone is selected
    if (type === "mousedown") return;
    image.classList.remove("is-cutting");
    if (selected) splitAt(selected, stage.map.mouseEventToLatLng(event).lng);
  };
  image.addEventListener(type, cut, true);
}
