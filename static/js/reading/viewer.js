// The facsimile on a dossier's page: its pages, line zones and annotations, tied to the text.

import { element, pageData } from "../dom.js";
import { wireControls } from "../viewer/controls.js";
import { boundsOf, largestFirst, layerOf } from "../viewer/shapes.js";
import { Stage } from "../viewer/stage.js";
import { followReading } from "./following.js";
import { light, marksAt, wordsOf } from "./marks.js";
import { bringIntoView, fillPanel, isLow, letWheelScroll, shapePanel } from "./panel.js";

const pages = pageData("pages");
const root = document.getElementById("facsimile");
const [caption, credit, chooser] = [".viewer-reading", ".viewer-credit", "[name=page]"].map((each) => root.querySelector(each));
const zones = new Map(pages.flatMap((page) => page.zones.map((zone) => [zone.name, { ...zone, page }])));

root.classList.add("is-viewer");
const stage = new Stage(root.querySelector(".viewer-stage"));
stage.fillsWidth = true;
const group = L.layerGroup().addTo(stage.map);
const layers = new Map();
let shown, pinned, pointed;

function show(page) {
  if (page === shown) return;
  [shown, pinned] = [page, undefined];
  chooser.value = page.name;
  stage.turns = 0;
  credit.textContent = page.credit;
  layers.clear();
  group.clearLayers();
  for (const button of root.querySelectorAll("[data-zones]")) button.hidden = !page.zones.some((zone) => zone.kind === button.dataset.zones);
  largestFirst(page.zones).forEach(draw);
  point();
  root.style.setProperty("--shape", page.width / page.height);
  return stage.show(page);
}

function draw(zone) {
  const layer = layerOf(zone, { className: `zone is-${zone.kind}`, bubblingMouseEvents: false }).addTo(group);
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
  if (zone) caption.classList.toggle("is-on-top", isLow(stage, boundsOf(zone)));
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
  pinned = zone?.name;
  if (!zone) {
    point();
    return stage.fit();
  }
  if (zone.kind === "annotation") root.querySelector("[data-zones=annotation]").ariaPressed = true;
  scrollBy(0, Math.min(0, root.getBoundingClientRect().top)); // the foot of the page may have pushed the panel up
  stage.goTo(boundsOf(zone), { closely: true });
  fillPanel(stage);
  point(name); // the caption makes way for the zone, where it now is
  wordsOf(name)[0]?.scrollIntoView({ block: "nearest" });
}

async function follow(name) {
  const zone = zones.get(name);
  if (!zone || zones.get(pinned)?.kind === "annotation" || (shown !== zone.page && !shown.zones.some((each) => each.kind === "line"))) return;
  await show(zone.page);
  for (const [each, layer] of layers) layer.getElement()?.classList.toggle("is-followed", each === name);
  bringIntoView(stage, boundsOf(zone));
}

shapePanel(root, stage);
letWheelScroll(root);
followReading(follow);
wireControls(root, stage);
stage.map.on("click", () => pin());
chooser.addEventListener("change", () => show(pages.find((page) => page.name === chooser.value)));
for (const button of root.querySelectorAll("[data-zones]")) {
  button.addEventListener("click", () => (button.ariaPressed = button.ariaPressed !== "true"));
}

const texts = document.getElementById("texts");
const zoneAt = (target) => marksAt(target, "zone")[0] ?? target.closest("a[href^='#zone-']")?.hash.slice(1);
for (const type of ["pointerover", "focusin"]) {
  texts.addEventListener(type, ({ target }) => {
    const zone = zones.get(zoneAt(target));
    if (zone?.page === shown) follow(zone.name);
    point(zone?.page === shown ? zone.name : pinned);
  });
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
