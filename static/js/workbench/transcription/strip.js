// The current line, enlarged above the text. A long one slides along with the caret.

import { boundsOf, layerOf } from "../../viewer/shapes.js";
import { Stage } from "../../viewer/stage.js";
import { find } from "../elements.js";
import { boxOf, spanAt } from "../facsimile/geometry.js";
import { stage } from "../facsimile/page.js";
import { dossier } from "../store.js";

const LINES_HIGH = 2;
const MOST_ENLARGED = 2; // beyond it, a small image is only blurred
const MOST_HIDDEN = 0.5; // of the line's length: the caret's place in it is only an estimate

const root = find("#line-strip");
const strip = new Stage(root);
const outline = L.layerGroup().addTo(strip.map);
let shownUrl = "";

strip.map.keyboard.disable();
root.removeAttribute("tabindex");
root.addEventListener("mousedown", (event) => event.preventDefault()); // the caret stays in the text

/**
 * It keeps its room while there are lines, so that the text does not jump.
 * @param {boolean} hasLines
 */
export function offerStrip(hasLines) {
  root.hidden = !hasLines;
}

/**
 * @param {import("../types.js").Zone | undefined} zone
 * @param {number} share how far along it the caret is, from 0 to 1
 */
export function enlarge(zone, share) {
  const page = dossier.pages.find(({ id }) => id === zone?.page);
  root.classList.toggle("is-idle", !page);
  if (!zone || !page || !root.offsetHeight) return;
  strip.map.invalidateSize({ animate: false });
  if (shownUrl !== `${page.id} ${page.url}`) strip.show(page);
  shownUrl = `${page.id} ${page.url}`;
  while (strip.turns !== stage.turns) strip.rotate();
  outline.clearLayers().addLayer(layerOf(zone, { className: "zone is-current", interactive: false, pmIgnore: true }));
  if (strip.turns) return strip.lookAt(boundsOf(zone).getCenter(), strip.map.getBoundsZoom(boundsOf(zone)));

  const { left, right } = boxOf(zone);
  const { top, bottom } = spanAt(zone, (left + right) / 2);
  const length = (right - left) * 1.04;
  const scale = Math.min(MOST_ENLARGED, root.offsetHeight / (LINES_HIGH * Math.max(bottom - top, 1)), root.offsetWidth / (length * (1 - MOST_HIDDEN)));
  const slack = Math.max(length - root.offsetWidth / scale, 0);
  // In steps, which are easier on the eye than a slide at each key.
  const x = (left + right) / 2 + Math.max(-slack / 2, Math.min(slack / 2, (Math.round(share * 8) / 8 - 0.45) * length));
  strip.lookAt([spanAt(zone, x).middle, x], Math.log2(scale));
}
