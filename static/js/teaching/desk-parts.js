// The speech parts on the student's desk: a list of types and words, kept as JSON in one field.

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {HTMLTextAreaElement} field @param {HTMLTextAreaElement[]} lines of the student's transcription */
export function setUpParts(field, lines) {
  const list = byId("part-list");
  const source = byId("given-text") ?? byId("own-text");
  const template = /** @type {HTMLTemplateElement} */ (byId("part-row"));
  const label = byId("add-part").textContent;
  let selected = "";

  /** @param {Element} row */
  const controlsOf = (row) => /** @type {[HTMLSelectElement, HTMLTextAreaElement, HTMLButtonElement]} */ (/** @type {unknown} */ ([...row.children]));
  const store = () => {
    field.value = JSON.stringify([...list.children].map((row) => controlsOf(row).slice(0, 2).map((each) => each.value)));
    field.dispatchEvent(new Event("input"));
  };
  /** @param {string[]} pair its type and its words */
  const add = (pair) => {
    const row = /** @type {HTMLElement} */ (template.content.children[0].cloneNode(true));
    const [type, words, remove] = controlsOf(row);
    [type.value, words.value] = pair;
    remove.addEventListener("click", () => {
      row.remove();
      store();
      byId("add-part").focus();
    });
    list.append(row);
    return type;
  };
  const load = () => {
    list.replaceChildren();
    JSON.parse(field.value || "[]").forEach(add);
  };
  const showOwnText = () => {
    const text = lines.map((line) => line.value.trim()).filter(Boolean).join("\n");
    source.textContent = text.replace(/(\p{L})-\n-?/gu, "$1").replaceAll("\n", " "); // a word cut at a line's end is joined
  };

  document.addEventListener("selectionchange", () => {
    const selection = getSelection();
    selected = selection && source.contains(selection.anchorNode) && source.contains(selection.focusNode) ? selection.toString().trim() : "";
    byId("add-part").textContent = selected ? gettext("Add the selected words as a part") : label;
  });
  byId("add-part").addEventListener("pointerdown", (event) => event.preventDefault()); // keeps the selection
  byId("add-part").addEventListener("click", () => {
    add(["", selected.replace(/\s+/g, " ")]).focus();
    getSelection()?.removeAllRanges();
    store();
  });
  list.addEventListener("input", store);
  field.addEventListener("replaced", load);
  for (const line of lines) line.addEventListener("input", showOwnText);
  if (lines.length) showOwnText();
  load();
}
