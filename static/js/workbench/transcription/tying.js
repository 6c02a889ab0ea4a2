// Tying words to zones: while they are typed, one line at a time, or all at once.

import { wordsOf } from "../../desk/mark-list.js";
import { isPlaced } from "../../desk/marked-text.js";
import { find } from "../elements.js";
import { control, root } from "../facsimile/page.js";
import { goTo, lineZones, select, selected, zones } from "../facsimile/selection.js";
import { stepByKey } from "../facsimile/tools.js";
import { saveAll } from "../pauses.js";
import { sayFault } from "../status.js";
import { currentStep } from "../steps.js";
import { dossier, save } from "../store.js";
import { atCaret } from "./following.js";
import { storedPlace } from "./pairing.js";
import { caret, editor, group, letters, selectPassage } from "./text.js";

/** @typedef {import("../types.js").Passage} Passage */
/** @typedef {import("../types.js").Zone} Zone */

/** @type {HTMLInputElement} */
const lineByLine = find("#line-by-line");
const report = find("#tying");

/** The selected words, or else the caret's line, if it has no zone. */
function chosenWords() {
  const [text, range] = [letters(), editor.selection.getRng()];
  if (!text || !range.collapsed) return text?.passageOf(range);
  const { rank, further } = storedPlace(caret(), dossier.transcription.lines);
  const line = further ? null : dossier.transcription.lines[rank];
  const isTaken = (/** @type {Zone} */ { passage }) => line && passage && isPlaced(passage) && passage.start < line.end && line.start < passage.end;
  return lineZones().some(isTaken) ? null : line;
}

/** Then go on to the next zone and the next words. */
async function tieOne() {
  await saveAll();
  const lines = lineZones();
  const paired = atCaret()?.zone;
  const zone = selected?.kind === "line" ? selected : paired && !paired.passage ? paired : lines.find((each) => !each.passage);
  if (!zone) return sayFault(gettext("Select a line’s zone first."));
  const passage = chosenWords();
  if (!passage) return sayFault(gettext("Select some words first, or put the caret in a line that has no zone."));
  zones.change(zone, { passage: { ...passage, state: "anchored" } });
  const next = lines[lines.indexOf(zone) + 1];
  goTo(next && !next.passage ? next : zone);
  if (next && !next.passage) selectAfter(passage, next);
  else editor.selection.collapse(false);
}

/**
 * As many letters as a recognised reading has, or else the rest of the written line.
 * @param {Passage} passage
 * @param {Zone} zone
 */
function selectAfter({ end }, zone) {
  const line = dossier.transcription.lines.find((each) => each.end > end);
  if (!line) return editor.selection.collapse(false);
  const start = Math.max(line.start, end);
  const rest = [...line.text].slice(start - line.start).join("");
  const count = wordsOf(zone.html).match(/[^\s-]/gu)?.length;
  const words = (start > line.start && count && rest.match(new RegExp(`^(\\s*\\S){1,${count}}\\S*`, "u"))?.[0]) || rest;
  selectPassage({ start, end: start + [...words].length });
}

export async function tieAll({ showsParting = true } = {}) {
  await saveAll();
  if (group.isEdited) return; // the status says why
  const readings = new Map(lineZones().map((zone) => [zone, zone.html]));
  const answer = await save("POST", "zones/tie-all/");
  if (!answer) return;
  const [ids, parting] = [answer.zones, showsParting ? answer.parting : null];
  const tied = lineZones().filter(({ id }) => ids.includes(id));
  if (tied.length) zones.undoBy({ change: tied.map((zone) => [zone, { passage: null, html: readings.get(zone) ?? "" }]) });
  const done = interpolate(ngettext("%s line tied.", "%s lines tied.", ids.length), [ids.length]);
  report.textContent = parting ? `${done} ${partingWords(parting)}` : done;
  report.classList.toggle("is-doubtful", Boolean(parting));
  if (parting?.line) selectPassage(parting.line);
  if (parting) goTo(lineZones().find(({ id }) => id === parting.zone));
}

/** @param {{ lines: number, zones: number, line: Passage | null, zone: number | null }} parting */
function partingWords({ lines, zones: count, line, zone }) {
  const counts = interpolate(gettext("Lines to tie: %s; zones: %s."), [lines, count]);
  if (!line) return `${counts} ${gettext("The selected zone has no line.")}`;
  return `${counts} ${zone ? gettext("They seem to part at the selected line and zone.") : gettext("The selected line has no zone.")}`;
}

/** @param {KeyboardEvent} event */
function tieByKey(event) {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || currentStep() !== "facsimile") return;
  event.preventDefault();
  tieOne();
}

// Pasted lines are not tied as they come: nobody has seen them against their zones.
let holdsPasted = false;
editor.on("paste drop", () => {
  holdsPasted = true;
  group.flags.delete("_ties");
}, true);
editor.on("beforeinput", (/** @type {InputEvent} */ { inputType }) => {
  if (!/^insert(Text|CompositionText|Paragraph|LineBreak)$/.test(inputType)) return;
  holdsPasted &&= group.isEdited;
  if (lineByLine.checked && !holdsPasted) group.flags.add("_ties");
  if (selected && !selected.passage) select(null); // the image follows the typing again
  report.textContent = "";
});
editor.on("keydown", (/** @type {KeyboardEvent} */ { key }) => void (key === "Backspace" && lineByLine.checked && !holdsPasted && group.flags.add("_ties")), true);
editor.on("keyup", (/** @type {KeyboardEvent} */ { key }) => void (key === "Enter" && group.saveNow()));
editor.on("keydown", (/** @type {KeyboardEvent} */ event) => void [tieByKey(event), stepByKey(event)], true);
lineByLine.addEventListener("change", () => group.flags.delete("_ties"));
root.addEventListener("keydown", tieByKey);
control("link").addEventListener("click", tieOne);
find("#tie-all").addEventListener("click", () => tieAll());
