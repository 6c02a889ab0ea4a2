// The selected zone's card: what can be done to it, and its own text.

import { boundsOf } from "../../viewer/shapes.js";
import { find } from "../elements.js";
import { SmallEditor } from "../small-editor.js";
import { control, stage } from "./page.js";

/** @typedef {import("../types.js").Zone} Zone */

const card = find("#zone-card");
/** @type {Record<string, SmallEditor>} */
const editors = {
  line: new SmallEditor(find("[data-text=line] > div", card), "T", gettext("Reading of the line")),
  annotation: new SmallEditor(find("[data-text=annotation] > div", card), "A", gettext("Annotation")),
};
/** @type {Zone | null} */
let shown = null;

export const focusAnnotation = () => editors.annotation.focus();

/**
 * @param {Zone | null} zone
 * @param {import("../../desk/facsimile/zones.js").Zones} zones
 */
export function showCard(zone, zones) {
  const [was, editor] = [shown, zone && editors[zone.kind]];
  shown = zone;
  card.dataset.kind = zone?.kind ?? "";
  if (was && was !== zone) editors[was.kind].flush();
  if (!zone || !editor) return;
  control("unlink").hidden = control("unlink-rest").hidden = !zone.passage;
  if (zone === was && editor.isInUse) return;
  zones.markSeen(zone);
  editor.show(`zone-${zone.id}`, zone.html, (html) => /** @type {Zone[]} */ (zones.all).includes(zone) && zones.change(zone, { html }));
  // It keeps clear of the zone.
  if (zone !== was) card.classList.toggle("is-above", stage.map.latLngToContainerPoint(boundsOf(zone).getCenter()).y > stage.map.getSize().y * 0.6);
}
