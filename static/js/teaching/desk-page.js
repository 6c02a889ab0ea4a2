// The facsimile on the student's desk, which follows the line that is being typed.

import { element } from "../dom.js";
import { LinePicture } from "../practice/line-picture.js";
import { wireControls } from "../viewer/controls.js";
import { boundsOf, layerOf } from "../viewer/shapes.js";
import { Stage } from "../viewer/stage.js";

/** @import { Line } from "../practice/line-picture.js" */

/** @param {{ key: number }[]} pages @param {Record<string, Line & { page: number }>} lines by their fields */
export function setUpPage(pages, lines) {
  if (!pages.length) return;
  const root = /** @type {HTMLDetailsElement} */ (document.getElementById("facsimile"));
  const chooser = /** @type {HTMLSelectElement} */ (root.querySelector("select"));
  const stage = new Stage(root.querySelector(".desk-stage"));
  const zones = L.layerGroup().addTo(stage.map);
  const frame = element("div", { className: "line" });
  const picture = new LinePicture(frame);
  let current = "";
  let shown = 0;

  /** @param {number} key */
  const showPage = (key) => {
    if (key !== shown) stage.show(pages.find((page) => page.key === key));
    chooser.value = String((shown = key));
    zones.clearLayers();
    for (const [field, line] of Object.entries(lines).filter(([, line]) => line.page === key)) {
      const layer = layerOf(line, { className: `zone is-line${field === current ? " is-lit" : ""}` });
      layer.on("click", () => document.getElementById(field)?.focus()).addTo(zones);
    }
  };
  /** @param {HTMLElement} field */
  const showLine = (field) => {
    const line = lines[(current = field.id)];
    field.parentElement?.prepend(frame);
    picture.show(line);
    showPage(line.page);
    if (root.open && !stage.isWhole) stage.bringLevelWith(boundsOf(line));
  };

  const fields = Object.keys(lines).map((name) => /** @type {HTMLTextAreaElement} */ (document.getElementById(name)));
  for (const field of fields) {
    field.addEventListener("focus", () => {
      if (field.id !== current) showLine(field);
      requestAnimationFrame(() => field.parentElement?.scrollIntoView({ block: "nearest" }));
    });
  }
  // On a phone the line's own picture does instead, and the whole page waits folded.
  const wide = matchMedia("(width >= 56rem)");
  wide.addEventListener("change", () => (root.open ||= wide.matches));
  root.open = wide.matches || !fields.length;
  wireControls(root, stage);
  chooser.addEventListener("change", () => showPage(Number(chooser.value)));
  if (fields.length) showLine(fields.find((field) => !field.value) ?? fields[0]);
  else showPage(pages[0].key);
}
