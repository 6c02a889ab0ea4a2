// Going from step to step without leaving the page. Each step keeps an address of its own.

import { settings } from "../desk/api.js";
import { fields as editors } from "../editor/index.js";
import { find, findAll } from "./elements.js";
import { saveAll } from "./pauses.js";
import { onRefresh } from "./store.js";

const pane = find(".work-pane");
const panels = findAll("[data-panel]", pane);
/** @type {((step: string) => unknown)[]} */
const openers = [];

export const currentStep = () => pane.dataset.step ?? "notice";

/** @param {(step: string) => unknown} open called each time that a step is shown */
export function onEachStep(open) {
  openers.push(open);
}

/**
 * @param {string} step
 * @param {() => unknown} open called each time that this step is shown
 */
export function onStep(step, open) {
  onEachStep((shown) => shown === step && open());
}

/**
 * @param {string} step
 * @param {() => unknown} draw called when the step is shown, and while it is, after each change
 */
export function keepDrawn(step, draw) {
  onStep(step, draw);
  onRefresh(() => currentStep() === step && draw());
}

/**
 * The step that an address names, if it is one of this dossier's.
 * @param {URL | Location | HTMLAnchorElement} url
 */
export function stepAt({ origin, pathname, hash }) {
  if (origin !== location.origin || !pathname.startsWith(settings.url)) return undefined;
  const named = pathname.slice(settings.url.length).replace(/\/$/, "") || "notice";
  const panel = targetOf(hash)?.closest("[data-panel]") ?? panels.find((each) => each.dataset.panel === named);
  return panel?.getAttribute("data-panel") ?? undefined;
}

/** @param {string} hash */
function targetOf(hash) {
  return document.getElementById(hash.slice(1));
}

/**
 * @param {string} step
 * @param {string} hash
 */
export function addressOf(step, hash = "") {
  return `${settings.url}${step === "notice" ? "" : `${step}/`}${hash}`;
}

/** @param {string} step */
export async function showStep(step) {
  document.body.classList.remove("is-ready");
  pane.dataset.step = step;
  for (const panel of panels) panel.hidden = panel.dataset.panel !== step;
  markCurrentStep();
  await saveAll(); // a step works on what the others have saved
  for (const open of openers) await open(step); // with those that a step's scripts add as they load
  if (step !== currentStep()) return;
  reveal(targetOf(location.hash));
  document.body.classList.add("is-ready");
}

export function markCurrentStep() {
  const step = currentStep() === "alignment" ? "translation" : currentStep();
  for (const link of findAll("#steps a")) link.ariaCurrent = link.dataset.step === step ? "step" : null;
}

/**
 * Show a field that a link names, though it is folded away or its control is behind an editor.
 * @param {HTMLElement | null} target
 */
function reveal(target) {
  const field = target?.closest(".field, .rows-of");
  for (const each of findAll(".is-target")) each.classList.remove("is-target");
  if (!target || !field) return target?.scrollIntoView({ block: "nearest" });
  field.closest("details")?.setAttribute("open", "");
  field.classList.add("is-target");
  field.scrollIntoView({ block: "center" });
  const editor = editors.get(target.getAttribute("name"));
  if (editor) editor.ready.then(() => editor.editor.focus());
  else findAll("[type=text], [type=number], .select2-selection--single, .select2-search__field", field)[0]?.focus();
}

addEventListener("popstate", () => showStep(stepAt(location) ?? "notice"));
