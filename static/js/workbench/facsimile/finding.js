// Lines that the server proposes. They become zones when they are accepted; a click drops one.

import { ask, Refusal } from "../../desk/api.js";
import { layerOf } from "../../viewer/shapes.js";
import { find } from "../elements.js";
import { say, sayFault } from "../status.js";
import { outbox } from "../store.js";
import { isSameLine } from "./geometry.js";
import { control, events, page, stage } from "./page.js";
import { addInOrder, newZone, select, use, zonesOn } from "./selection.js";

/** @typedef {import("../types.js").Outline} Outline */

const layers = L.layerGroup().addTo(stage.map);
/** @type {Outline[]} */
let proposed = [];
let isLooking = false;

/** @param {Outline[]} lines */
function propose(lines) {
  const hadFocus = find("#found").contains(document.activeElement);
  proposed = lines;
  layers.clearLayers();
  for (const line of lines) {
    const layer = layerOf(line, { className: "zone is-proposed", bubblingMouseEvents: false, pmIgnore: true });
    layer.on("click", () => propose(lines.filter((each) => each !== line))).addTo(layers);
  }
  find("#found").hidden = !lines.length;
  find("#finding").hidden = lines.length > 0;
  control("accept").textContent = interpolate(ngettext("Accept the %s line", "Accept the %s lines", lines.length), [lines.length]);
  if (hadFocus && !lines.length) control("find").focus();
}

/** @param {Outline} [block] */
async function findLines(block) {
  const asked = page;
  use(null);
  select(null);
  if (!asked || isLooking) return;
  isLooking = true;
  try {
    await outbox.send(); // the page's size may be on its way
    say(gettext("Looking for the lines…"));
    /** @type {Outline[]} */
    const found = await ask(`pages/${asked.id}/detected-lines/${block ? `?box=${block.coordinates}` : ""}`);
    say("");
    if (page?.id === asked.id) offer(found);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    say("");
    sayFault(error.message);
  } finally {
    isLooking = false;
  }
}

/** @param {Outline[]} found */
function offer(found) {
  const present = zonesOn().filter((zone) => zone.kind === "line");
  propose(found.filter((line) => !present.some((zone) => isSameLine(zone, line))));
  if (!proposed.length) return sayFault(found.length ? gettext("Each line that was found has a zone already.") : gettext("No written line was found."));
  say(gettext("Click a line to leave it out."));
  control("accept").focus();
}

control("find").addEventListener("click", () => findLines());
control("block").addEventListener("click", () => {
  if (control("block").ariaPressed === "true") return use(null);
  use("rectangle", findLines);
  say(gettext("Drag a rectangle round the block."));
});
control("accept").addEventListener("click", () => {
  addInOrder(proposed.map((line) => newZone(line)));
  propose([]);
});
control("dismiss").addEventListener("click", () => {
  propose([]);
  say("");
});
for (const name of ["open", "rewritten"]) events.addEventListener(name, () => propose([]));
