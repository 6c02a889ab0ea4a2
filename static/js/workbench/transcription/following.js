// The image follows the caret, and the text shows which words have a zone.

import { isPlaced } from "../../desk/marked-text.js";
import { boundsOf, layerOf } from "../../viewer/shapes.js";
import { boxOf } from "../facsimile/geometry.js";
import { events, openPage, page, stage } from "../facsimile/page.js";
import { lineZones, selected, zones } from "../facsimile/selection.js";
import { currentStep, onEachStep } from "../steps.js";
import { dossier } from "../store.js";
import { lettersOf, zoneAt } from "./pairing.js";
import { enlarge, offerStrip } from "./strip.js";
import { caret, editor, letters } from "./text.js";

/** @typedef {import("../types.js").Zone} Zone */

const LETTERS_IN_A_LINE = 70; // until a line is typed

const glow = L.layerGroup().addTo(stage.map);
/** @type {Zone | undefined} */
let followed;

export const atCaret = () => zoneAt(caret(), dossier.transcription.lines, lineZones());

/**
 * How many letters a zone will hold: those that it has, or as many as the lines before it suggest.
 * @param {Zone} zone
 */
function capacity(zone) {
  const count = (/** @type {Zone} */ each) => lettersOf(each.passage?.text ?? "").length;
  const width = (/** @type {Zone} */ each) => boxOf(each).right - boxOf(each).left;
  const densities = lineZones().filter((each) => each !== zone && each.page === zone.page && count(each)).map((each) => count(each) / width(each));
  const usual = densities.sort((one, other) => one - other)[densities.length >> 1];
  return Math.max(count(zone), usual ? usual * width(zone) : LETTERS_IN_A_LINE);
}

function show() {
  glow.clearLayers();
  if (currentStep() !== "facsimile") return;
  const found = selected?.kind === "line" ? { zone: selected, letter: 0 } : atCaret();
  offerStrip(lineZones().length > 0);
  enlarge(found?.zone, found ? found.letter / capacity(found.zone) : 0);
  if (!found || selected) return;
  // Only when the caret enters another line: the user may have moved the image since.
  if (found.zone !== followed && editor.hasFocus()) {
    followed = found.zone;
    openPage(followed.page);
    stage.bringLevelWith(boundsOf(followed));
  }
  if (found.zone.page === page?.id) glow.addLayer(layerOf(found.zone, { className: "zone is-current", interactive: false, pmIgnore: true }));
}

function lightWords() {
  const [view, text] = [editor.getWin(), letters()];
  if (!text || !view.Highlight) return;
  for (const [name, lit] of Object.entries({ linked: lineZones(), current: [selected] })) {
    view.CSS.highlights.set(name, new view.Highlight(...text.rangesOf(lit.map((zone) => zone?.passage).filter(isPlaced))));
  }
}

function revealWords() {
  const [range] = (isPlaced(selected?.passage) && letters()?.rangesOf([selected?.passage])) || [];
  const [view, box] = [editor.getWin(), range?.getBoundingClientRect()];
  if (box && (box.top < 0 || box.bottom > view.innerHeight)) view.scrollBy(0, box.top - view.innerHeight / 3);
}

function showAll() {
  show();
  if (currentStep() === "facsimile") lightWords();
}

editor.on("SelectionChange input focus", show);
zones.addEventListener("change", showAll);
events.addEventListener("open", () => glow.clearLayers());
events.addEventListener("select", () => {
  showAll();
  revealWords();
});
onEachStep(showAll);
