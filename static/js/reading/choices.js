// Remembers how the reader likes a text shown, from one dossier to the next. The URL has the last word.

import { keep, keptUnder } from "../admin/kept.js";

const KEY = "adele-reading:";
const form = document.querySelector(".options");
const inputs = [...(form?.querySelectorAll("input") ?? [])];
const asked = new URLSearchParams(location.search);
const notes = inputs.find((input) => input.name === "notes");

function recall() {
  // A link to some words must show them, whichever text the reader usually hides.
  const leadsToWords = location.hash || asked.has("q") || asked.has("words");
  for (const [key, value] of keptUnder(KEY)) {
    for (const input of inputs.filter(({ name }) => KEY + name === key && !asked.has(name))) {
      if (input.type === "checkbox" || !leadsToWords) input.checked = input.value === value;
    }
  }
}

function showTheNoteSought() {
  const target = document.getElementById(location.hash.slice(1));
  if (!notes || notes.checked || !target?.closest("#text-notes, #text .note-call")) return;
  notes.checked = true;
  target.scrollIntoView();
}

recall();
showTheNoteSought();
if (notes && !asked.has("notes") && document.querySelector("#text-notes mark")) notes.checked = true;
addEventListener("hashchange", showTheNoteSought);
for (const input of inputs) {
  input.addEventListener("change", () => keep(KEY + input.name, input.checked ? input.value : "hidden"));
}
