// Zones on the stage: drawn and reshaped with Geoman, moved by their handle or the arrow keys.

import { boundsOf, coordinatesOf, largestFirst, layerOf, shifted } from "../../viewer/shapes.js";

const GEOMAN_NAMES = { rectangle: "Rectangle", polygon: "Polygon", circle: "Circle" };
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const swallow = (event) => event.stopPropagation();

export class Drawing {
  /** The shape that the next clicks draw, if any. */
  shape = null;
  #stage;
  #on;
  #group = L.layerGroup();
  #drawn = "";

  /** `onDraw(shape, coordinates)`, `onReshape(zone, coordinates)` and `onSelect(zone)`. */
  constructor(stage, on) {
    [this.#stage, this.#on] = [stage, on];
    const { map } = stage;
    this.#group.addTo(map);
    map.doubleClickZoom.disable();
    map.pm.setLang(document.documentElement.lang);
    map.pm.setGlobalOptions({ snappable: false, continueDrawing: true }); // a zone goes where it is drawn
    map.on("pm:create", ({ layer }) => {
      layer.remove();
      on.onDraw(this.shape, coordinatesOf(this.shape, layer));
    });
    map.on("click", () => this.shape || on.onSelect(null));
    map.getContainer().addEventListener("pointerdown", (event) => this.shape === "rectangle" && event.isPrimary && !event.button && this.#dragRectangle(event));
  }

  use(shape) {
    this.shape = shape;
    this.#stage.map.pm.disableDraw();
    this.#stage.map.dragging[shape === "rectangle" ? "disable" : "enable"]();
    if (shape) this.#stage.map.pm.enableDraw(GEOMAN_NAMES[shape], { tooltips: shape !== "rectangle" });
  }

  show(zones, selected) {
    const state = JSON.stringify([this.shape, zones.indexOf(selected), zones.map((zone) => [zone.kind, zone.coordinates, zone.passage?.state])]);
    if (state === this.#drawn) return; // drawing again would drop a corner that is being dragged
    this.#drawn = state;
    this.#group.clearLayers();
    for (const zone of largestFirst(zones)) {
      const className = `zone is-${zone.kind} is-${zone.passage?.state ?? "free"}${zone === selected ? " is-lit" : ""}`;
      const layer = layerOf(zone, { className, interactive: !this.shape, bubblingMouseEvents: false }).addTo(this.#group);
      layer.on("click", () => this.#on.onSelect(zone));
      if (zone === selected && !this.shape) this.#edit(zone, layer);
    }
  }

  /** Whether the key moved the zone. */
  nudge(zone, { key, shiftKey }) {
    const step = ARROWS[key] && this.#stage.unturn(L.point(ARROWS[key])).multiplyBy(shiftKey ? 10 : 1);
    if (step) this.#on.onReshape(zone, shifted(zone, step.x, step.y));
    return Boolean(step);
  }

  /** Geoman only knows a click on each corner, which still works. */
  #dragRectangle(press) {
    const { map } = this.#stage;
    const layer = L.rectangle([[0, 0], [0, 0]], { className: "zone is-line is-lit", interactive: false, pmIgnore: true });
    const listening = new AbortController();
    const move = (event) => {
      if (!map.hasLayer(layer) && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < 6) return;
      map.pm.disableDraw();
      layer.setBounds([press, event].map((each) => map.mouseEventToLatLng(each))).addTo(map);
    };
    const end = ({ type }) => {
      listening.abort();
      if (!map.hasLayer(layer)) return;
      layer.remove();
      const coordinates = coordinatesOf("rectangle", layer);
      const [left, top, right, bottom] = coordinates;
      if (type === "pointerup" && this.shape === "rectangle" && left < right && top < bottom) this.#on.onDraw("rectangle", coordinates);
      map.getContainer().addEventListener("click", swallow, true); // the one that follows a drag
      setTimeout(() => {
        map.getContainer().removeEventListener("click", swallow, true);
        this.use(this.shape);
      });
    };
    for (const [type, listener] of Object.entries({ pointermove: move, pointerup: end, pointercancel: end })) addEventListener(type, listener, { signal: listening.signal });
  }

  #edit(zone, layer) {
    layer.pm.enable({ snappable: false, limitMarkersToCount: 40, removeLayerBelowMinVertexCount: false });
    layer.on("pm:edit", () => setTimeout(this.#on.onReshape, 0, zone, coordinatesOf(zone.shape, layer)));
    if (zone.shape === "circle") return; // its centre is its handle
    const centre = boundsOf(zone).getCenter();
    const icon = L.divIcon({ className: "move-handle", iconSize: 18 });
    const handle = L.marker(centre, { icon, draggable: true, pmIgnore: true, keyboard: false, title: gettext("Move") }).addTo(this.#group);
    const moved = () => shifted(zone, handle.getLatLng().lng - centre.lng, handle.getLatLng().lat - centre.lat);
    handle.on("dragstart", () => layer.pm.disable());
    handle.on("drag", () => layer.setLatLngs(layerOf({ ...zone, coordinates: moved() }).getLatLngs()));
    handle.on("dragend", () => setTimeout(this.#on.onReshape, 0, zone, moved()));
  }
}
