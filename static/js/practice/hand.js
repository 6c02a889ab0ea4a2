// Read the hand: a line at a time, marked word by word.

import { element, pageData } from "../dom.js";
import { pictureOf } from "./line.js";
import { remember } from "./progress.js";
import { showResult } from "./result.js";

const exercise = pageData("exercise-data");
const byId = (id) => document.getElementById(id);
const { typed, go, hint, strict } = byId("reading").elements;
const lang = byId("exercise").dataset.language;
const HINTS = [gettext("Number of words"), gettext("First letters"), gettext("Letters on the page"), gettext("Answer")];
const VERDICTS = { misread: gettext("misread"), expansion: gettext("wrong expansion"), missing: gettext("missing") };

const marked = new Map(); // each line's last try
let queue, hintsShown, isMarked;

function start(lines) {
  queue = [...lines];
  show();
}

function show() {
  const [line] = queue;
  [hintsShown, isMarked, typed.value, typed.readOnly, hint.disabled] = [0, false, "", false, false];
  byId("step").textContent = interpolate(gettext("Line %s. Left to read: %s."), [line.rank, queue.length]);
  byId("line").replaceChildren(pictureOf(line));
  byId("line").scrollLeft = 0;
  if (byId("line").scrollWidth > byId("line").clientWidth) byId("step").append(" ", gettext("Slide it to see its end."));
  byId("feedback").replaceChildren();
  go.textContent = gettext("Check");
  typed.focus({ preventScroll: true });
}

function wordShown({ verdict, typed: given, pieces }) {
  const answer = pieces.map(([letters, differs]) => (differs ? element("mark", {}, letters) : letters));
  const remark = VERDICTS[verdict] && element("small", {}, given && element("s", { lang }, given), " ", VERDICTS[verdict]);
  return element("span", { className: `word is-${verdict}` }, element("span", { lang }, ...answer), remark);
}

async function check() {
  if (!typed.value.trim() && hintsShown < HINTS.length) {
    // Enter is also "Next": one press too many must not spend a line.
    byId("feedback").querySelector(".doubt")?.remove();
    return byId("feedback").append(element("p", { className: "doubt" }, gettext("Type what you can read, or ask for a hint.")));
  }
  const [line] = queue;
  const query = new URLSearchParams({ typed: typed.value, strict: Number(strict.checked) });
  const reply = await fetch(`lines/${line.id}/?${query}`).then((response) => response.json()).catch(() => null);
  if (line !== queue[0]) return;
  if (!reply) return byId("feedback").replaceChildren(element("p", { className: "doubt" }, gettext("The server did not answer. Your work is still on this page.")));
  // A line whose answer was shown earns nothing.
  const right = hintsShown < HINTS.length ? reply.words.filter((word) => word.verdict === "right").length : 0;
  marked.set(line, { right, total: reply.words.length, given: typed.value });
  const tally = element("p", { className: "facts" }, hintsShown < HINTS.length ? interpolate(gettext("Words right: %s of %s."), [right, reply.words.length]) : gettext("The answer was shown, so this line earns nothing."));
  byId("feedback").replaceChildren(element("p", { className: "words" }, ...reply.words.map(wordShown)), tally);
  [isMarked, typed.readOnly, hint.disabled] = [true, true, true];
  go.textContent = gettext("Next");
  if (exercise.isWhole) remember(`${exercise.number}:hand`, `${score()} (${marked.size}/${exercise.lines.length})`, { isWhole: false });
}

function score() {
  const sum = (name) => [...marked.values()].reduce((total, each) => total + each[name], 0);
  return `${Math.floor((100 * sum("right")) / sum("total"))}\u00a0%`;
}

function finish() {
  const isRight = (line) => marked.get(line).right === marked.get(line).total;
  const again = exercise.lines.filter((line) => !isRight(line));
  remember(`${exercise.number}:hand`, score() + (exercise.isWhole ? "" : ` (${exercise.lines[0].rank}–${exercise.lines.at(-1).rank})`), exercise);
  showResult({
    title: exercise.title,
    score: score(),
    rows: exercise.lines.map((line) => ({ label: interpolate(gettext("Line %s"), [line.rank]), given: marked.get(line).given, expected: line.hints[3], isRight: isRight(line) })),
    actions: [again.length ? [gettext("Try the missed lines again"), () => start(again)] : [gettext("Start again"), () => start(exercise.lines)]],
  });
}

byId("reading").addEventListener("submit", (event) => {
  event.preventDefault();
  if (!isMarked) return check();
  queue.shift();
  return queue.length ? show() : finish();
});
hint.addEventListener("click", () => {
  byId("feedback").append(element("p", {}, element("span", { className: "facts" }, HINTS[hintsShown]), " ", element("span", { lang }, String(queue[0].hints[hintsShown]))));
  hint.disabled = ++hintsShown === HINTS.length;
  typed.focus();
});

start(exercise.lines);
