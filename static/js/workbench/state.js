// What the server draws and a save may outdate: the title, the state, the progress, the last step.

import { reach, settings } from "../desk/api.js";
import { settings as editorSettings } from "../editor/settings.js";
import { find, findAll, fromServer } from "./elements.js";
import { currentStep, markCurrentStep } from "./steps.js";

/** @type {Record<string, number>} */
const requests = {};

/**
 * Null if it fails, or if it has been asked for again since.
 * @param {string} route
 */
async function fetchPart(route) {
  const request = (requests[route] = (requests[route] ?? 0) + 1);
  const response = await reach(`${settings.url}${route}/`).catch(() => null);
  const html = response?.ok && !response.redirected && (await response.text());
  return html && request === requests[route] ? fromServer(html) : null;
}

export async function refreshState() {
  if (currentStep() === "changes") refreshPublication();
  const fresh = await fetchPart("state");
  if (!fresh) return;
  Object.assign(editorSettings.choices, JSON.parse(find("#editor-choices", fresh).textContent ?? ""));
  for (const selector of ["#dossier-title", "#state-bar", "#steps"]) update(find(selector), find(selector, fresh));
  markCurrentStep();
}

/**
 * Change only what differs, so that a link keeps the focus, and a click that has begun lands.
 * @param {Element} shown
 * @param {Element} fresh
 */
function update(shown, fresh) {
  if (shown.isEqualNode(fresh) || shown.matches(".is-waiting")) return;
  const [old, now] = [[...shown.childNodes], [...fresh.childNodes]];
  for (const name of shown.getAttributeNames()) if (!fresh.hasAttribute(name)) shown.removeAttribute(name);
  for (const { name, value } of fresh.attributes) shown.setAttribute(name, value);
  if (old.map((node) => node.nodeName).join() !== now.map((node) => node.nodeName).join()) return shown.replaceChildren(...now);
  old.forEach((node, rank) => {
    if (node instanceof Element) update(node, /** @type {Element} */ (now[rank]));
    else node.nodeValue = now[rank].nodeValue;
  });
}

/** What is typed for the decision stays. */
export async function refreshPublication() {
  const panel = find("[data-panel=changes]");
  const fresh = await fetchPart("decision");
  const seen = (/** @type {ParentNode} */ root) => findAll("[name=seen]", root)[0]?.getAttribute("value");
  if (!fresh || seen(fresh) === seen(panel)) return;
  const [typed, blank] = [panel, fresh].map((root) => root.querySelector("textarea"));
  if (typed && blank) blank.value = typed.value;
  panel.replaceChildren(fresh);
}
