// An image on the stage: IIIF tiles over one small picture of the whole.
//
// leaflet-iiif is not used: it cannot turn the image, and counts in units of its own.

import { element } from "../dom.js";

/** What `info.json` says. Throws if the server does not answer. */
export async function describe(service) {
  const response = await fetch(`${service}/info.json`, { signal: AbortSignal.timeout(12_000) });
  const info = await response.json();
  if (!(info.width > 0 && info.height > 0)) throw new Error("Not a IIIF image");
  const context = String(info["@context"] ?? info.profile);
  const tiles = info.tiles?.[0];
  const side = tiles?.width ?? info.tile_width ?? 512;
  const whole = 2 ** Math.ceil(Math.log2(Math.max(info.width, info.height, side) / side));
  return {
    service,
    width: info.width,
    height: info.height,
    side,
    largestFactor: Math.min(whole, Math.max(...(tiles?.scaleFactors ?? [whole]))),
    isVersion3: context.includes("image/3"),
    quality: context.includes("image-api") || context.includes("image/1") ? "native" : "default",
  };
}

function tileUrl({ service, width, height, side, isVersion3, quality }, column, row, factor) {
  const [x, y] = [column * side * factor, row * side * factor];
  const [w, h] = [Math.min(side * factor, width - x), Math.min(side * factor, height - y)];
  if (x < 0 || y < 0 || w <= 0 || h <= 0) return null;
  const region = w === width && h === height ? "full" : `${x},${y},${w},${h}`;
  const size = `${Math.ceil(w / factor)},${isVersion3 ? Math.ceil(h / factor) : ""}`;
  return { url: `${service}/${region}/${size}/0/${quality}.jpg`, across: w / factor / side, down: h / factor / side };
}

/** Each tile is drawn at half its size, so that script stays sharp between two levels. */
export function tileLayer(info, stage) {
  const Tiles = L.GridLayer.extend({
    createTile({ x, y, z }, done) {
      const factor = 2 ** -(z + 1);
      const centre = stage.unturn(L.point(x + 0.5, y + 0.5));
      const wanted = tileUrl(info, Math.floor(centre.x), Math.floor(centre.y), factor);
      const tile = element("div");
      if (!wanted) {
        setTimeout(done, 0, null, tile);
        return tile;
      }
      const image = element("img", { src: wanted.url, alt: "", referrerPolicy: "no-referrer" });
      image.onload = () => done(null, tile);
      image.onerror = (error) => done(error, tile);
      Object.assign(image.style, { width: `${100 * wanted.across}%`, height: `${100 * wanted.down}%` });
      const turned = element("div", { className: "stage-tile" }, image);
      turned.style.rotate = `${90 * stage.turns}deg`;
      tile.append(turned);
      return tile;
    },
  });
  const minNativeZoom = -1 - Math.log2(info.largestFactor);
  return new Tiles({ tileSize: info.side / 2, minZoom: -20, minNativeZoom, maxNativeZoom: -1, pane: "tilePane" });
}

export function backdropUrl(info) {
  const fitsOneTile = info.side * info.largestFactor >= Math.max(info.width, info.height);
  return fitsOneTile ? tileUrl(info, 0, 0, info.largestFactor).url : null;
}

/** One picture, stretched over the page. */
export function pictureLayer(url, { width, height }, stage) {
  const svg = L.SVG.create("svg");
  const box = L.bounds([stage.turn(L.point(0, 0)), stage.turn(L.point(width, height))]);
  svg.setAttribute("viewBox", `${box.min.x} ${box.min.y} ${box.getSize().x} ${box.getSize().y}`);
  svg.setAttribute("preserveAspectRatio", "none");
  svg.setAttribute("aria-hidden", "true");
  const image = svg.appendChild(L.SVG.create("image"));
  const attributes = { width, height, preserveAspectRatio: "none", transform: `rotate(${90 * stage.turns})`, ...(url && { href: url }) };
  for (const [name, value] of Object.entries(attributes)) image.setAttribute(name, value);
  return L.svgOverlay(svg, [[0, 0], [height, width]], { pane: "picture", className: "stage-picture" });
}

export function naturalSize(url) {
  return new Promise((resolve, reject) => {
    const image = element("img", { referrerPolicy: "no-referrer", onerror: reject });
    image.onload = () => resolve({ width: image.naturalWidth, height: image.naturalHeight });
    image.src = url;
  });
}
