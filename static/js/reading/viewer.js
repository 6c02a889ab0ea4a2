// The facsimile on a dossier's page: its pages, line zones and annotations, tied to the text.

import { element, pageData } from "../dom.js";
import { wireControls } from "../viewer/controls.js";
import { boundsOf, largestFirst, layerOf } from "../viewer/shapes.js";
import { Stage } from "../viewer/stage.js";
import { light, marksAt, wordsOf } from "./marks.js";

const pages = pageData("pages");
const root = document.getElementById("facsimile");
const [caption, credit, chooser] = [".viewer-reading", ".viewer-credit", "[name=page]"].map((each) => root.querySelector(each));
const zones = new Map(pages.flatMap((page) => page.zones.map((zone) => [zone.name, { ...zone, page }])));

root.classList.add("is-viewer");
const stage = new Stage(root.querySelector(".viewer-stage"));
const groups = { line: L.layerGroup(), annotation: L.layerGroup() };
const layers = new Map();
let shown, pinned, pointed;

function show(page) {
  if (page === shown) return;
  [shown, pinned] = [page, undefined];
  chooser.value = page.name;
  credit.textContent = page.credit;
  layers.clear();
  for (const [kind, group] of Object.entries(groups)) {
    group.clearLayers();
    root.querySelector(`[data-zones=${kind}]`).hidden = !page.zones.some((zone) => zone.kind === kind);
  }
  largestFirst(page.zones).forEach(draw);
  point();
  return stage.show(page);
}

function draw(zone) {
  const layer = layerOf(zone, { className: `zone is-${zone.kind}`, bubblingMouseEvents: false }).addTo(groups[zone.kind]);
  layer.on({ mouseover: () => point(zone.name), mouseout: () => pointed === zone.name && point(pinned), click: () => pin(zone.name) });
  layers.set(zone.name, layer);
}

/** Show a zone's text, and light it and its words. */
function point(name) {
  const zone = zones.get((pointed = name));
  for (const [each, layer] of layers) layer.getElement()?.classList.toggle("is-lit", each === name);
  light("is-lit", zone ? [name] : []);
  const words = element("span", { lang: zone?.kind === "line" ? root.dataset.language : "fr" });
  words.innerHTML = zone?.html ?? ""; // made by the server from the element table
  caption.replaceChildren(words);
}

function pin(name) {
  pinned = name;
  point(name);
  history.replaceState(null, "", name ? `#${name}` : location.pathname + location.search);
  if (name && !document.fullscreenElement) wordsOf(name)[0]?.scrollIntoView({ block: "nearest", behavior: "smooth" });
}

async function open(name) {
  const zone = zones.get(name);
  const page = zone?.page ?? pages.find((each) => each.name === name);
  if (!page) return;
  root.dispatchEvent(new Event("wanted", { bubbles: true }));
  await show(page);
  if (!zone) return stage.fit();
  toggle(root.querySelector(`[data-zones=${zone.kind}]`), true);
  pinned = name;
  point(name);
  stage.goTo(boundsOf(zone), { closely: true });
  wordsOf(name)[0]?.scrollIntoView({ block: "nearest" });
}

function toggle(button, isOn) {
  button.ariaPressed = isOn;
  groups[button.dataset.zones][isOn ? "addTo" : "removeFrom"](stage.map);
}

wireControls(root, stage);
stage.map.on("click", () => pin());
chooser.addEventListener("change", () => show(pages.find((page) => page.name === chooser.value)));
for (const button of root.querySelectorAll("[data-zones]")) {
  toggle(button, true);
  button.addEventListener("click", () => toggle(button, button.ariaPressed !== "true"));
}

const texts = document.getElementById("texts");
const zoneAt = (target) => marksAt(target, "zone")[0] ?? target.closest("a[href^='#zone-']")?.hash.slice(1);
for (const type of ["pointerover", "focusin"]) {
  texts.addEventListener(type, ({ target }) => point(zones.get(zoneAt(target))?.page === shown ? zoneAt(target) : pinned));
}
texts.addEventListener("click", async (event) => {
  const link = event.target.closest("a[href^='#zone-'], a[href^='#page-']");
  const zone = !event.target.closest("a") && getSelection().isCollapsed && zones.get(zoneAt(event.target));
  if (link) {
    event.preventDefault(); // the viewer stays in view, so the reader keeps their place
    history.replaceState(null, "", link.hash);
    open(link.hash.slice(1));
  } else if (zone) {
    await show(zone.page);
    pin(zone.name);
    stage.goTo(boundsOf(zone));
  }
});
addEventListener("hashchange", () => open(location.hash.slice(1)));

const named = location.hash.slice(1);
if (zones.has(named) || pages.some((page) => page.name === named)) open(named);
else show(pages.find((page) => page.url) ?? pages[0]);
