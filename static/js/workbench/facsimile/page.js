// The page that is shown, which keeps its zoom and its place; and adding pages.

import { settings, write } from "../../desk/api.js";
import { editPage, upload } from "../../desk/facsimile/pages.js";
import { element } from "../../dom.js";
import { wireControls } from "../../viewer/controls.js";
import { Stage } from "../../viewer/stage.js";
import { find } from "../elements.js";
import { dossier, onRefresh, outbox, refresh } from "../store.js";

/** @typedef {import("../types.js").Page} Page */

export const root = find("#facsimile-desk");
export const stage = new Stage(find("#stage"));
/** It sends `open` when another page is shown, and `rewritten` after an upload or a new image. */
export const events = new EventTarget();
/** @type {Page | null} */
export let page = null;

const KEY = `adele-view:${settings.key}`;
/** @type {{ page?: number, places: Record<number, { centre: object, zoom: number, turns: number } | undefined> }} */
const view = JSON.parse(sessionStorage.getItem(KEY) ?? '{"places": {}}');

/**
 * @template {Element} [T=HTMLButtonElement]
 * @param {string} name
 * @returns {T}
 */
export function control(name) {
  return find(`[name=${name}]`, root);
}

/** @param {number | undefined} id */
export async function openPage(id) {
  const [was, chosen] = [page, dossier.pages.find((each) => each.id === id) ?? dossier.pages[0] ?? null];
  const isSame = was?.id === chosen?.id && was?.url === chosen?.url;
  if (!isSame) notePlace();
  page = chosen;
  control("page").value = String(chosen?.id);
  if (was?.id !== chosen?.id) events.dispatchEvent(new Event("open"));
  if (isSame || !chosen) return;
  const shown = stage.show(chosen);
  returnToPlace(chosen);
  if (!(await shown) || !chosen.provisional) return;
  const { size } = stage;
  outbox.add(() => write("PATCH", `pages/${chosen.id}/`, size));
}

function notePlace() {
  if (!page) return;
  view.page = page.id;
  view.places[page.id] = stage.isWhole && !stage.turns ? undefined : { centre: stage.map.getCenter(), zoom: stage.map.getZoom(), turns: stage.turns };
  sessionStorage.setItem(KEY, JSON.stringify(view));
}

/** @param {Page} shown */
function returnToPlace(shown) {
  const place = view.places[shown.id];
  while (stage.turns !== (place?.turns ?? 0)) stage.rotate();
  if (place) stage.lookAt(place.centre, place.zoom);
}

function listPages() {
  const name = (/** @type {Page} */ each) => each.label || (each.kind === "plate" ? gettext("Plate") : gettext("Facsimile"));
  const options = dossier.pages.map((each, rank) => element("option", { value: each.id }, `${rank + 1}. ${name(each)}`));
  if (options.map((each) => each.outerHTML).join("") !== control("page").innerHTML) control("page").replaceChildren(...options);
  root.classList.toggle("has-no-page", !options.length);
  openPage(page?.id ?? view.page);
}

/** @param {Promise<any>} change gives the page to show next, if not this one */
async function afterChanging(change) {
  const wanted = await change;
  await outbox.add(refresh, { isQuiet: true });
  events.dispatchEvent(new Event("rewritten"));
  if (wanted) openPage(wanted.id);
}

/** @type {HTMLInputElement} */
const chooser = control("files");
chooser.addEventListener("change", () => {
  const files = [...(chooser.files ?? [])];
  chooser.value = "";
  afterChanging(upload(files, page, outbox));
});
document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (!files.length) return;
  event.preventDefault();
  afterChanging(upload(files, page, outbox));
});
control("page").addEventListener("change", () => openPage(Number(control("page").value)));
control("edit-page").addEventListener("click", () => afterChanging(editPage(page, outbox)));
addEventListener("pagehide", notePlace);
wireControls(root, stage);
onRefresh(listPages);
