// The page on which speech parts are marked.

import { element } from "../dom.js";
import { createEditor } from "../editor/editor.js";
import { read, saver, settings } from "./api.js";
import { markRow, wordsOf } from "./mark-list.js";
import { isPlaced, MarkedText } from "./marked-text.js";
import { sayFault } from "./status.js";
import { offerSuggestions } from "./suggestions.js";

const byId = (id) => document.getElementById(id);
const types = Object.fromEntries(settings.types.map((type) => [type.code, type]));
const form = byId("part-form");
const fields = form.elements;

let transcription, parts;
let current = null; // the part in the form, as it was when it was put there
let isMoving = false; // the selected words are for that part, not for a new one

const text = new MarkedText(byId("transcription"), {
  onSelect: selected,
  onPick: (id) => open(parts.find((part) => part.id === id)),
  onEnter: () => fields.type.focus(),
});
const [note, wording] = await Promise.all([
  createEditor(byId("part-note"), { kind: "C", shape: "LINE", html: "", label: gettext("Note") }),
  createEditor(byId("part-wording"), { kind: "T", shape: "LINE", html: "", label: gettext("Wording") }),
]);
const save = saver(reload);
const untouched = new Map([note, wording].map((editor) => [editor, ""]));
const isEdited = (editor) => editor.getContent() !== untouched.get(editor);
const chosenWords = () => (!current || isMoving ? text.selection : null);
const hasTyping = () => isEdited(note) || isEdited(wording);

async function reload() {
  [transcription, parts] = await read("texts/transcription/", "speech-parts/");
  const stored = parts.find((part) => part.id === current?.id);
  current = stored ? { ...current, passage: stored.passage } : null;
  draw();
}

function draw(...proposed) {
  const marks = parts.map((part) => ({ ...types[part.type], ...part, isCurrent: part.id === current?.id }));
  text.show(transcription, [...marks, ...proposed]);
  const rows = marks.map((mark, rank) =>
    markRow({
      ...mark,
      words: mark.passage?.text ?? wordsOf(mark.wording_html),
      state: mark.passage?.state ?? "none",
      onPick: () => open(parts[rank]) && fields.type.focus({ preventScroll: true }),
    }),
  );
  byId("parts").replaceChildren(...rows);
  describe();
}

function selected() {
  if (text.selection && current && !isMoving && !hasTyping()) {
    fill(null);
    text.unpick();
  }
  describe();
}

function describe() {
  const type = types[fields.type.value];
  const ownWords = current && (current.passage?.text ?? wordsOf(current.wording_html));
  const titles = [gettext("New part"), gettext("Change this part"), gettext("Move this part to the selected words")];
  byId("part-title").textContent = titles[current ? 1 + isMoving : 0];
  byId("part-words").textContent = chosenWords()?.text ?? ownWords ?? gettext("Select some words first.");
  byId("part-definition").replaceChildren(type?.definition ?? "", " ", element("i", {}, type?.example ?? ""));
  fields.move.hidden = !current || isMoving;
  fields.new.hidden = fields.delete.hidden = byId("wording-pane").hidden = !current;
}

/** Put a part in the form, or empty it. False if the editor would rather keep what they typed. */
function open(part, { force = false } = {}) {
  if (!force && hasTyping() && !confirm(gettext("Discard what you have typed for this part?"))) return false;
  if (part || force) text.clear();
  fill(part);
  draw();
  text.reveal();
  return true;
}

function fill(part) {
  current = part;
  isMoving = Boolean(part) && !isPlaced(part.passage);
  fields.type.value = part?.type ?? "";
  note.resetContent(part?.note_html ?? "");
  wording.resetContent(part?.wording_html ?? "");
  for (const editor of untouched.keys()) untouched.set(editor, editor.getContent());
}

async function submit(event) {
  event.preventDefault();
  if (!current && !text.selection) return sayFault(gettext("Select some words first."));
  // Only what was changed is sent, so that someone else's change to the rest stays.
  const data = {
    ...(fields.type.value !== current?.type && { type: fields.type.value }),
    ...(isEdited(note) && { note_html: note.getContent() }),
    ...(isEdited(wording) && { wording_html: wording.getContent() }),
    ...(chosenWords() && { passage: chosenWords() }),
  };
  const saved = await (current ? save("PATCH", `speech-parts/${current.id}/`, data) : save("POST", "speech-parts/", data));
  if (!saved) return;
  open(null, { force: true });
  text.focus(saved.passage);
}

async function remove() {
  if (!(await save("DELETE", `speech-parts/${current.id}/`))) return;
  open(null, { force: true });
  text.focus();
}

function typeOptions() {
  const groups = Map.groupBy(settings.types, (type) => type.sectionLabel || gettext("Other"));
  const option = (type) => element("option", { value: type.code }, type.label);
  return [...groups].map(([label, members]) => element("optgroup", { label }, ...members.map(option)));
}

fields.type.append(element("option", { value: "" }, "—"), ...typeOptions());
fields.type.addEventListener("change", describe);
fields.type.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  form.requestSubmit();
});
form.addEventListener("submit", submit);
fields.new.addEventListener("click", () => open(null) && text.focus());
fields.move.addEventListener("click", () => {
  isMoving = true;
  text.focus(isPlaced(current.passage) && { end: current.passage.start });
  describe();
});
fields.delete.addEventListener("click", remove);
document.addEventListener("keydown", ({ key }) => key === "Escape" && !document.querySelector("dialog") && open(null));
addEventListener("beforeunload", (event) => hasTyping() && event.preventDefault());
for (const editor of [note, wording]) editor.addShortcut("meta+13", "", () => form.requestSubmit());

offerSuggestions({
  types,
  onShow({ type, passage }) {
    draw({ ...types[type], id: "proposed", label: `${types[type].label} ?`, passage, isCurrent: true });
    text.reveal();
  },
  onAccept: ({ type, passage }) => save("POST", "speech-parts/", { type, passage }),
});

await reload();
open(parts.find((part) => location.hash === `#part-${part.id}`) ?? null);
document.body.classList.add("is-ready");
