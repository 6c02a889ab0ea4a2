// Marking a copy: comments on selected words, and the keys that turn to another copy.

const form = /** @type {HTMLFormElement} */ (document.getElementById("marking"));
const editor = /** @type {HTMLElement} */ (document.getElementById("remark"));
const quotation = /** @type {HTMLElement} */ (editor.querySelector("q"));
/** @type {HTMLTextAreaElement} */
const body = form.remark_body;
let hasChanges = false;

/** A comment that is half written goes along, to the words that are now chosen. @param {HTMLElement} row */
function openEditor(row, start = 0, words = "") {
  [form.remark_field.value, form.remark_start.value, form.remark_words.value] = [row.dataset.field, start, words];
  quotation.textContent = words;
  row.append(editor);
  editor.hidden = false;
  body.focus();
}

/** @param {HTMLElement} row @param {Element} text */
function commentOnSelection(row, text) {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || !text.contains(selection.anchorNode)) return;
  const chosen = selection.getRangeAt(0).cloneRange();
  if (!text.contains(chosen.startContainer)) chosen.setStart(text, 0);
  if (!text.contains(chosen.endContainer)) chosen.setEnd(text, text.childNodes.length);
  const before = new Range();
  before.setStart(text, 0);
  before.setEnd(chosen.startContainer, chosen.startOffset);
  openEditor(row, [...before.toString()].length, chosen.toString()); // the server counts code points
}

for (const row of /** @type {NodeListOf<HTMLElement>} */ (form.querySelectorAll(".row"))) {
  const text = /** @type {Element} */ (row.querySelector(".typed"));
  document.addEventListener("mouseup", () => commentOnSelection(row, text));
  row.querySelector("[data-comments]")?.addEventListener("click", () => {
    if (text.contains(getSelection()?.anchorNode ?? null) && !getSelection()?.isCollapsed) commentOnSelection(row, text);
    else openEditor(row);
  });
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
  if (event.key === "Escape" && isTyping) {
    /** @type {HTMLElement} */ (event.target).blur();
    editor.hidden ||= !body.value.trim();
  } else if (event.key === "Enter" && isTyping && (event.ctrlKey || event.metaKey)) {
    form.requestSubmit();
  } else if (!isTyping && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || event.repeat)) {
    [...form.querySelectorAll("button")].find((button) => button.getAttribute("aria-keyshortcuts") === event.key)?.click();
  }
});
form.addEventListener("input", () => (hasChanges = true));
form.addEventListener("submit", () => (hasChanges = false));
addEventListener("beforeunload", (event) => hasChanges && event.preventDefault());
