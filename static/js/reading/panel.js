// The facsimile's panel: it takes the shape of its page, and moves up and down it.

/** @typedef {{ width: number, height: number }} Size */
/** @typedef {Omit<import("../viewer/stage.js").Stage, "size" | "shape"> & { size: Size | null, shape: Size }} Stage */

/**
 * Call this before `wireControls`, whose "Whole page" it turns into a switch.
 * @param {HTMLElement} root
 * @param {Stage} stage
 */
export function shapePanel(root, stage) {
  root.querySelector("[data-stage=fit]")?.addEventListener("click", () => {
    stage.fillsWidth = stage.isWhole && !stage.fillsWidth;
  });
  stage.map.on("moveend", () => {
    if (!stage.size) return;
    const isZoomed = !stage.isWhole && stage.map.getZoom() > stage.zoomOfWidth + 0.05;
    root.style.setProperty("--shape", String(stage.shape.width / stage.shape.height));
    if (isZoomed === root.classList.contains("is-zoomed")) return;
    root.classList.toggle("is-zoomed", isZoomed);
    stage.map.invalidateSize({ pan: false }); // the panel grows downwards, and the page stays put
  });
}

/**
 * Unless the reader has zoomed in, the wheel turned downwards scrolls the dossier, and shrinks nothing.
 * @param {HTMLElement} root
 */
export function letWheelScroll(root) {
  root.addEventListener("wheel", (event) => {
    const isPinch = event.ctrlKey;
    if (event.deltaY > 0 && !isPinch && !root.matches(".is-zoomed, :fullscreen")) event.stopPropagation();
  }, { capture: true, passive: true });
}

/**
 * The top and the bottom of some bounds, in pixels from the top of the panel.
 * @param {Stage} stage
 * @param {any} bounds
 */
function heightsOf(stage, bounds) {
  const heights = [bounds.getNorthWest(), bounds.getSouthEast()].map((corner) => stage.map.latLngToContainerPoint(corner).y);
  return { top: Math.min(...heights), bottom: Math.max(...heights) };
}

/**
 * How much of the panel's height is on the screen.
 * @param {Stage} stage
 */
function heightInView(stage) {
  const { top, height } = stage.map.getContainer().getBoundingClientRect();
  return Math.min(height, innerHeight - top);
}

/**
 * Whether a caption at the foot of the panel would hide these bounds, or be out of sight.
 * @param {Stage} stage
 * @param {any} bounds
 */
export function isLow(stage, bounds) {
  const height = stage.map.getSize().y;
  const { top, bottom } = heightsOf(stage, bounds);
  return heightInView(stage) < height ? top > 80 : bottom > 0.7 * height;
}

/**
 * Moves the page so that it leaves as little of the panel empty as it can.
 * @param {Stage} stage
 */
export function fillPanel(stage) {
  if (!stage.size) return;
  const corners = [[0, 0], [stage.size.height, stage.size.width]];
  const { min, max } = L.bounds(corners.map((corner) => stage.map.latLngToContainerPoint(corner)));
  const beyond = max.subtract([stage.map.getSize().x, heightInView(stage)]);
  const across = beyond.x < min.x ? (min.x + beyond.x) / 2 : Math.max(min.x, Math.min(0, beyond.x));
  stage.map.panBy([across, Math.max(min.y, Math.min(0, beyond.y))], { animate: false });
}

/**
 * Moves the page so that a line is well within the panel, and shows no void above or below it.
 * @param {Stage} stage
 * @param {any} bounds
 */
export function bringIntoView(stage, bounds) {
  if (!stage.size) return;
  const height = heightInView(stage);
  const line = heightsOf(stage, bounds);
  const isAside = !stage.map.getBounds().overlaps(L.latLngBounds([[-1e7, bounds.getWest()], [1e7, bounds.getEast()]]));
  if (isAside && !stage.turns) return stage.bringLevelWith(bounds);
  if (line.top > 0.1 * height && line.bottom < 0.8 * height) return;
  const page = heightsOf(stage, L.latLngBounds([[0, 0], [stage.size.height, stage.size.width]]));
  const wanted = (line.top + line.bottom) / 2 - 0.35 * height;
  const lowest = Math.max(page.top, page.bottom - stage.map.getSize().y);
  const shift = Math.round(Math.max(page.top, Math.min(wanted, lowest)));
  if (shift) stage.map.panBy([0, shift], { animate: stage.map.options.zoomAnimation });
}
