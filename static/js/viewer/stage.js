// A page in Leaflet, whose latitudes and longitudes are the image's own y and x, in pixels.

import { element } from "../dom.js";
import { backdropUrl, describe, naturalSize, pictureLayer, tileLayer } from "./tiles.js";

const FAR = 1e7;

function turned({ x, y }, quarters) {
  return L.point([[x, y], [-y, x], [-x, -y], [y, -x]][(quarters + 4) % 4]);
}

export class Stage {
  /** Quarter turns, clockwise. */
  turns = 0;
  /** The page's true size, once it is shown. */
  size = null;
  /** Whether `fit` fills the stage's width, even if the foot of the page is then out of view. */
  fillsWidth = false;
  #source = {};
  #layers = L.layerGroup();
  #page;
  #isWhole = true;
  #message = element("p", { className: "stage-message", role: "status" });

  constructor(root) {
    const projection = {
      project: ({ lat, lng }) => this.turn({ x: lng, y: lat }),
      unproject: (point) => (({ x, y }) => L.latLng(y, x))(this.unturn(point)),
    };
    const crs = L.extend({}, L.CRS.Simple, { projection, transformation: new L.Transformation(1, 0, 1, 0) });
    const isStill = matchMedia("(prefers-reduced-motion)").matches;
    root.classList.add("stage");
    this.map = L.map(root, { crs, center: [0, 0], zoom: 0, minZoom: -12, maxZoom: 3, zoomSnap: 0, zoomDelta: 0.75, wheelPxPerZoomLevel: 40, zoomControl: false, attributionControl: false, zoomAnimation: !isStill });
    this.map.createPane("picture").style.zIndex = 150;
    this.map.createPane("margin").style.zIndex = 450;
    this.#layers.addTo(this.map);
    root.append(this.#message);
    for (const type of ["pointerdown", "wheel", "keydown"]) root.addEventListener(type, () => (this.#isWhole = false), { passive: true });
    new ResizeObserver(() => {
      if (!root.offsetHeight) return;
      this.map.invalidateSize({ animate: false });
      if (this.#isWhole) this.fit();
    }).observe(root);
  }

  /** Whether it shows the whole page, and will when it is resized. */
  get isWhole() {
    return this.#isWhole;
  }

  /** The page's width and height, as it is turned. */
  get shape() {
    return this.turns % 2 ? { width: this.size.height, height: this.size.width } : this.size;
  }

  get zoomOfWidth() {
    return Math.log2(Math.max(this.map.getSize().x, 1) / this.shape.width);
  }

  turn(point) {
    return turned(point, this.turns);
  }

  unturn(point) {
    return turned(point, -this.turns);
  }

  /** Resolves to whether the image could be had. Zones can be drawn at once. */
  async show(page) {
    this.#page = page;
    this.#message.textContent = "";
    this.#present({ width: page.width, height: page.height }, {});
    const source = await sourceOf(page);
    if (this.#page !== page) return false;
    if (page.elsewhere) {
      this.#message.replaceChildren(element("a", { href: page.elsewhere, rel: "noreferrer" }, gettext("See this image on the site that holds it")));
      return false;
    }
    if (!source) {
      this.#message.textContent = page.url ? gettext("The image’s server does not answer. The texts are not affected.") : gettext("This image is not available yet.");
      return false;
    }
    this.#present(page.provisional ? source.size : this.size, source);
    return true;
  }

  fit() {
    if (!this.size) return;
    this.#isWhole = true;
    const bounds = [[0, 0], [this.size.height, this.size.width]];
    this.map.options.minZoom = -12;
    this.map.fitBounds(bounds, { animate: false, padding: [6, 6] });
    this.map.options.minZoom = this.map.getZoom() - 1;
    if (this.fillsWidth) this.map.setView(L.latLngBounds(bounds).getCenter(), this.zoomOfWidth, { animate: false });
    const top = Math.min(...bounds.map((corner) => this.map.latLngToContainerPoint(corner).y));
    this.map.panBy([0, top - (this.fillsWidth ? 0 : 6)], { animate: false }); // a low page goes to the top, by its text
  }

  zoom(steps) {
    this.#isWhole = false;
    this.map.setZoom(this.map.getZoom() + 0.75 * steps);
  }

  /** Fill the stage with a zone, or only bring it into view. */
  goTo(bounds, { closely = false } = {}) {
    if (!closely && this.map.getBounds().contains(bounds)) return;
    this.#isWhole = false;
    if (closely) this.map.fitBounds(bounds, { padding: [40, 40], maxZoom: 0.5, animate: false });
    else this.map.panTo(bounds.getCenter());
  }

  /** Bring a line into view, with no move sideways unless its start is out of sight. */
  bringLevelWith(bounds) {
    const view = this.map.getBounds();
    if (view.contains(bounds)) return;
    const showsStart = view.getWest() <= bounds.getWest() && bounds.getWest() < view.getCenter().lng;
    const x = showsStart ? view.getCenter().lng : bounds.getWest() + 0.45 * (view.getEast() - view.getWest());
    this.lookAt([bounds.getCenter().lat, x], this.map.getZoom());
  }

  lookAt(centre, zoom) {
    this.#isWhole = false;
    this.map.options.minZoom = Math.min(this.map.options.minZoom, zoom);
    this.map.setView(centre, zoom, { animate: false });
  }

  rotate() {
    this.turns = (this.turns + 1) % 4;
    this.#draw();
    this.fit();
    this.map.setView(this.map.getCenter(), this.map.getZoom(), { reset: true });
  }

  #present({ width, height }, source) {
    const isResized = width !== this.size?.width || height !== this.size?.height;
    [this.size, this.#source] = [{ width, height }, source];
    if (isResized || !source.size) this.fit();
    this.#draw();
  }

  #draw() {
    const { info, url } = this.#source;
    const { width, height } = this.size;
    const ring = (left, top, right, bottom) => [[top, left], [top, right], [bottom, right], [bottom, left]];
    this.#layers.clearLayers().addLayer(pictureLayer(info ? backdropUrl(info) : url, this.size, this));
    if (info) this.#layers.addLayer(tileLayer(info, this).on("tileerror", () => (this.#message.textContent = gettext("Parts of the image could not be loaded."))));
    // The margin lies over the zones, so that one that leaves the image is drawn clipped.
    const margin = { pane: "margin", className: "stage-margin", stroke: false, interactive: false, pmIgnore: true };
    this.#layers.addLayer(L.polygon([ring(-FAR, -FAR, FAR, FAR), ring(0, 0, width, height)], margin));
  }
}

/** Its tiles; else its plain picture, for which no permission to read across sites is needed. */
async function sourceOf({ service, url }) {
  const info = service && (await describe(service).catch(() => null));
  if (info) return { info, size: info };
  const size = url && (await naturalSize(url).catch(() => null));
  return size ? { url, size } : null;
}
