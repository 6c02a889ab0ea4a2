// The workbench. The scripts of a step that few visits reach are loaded when it is first shown.

import { groups } from "./autosave.js";
import { find, findAll, fromServer } from "./elements.js";
import "./facsimile/index.js";
import "./leaving.js";
import { saveAll } from "./pauses.js";
import { refreshPublication, refreshState } from "./state.js";
import { say } from "./status.js";
import { addressOf, currentStep, keepDrawn, onStep, showStep } from "./steps.js";
import { dossier, onRefresh, outbox, refresh } from "./store.js";

async function saveNow() {
  if (await saveAll()) say(gettext("Saved."));
}

function followTexts() {
  for (const kind of /** @type {const} */ (["transcription", "translation"])) {
    if (dossier[kind].html !== groups[kind].storedHtml) groups[kind].takeStored();
  }
}

function showSourceText() {
  const source = find("#source-text");
  const { html } = dossier.transcription;
  if (source.innerHTML !== html) source.replaceChildren(fromServer(html));
}

onStep("facsimile", () => import("./transcription/index.js"));
keepDrawn("translation", showSourceText);
onStep("alignment", () => import("../desk/alignment.js"));
onStep("parts", () => import("../desk/parts.js"));
onStep("mending", () => import("../desk/mending.js"));
onStep("changes", refreshPublication);

document.addEventListener("save-asked", saveNow); // from an editor's frame
document.addEventListener("keydown", (event) => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  event.preventDefault();
  saveNow();
});
// A date that has its own reading keeps that field in view, even while it is being retyped.
for (const input of findAll("#id_date_override[value]")) input.classList.add("is-overridden");

history.replaceState(null, "", addressOf(currentStep(), location.hash)); // it also answers at earlier addresses
await outbox.add(refresh, { isQuiet: true });
onRefresh(followTexts);
onRefresh(refreshState);
followTexts();
const named = document.getElementById(location.hash.slice(1))?.closest("[data-panel]");
await showStep(named?.getAttribute("data-panel") ?? currentStep());
