// Name the parts: label the act's formulas, then find them in its transcription.

import { MarkedText } from "../desk/marked-text.js";
import { element, pageData } from "../dom.js";
import { keepAttempt, keptAttempt } from "./attempt.js";
import { remember } from "./progress.js";
import { showResult } from "./result.js";

const ENOUGH = 0.75; // of what the two passages cover together
const exercise = pageData("exercise-data");
const byId = (id) => document.getElementById(id);
const form = byId("naming");
const { type, go } = form.elements;
const labelOf = (code) => [...type.options].find((option) => option.value === code).text;
const act = new MarkedText(byId("act"), { onSelect() {}, onEnter: () => form.requestSubmit() });
const placed = exercise.parts.filter((part) => part.passage);

let isFinding, parts, rows, isMarked, found;

const signature = exercise.parts.map((part) => part.id + part.type).join();

function start(finding, done = []) {
  rows = done.map((row) => ({ ...row, part: exercise.parts.find((part) => part.id === row.part.id) }));
  [isFinding, parts, found] = [finding, finding ? placed : exercise.parts, finding ? rows.map((row) => row.part) : []];
  keepAttempt(signature, { isFinding, rows });
  byId("act").hidden = !isFinding;
  byId("wording").hidden = type.hidden = type.disabled = isFinding;
  if (rows.length < parts.length) show();
  else finish();
}

function show() {
  const part = parts[rows.length];
  [isMarked, type.value, go.textContent] = [false, "", gettext("Check")];
  byId("step").textContent = `${rows.length + 1} / ${parts.length}`;
  byId("prompt").textContent = isFinding ? interpolate(gettext("Select the words of this part: %s"), [labelOf(part.type)]) : gettext("Which part of the act is this?");
  byId("wording").innerHTML = part.wording; // made by the server from the element table
  byId("feedback").replaceChildren();
  if (!isFinding) return type.focus({ preventScroll: true });
  act.clear();
  drawFound();
  act.focus(found.at(-1)?.passage);
}

function drawFound(current) {
  act.show(exercise.text, found.map((part) => ({ ...part, label: labelOf(part.type), isCurrent: part === current })));
}

function agreement(one, other) {
  return (Math.min(one.end, other.end) - Math.max(one.start, other.start)) / (Math.max(one.end, other.end) - Math.min(one.start, other.start));
}

function markFinding() {
  // An act may have several parts of one type: any that is still to find will do.
  const left = parts.filter((part) => part.type === parts[rows.length].type && !found.includes(part));
  const chosen = act.selection;
  const hit = chosen && left.find((part) => agreement(part.passage, chosen) >= ENOUGH);
  const near = chosen && left.find((part) => agreement(part.passage, chosen) > 0);
  const part = hit || near || left[0];
  found.push(part);
  act.clear();
  drawFound(part);
  act.reveal();
  return { part, label: labelOf(part.type), given: chosen?.text ?? "", expected: part.passage.text, isRight: Boolean(hit), isNear: Boolean(near) };
}

function markNaming() {
  const part = parts[rows.length];
  return { part, label: labelOf(part.type), given: labelOf(type.value), expected: byId("wording").textContent, isRight: part.rightTypes.includes(type.value) };
}

async function check() {
  if (isFinding && !act.selection) return byId("feedback").replaceChildren(element("p", { className: "doubt" }, gettext("Select some words first.")));
  const row = isFinding ? markFinding() : markNaming();
  rows.push(row);
  keepAttempt(signature, { isFinding, rows });
  [isMarked, go.textContent] = [true, gettext("Next")];
  go.focus({ preventScroll: true });
  const missed = row.isNear ? gettext("The right place, but not the right bounds. Its words are now lit in the text.") : gettext("No. Its words are now lit in the text.");
  const wrong = isFinding ? missed : `${gettext("No. The answer:")} ${row.label}`;
  const verdict = element("p", { className: `verdict is-${row.isRight ? "right" : "misread"}` }, row.isRight ? `${gettext("Right:")} ${row.label}` : wrong);
  const lesson = element("div", { className: "lesson" });
  byId("feedback").replaceChildren(verdict, lesson);
  lesson.innerHTML = await fetch(`${row.part.id}/`).then((response) => (response.ok ? response.text() : "")).catch(() => "");
}

function finish() {
  const score = `${rows.filter((row) => row.isRight).length} / ${rows.length}`;
  remember(`${exercise.number}:parts${isFinding ? ":harder" : ""}`, score);
  const harder = !isFinding && placed.length ? [[gettext("Harder: find them in the text"), () => start(true)]] : [];
  const easier = isFinding ? [[gettext("Easier: name them"), () => start(false)]] : [];
  showResult({ title: exercise.title, score, rows, actions: [...harder, [gettext("Start again"), () => start(isFinding)], ...easier] });
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!isMarked) check();
  else if (rows.length < parts.length) show();
  else finish();
});
type.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  form.requestSubmit();
});

const kept = keptAttempt(signature);
start(kept?.isFinding ?? false, kept?.rows);
