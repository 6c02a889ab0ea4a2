// The step at which speech parts are marked.

import { element } from "../dom.js";
import { showPartTexts } from "../workbench/part-texts.js";
import { sayFault } from "../workbench/status.js";
import { keepDrawn, onStep } from "../workbench/steps.js";
import { dossier, outbox, save } from "../workbench/store.js";
import { settings, write } from "./api.js";
import { markRow, wordsOf } from "./mark-list.js";
import { isPlaced, MarkedText } from "./marked-text.js";
import { offerSuggestions } from "./suggestions.js";

const byId = (id) => document.getElementById(id);
const types = Object.fromEntries(settings.types.map((type) => [type.code, type]));
const form = byId("part-form");
const fields = form.elements;

let current; // the part in the form
let deleted; // the last one, which can be brought back while the text is the same
let isMoving = false; // the selected words are for that part, not for a new one

const text = new MarkedText(byId("transcription"), {
  onSelect: selected,
  onPick: (id) => open(dossier.parts.find((part) => part.id === id)),
  onEnter: () => (isMoving ? form.requestSubmit() : fields.type.focus()),
});
const chosenWords = () => (!current || isMoving ? text.selection : null);

function reload() {
  const was = current;
  current = dossier.parts.find((part) => part.id === was?.id);
  if (was && (!current || outbox.isEmpty)) fields.type.value = current?.type ?? "";
  isMoving &&= Boolean(current);
  showPartTexts(current);
  draw();
}

function draw(...proposed) {
  const marks = dossier.parts.map((part) => ({ ...types[part.type], ...part, isCurrent: part.id === current?.id }));
  text.show(dossier.transcription, [...marks, ...proposed]);
  const rows = marks.map((mark, rank) =>
    markRow({
      ...mark,
      words: mark.passage?.text ?? wordsOf(mark.wording_html),
      state: mark.passage?.state ?? "none",
      onPick() {
        open(dossier.parts[rank]);
        fields.type.focus();
      },
    }),
  );
  byId("parts").replaceChildren(...rows);
  describe();
}

function selected() {
  if (text.selection && current && !isMoving) {
    fill(undefined);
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
  fields.save.textContent = current ? gettext("Put it on the selected words") : gettext("Mark these words");
  fields.save.hidden = Boolean(current) && !isMoving;
  fields.move.hidden = !fields.save.hidden;
  fields.delete.hidden = !current;
  fields.undelete.hidden = Boolean(current) || deleted?.plain !== dossier.transcription.plain;
}

/** Put a part in the form, or empty it. */
function open(part) {
  text.clear();
  fill(part);
  draw();
  text.reveal();
}

function fill(part) {
  current = part;
  isMoving = Boolean(part) && !isPlaced(part.passage);
  fields.type.value = part?.type ?? "";
  showPartTexts(part);
}

async function submit(event) {
  event.preventDefault();
  const [passage, type] = [chosenWords(), fields.type.value];
  if (!passage && (!current || isMoving)) return sayFault(gettext("Select some words first."));
  const saved = !passage ? current : await (current ? save("PATCH", `speech-parts/${current.id}/`, { passage }) : save("POST", "speech-parts/", { type, passage }));
  if (!saved || (text.selection && text.selection.start !== passage?.start)) return; // other words are being selected already
  open(undefined);
  text.focus(saved.passage);
}

function retype() {
  const [id, type] = [current?.id, fields.type.value];
  if (id && type) outbox.add(() => write("PATCH", `speech-parts/${id}/`, { type }));
  describe();
}

async function remove() {
  const part = current;
  if (!(await save("DELETE", `speech-parts/${current.id}/`))) return;
  deleted = { ...part, plain: dossier.transcription.plain };
  open(undefined);
  text.focus();
}

async function bringBack() {
  const { type, wording_html, note_html, passage } = deleted;
  if (!(await save("POST", "speech-parts/", { type, wording_html, note_html, passage: isPlaced(passage) ? passage : null }))) return;
  deleted = null;
  describe();
  text.focus();
}

function typeOptions() {
  const groups = Map.groupBy(settings.types, (type) => type.sectionLabel || gettext("Other"));
  const option = (type) => element("option", { value: type.code }, type.label);
  return [...groups].map(([label, members]) => element("optgroup", { label }, ...members.map(option)));
}

fields.type.append(element("option", { value: "" }, "—"), ...typeOptions());
fields.type.addEventListener("change", retype);
fields.type.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  form.requestSubmit();
});
form.addEventListener("submit", submit);
fields.move.addEventListener("click", () => {
  isMoving = true;
  text.focus(isPlaced(current.passage) && { end: current.passage.start });
  describe();
});
fields.delete.addEventListener("click", remove);
fields.undelete.addEventListener("click", bringBack);
form.closest(".panel").addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  open(undefined);
  text.focus();
});

offerSuggestions({
  types,
  onShow({ type, passage }) {
    draw({ ...types[type], id: "proposed", label: `${types[type].label} ?`, passage, isCurrent: true });
    text.reveal();
  },
});

keepDrawn("parts", reload);
onStep("parts", () => location.hash.startsWith("#part-") && open(dossier.parts.find((part) => location.hash === `#part-${part.id}`)));
