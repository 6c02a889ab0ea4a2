// The comments page: selected words, or a field's button, say what the next comment is about.

import { MarkedText } from "../desk/marked-text.js";
import { pageData } from "../dom.js";
import { keep, keptUnder } from "./kept.js";

/** @typedef {{ html: string, plain: string, marks: { id: number }[] }} Text */

const form = /** @type {HTMLFormElement} */ (document.getElementById("comment-form"));
const quote = /** @type {HTMLElement} */ (document.getElementById("comment-words"));
/** @type {Record<string, Text>} */
const texts = pageData("review-texts");
/** @type {Map<string, MarkedText>} */
const panes = new Map();

/**
 * @param {string} field
 * @param {{ start: number, text: string } | null} passage
 */
function aim(field, passage) {
  form.field.value = field;
  form.words.value = passage?.text ?? "";
  form.start.value = passage?.start ?? "";
  for (const [name, pane] of panes) if (name !== field || !passage) pane.clear();
  describe();
  form.dispatchEvent(new Event("input"));
}

function describe() {
  quote.textContent = form.words.value;
  quote.hidden = !form.words.value;
}

/** Light the words of the comment that the address names. */
function showCurrent() {
  const thread = document.getElementById(location.hash.slice(1));
  thread?.closest("details")?.setAttribute("open", "");
  for (const [name, pane] of panes) {
    const marks = texts[name].marks.map((mark) => ({ ...mark, isCurrent: `comment-${mark.id}` === thread?.id }));
    pane.show(texts[name], marks);
    pane.reveal();
  }
  if (thread?.matches(".thread")) thread.scrollIntoView({ block: "nearest" });
}

for (const root of document.querySelectorAll("div")) {
  const name = root.dataset.text;
  if (!name) continue;
  root.ariaLabel = root.dataset.name ?? "";
  const pane = new MarkedText(root, {
    onSelect: () => aim(name, pane.selection),
    onPick: (/** @type {number} */ id) => location.replace(`#comment-${id}`),
    onEnter: () => form.body.focus(),
  });
  panes.set(name, pane);
}

for (const button of document.querySelectorAll("button")) {
  const name = button.dataset.about;
  if (!name) continue;
  button.hidden = false;
  button.addEventListener("click", () => {
    aim(name, panes.get(name)?.selection ?? null);
    form.body.focus();
  });
}

// Sending one form reloads the page, which must not lose what is typed in the others.
for (const each of document.querySelectorAll("form")) {
  if (!(each.body instanceof HTMLTextAreaElement)) continue;
  const key = `adele-comment:${form.dataset.user}:${location.pathname}:${each.id}`;
  const controls = [each.body, each.field, each.words, each.start].filter(Boolean);
  const kept = keptUnder(`${key}:`)[0]?.[1];
  if (kept && !each.body.value) controls.forEach((control, rank) => (control.value = kept[rank]));
  const store = () => keep(`${key}:`, each.body.value.trim() && controls.map((control) => control.value));
  each.addEventListener("input", store);
  each.addEventListener("submit", () => keep(`${key}:`, null));
}

addEventListener("hashchange", showCurrent);
form.field.addEventListener("change", () => aim(form.field.value, null));
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") aim(form.field.value, null);
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target instanceof HTMLTextAreaElement) event.target.form?.requestSubmit();
});

describe();
showCurrent();
document.body.classList.add("is-ready");
