// One line of the facsimile, whole. Where it would be too small, it is wrapped in several strips.

import { button, element } from "../dom.js";

/** @typedef {{ shape: string, coordinates: number[], height: number, box: number[], image: string, imageBox: number[] }} Line */

// Heights of a strip before any zoom, in CSS pixels.
const LEAST_HEIGHT = 52;
const MOST_HEIGHT = 190;
const MOST_STRIPS = 3;
const MOST_ZOOM = 4;
let maskCount = 0;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Element[]} children */
function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Line} line */
function pathOf({ shape, coordinates: [x, y, ...rest] }) {
  if (shape === "polygon") return `M${[x, y, ...rest].join(" ")}z`;
  if (shape === "rectangle") return `M${x} ${y}H${rest[0]}V${rest[1]}H${x}z`;
  const arcs = [1, -1].map((sign) => `a${rest[0]} ${rest[0]} 0 1 0 ${sign * 2 * rest[0]} 0`);
  return `M${x - rest[0]} ${y}${arcs.join("")}z`;
}

/** A stretch of the line. Its neighbours fade, well clear of its own strokes. @param {Line} line @param {number} left @param {number} width */
function strip(line, left, width) {
  const [, top, , height] = line.box;
  const id = `line-mask-${++maskCount}`;
  const area = { x: left, y: top, width, height };
  const [x, y, imageWidth, imageHeight] = line.imageBox;
  return svg(
    "svg",
    { viewBox: Object.values(area).join(" "), "aria-hidden": "true" },
    svg("filter", { id: `${id}-soft`, filterUnits: "userSpaceOnUse", ...area }, svg("feGaussianBlur", { stdDeviation: line.height / 8 })),
    svg(
      "mask",
      { id },
      svg("rect", { ...area, fill: "white" }),
      svg("path", { d: pathOf(line), stroke: "black", "stroke-width": line.height * 0.8, "stroke-linejoin": "round", filter: `url(#${id}-soft)` }),
    ),
    svg("image", { href: line.image, x, y, width: imageWidth, height: imageHeight, preserveAspectRatio: "none" }),
    svg("rect", { ...area, class: "veil", mask: `url(#${id})` }),
  );
}

export class LinePicture {
  /** @type {Line | undefined} */
  #line;
  #zoom = 0;
  #width = 0;
  #strips = element("div", { className: "strips" });

  /** @param {HTMLElement} root */
  constructor(root) {
    /** @param {string} sign @param {string} label @param {number} step */
    const zoomButton = (sign, label, step) => button(sign, () => this.#zoomBy(step), { className: "zoom", title: label, "aria-label": label, onpointerdown: () => false });
    root.append(this.#strips, zoomButton("−", gettext("Zoom out"), -1), zoomButton("+", gettext("Zoom in"), 1));
    new ResizeObserver(() => root.clientWidth !== this.#width && requestAnimationFrame(() => this.#draw())).observe(root);
  }

  /** @param {Line} line */
  show(line) {
    this.#line = line;
    this.#draw();
  }

  /** @param {number} step */
  #zoomBy(step) {
    this.#zoom = Math.min(Math.max(this.#zoom + step, 0), MOST_ZOOM);
    this.#draw();
  }

  #draw() {
    const line = this.#line;
    const room = (this.#width = this.#strips.parentElement.clientWidth);
    if (!line || !room) return;
    const [left, , width, height] = line.box;
    const fitting = Math.min(room / width, MOST_HEIGHT / height);
    const count = Math.min(Math.ceil(((LEAST_HEIGHT / height) * width) / room), MOST_STRIPS);
    const scale = (count > 1 ? (room * count) / width : fitting) * 1.5 ** this.#zoom;
    const strips = Math.ceil((scale * width) / room - 0.01);
    const overlap = strips > 1 ? line.height : 0; // so that no letter is only seen cut in two
    const each = (width - overlap) / strips;
    const pictures = Array.from({ length: strips }, (_, rank) => strip(line, left + rank * each, each + overlap));
    if (strips === 1) pictures[0].style.maxWidth = `${scale * width}px`;
    this.#strips.replaceChildren(...pictures);
  }
}
