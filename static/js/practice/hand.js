// Read the hand: a line at a time, marked word by word.

import { element, pageData } from "../dom.js";
import { keepAttempt, keptAttempt } from "./attempt.js";
import { LinePicture } from "./line-picture.js";
import { remember } from "./progress.js";
import { showResult } from "./result.js";

const exercise = pageData("exercise-data");
const byId = (id) => document.getElementById(id);
const { typed, go, hint, strict } = byId("reading").elements;
const lang = byId("exercise").dataset.language;
const HINTS = [gettext("Number of words"), gettext("First letters"), gettext("Letters on the page"), gettext("Answer")];
const VERDICTS = { misread: gettext("misread"), expansion: gettext("wrong expansion"), missing: gettext("missing"), extra: gettext("one word too many") };

const picture = new LinePicture(byId("line"));
const lines = new Map(exercise.lines.map((line) => [line.id, line]));
const signature = [...lines.keys()].join();
// `marked` has each line's last try, by its id; `words` is the verdict on the line that is shown.
const fresh = () => ({ queue: [...lines.keys()], marked: {}, hintsShown: 0, typed: "", words: null });
let attempt = keptAttempt(signature) ?? fresh();

function save() {
  keepAttempt(signature, Object.assign(attempt, { typed: typed.value, isStrict: strict.checked }));
}

function start(ids) {
  Object.assign(attempt, { queue: ids, hintsShown: 0, typed: "", words: null });
  show();
}

function show() {
  if (!attempt.queue.length) return finish();
  const line = lines.get(attempt.queue[0]);
  typed.value = attempt.typed;
  if (!strict.disabled) strict.checked = attempt.isStrict ?? strict.checked;
  byId("step").textContent = interpolate(gettext("Line %s. Left to read: %s."), [line.rank, attempt.queue.length]);
  picture.show(line);
  showFeedback();
  typed.focus({ preventScroll: true });
  byId("exercise").scrollIntoView({ block: "nearest" });
}

function showFeedback() {
  const { words, hintsShown, queue } = attempt;
  const isAnswerShown = hintsShown === HINTS.length;
  [typed.readOnly, hint.disabled, go.textContent] = [Boolean(words), Boolean(words) || isAnswerShown, words ? gettext("Next") : gettext("Check")];
  if (words) {
    const { right, total } = attempt.marked[queue[0]];
    const tally = isAnswerShown ? gettext("The answer was shown, so this line earns nothing.") : interpolate(gettext("Words right: %s of %s."), [right, total]);
    byId("feedback").replaceChildren(element("p", { className: "words" }, ...words.map(wordShown)), element("p", { className: "facts" }, tally));
  } else {
    const hints = lines.get(queue[0]).hints.slice(0, hintsShown);
    byId("feedback").replaceChildren(...hints.map((each, rank) => element("p", {}, element("span", { className: "facts" }, HINTS[rank]), " ", element("span", { lang }, String(each)))));
  }
  save();
}

function wordShown({ verdict, typed: given, pieces }) {
  const answer = pieces.map(([letters, differs]) => (differs ? element("mark", {}, letters) : letters));
  const remark = VERDICTS[verdict] && element("small", {}, given && element("s", { lang }, given), " ", VERDICTS[verdict]);
  return element("span", { className: `word is-${verdict}` }, element("span", { lang }, ...answer), remark);
}

function warn(words) {
  byId("feedback").querySelector(".doubt")?.remove();
  byId("feedback").append(element("p", { className: "doubt" }, words));
}

async function check() {
  // Enter is also "Next": one press too many must not spend a line.
  if (!typed.value.trim() && attempt.hintsShown < HINTS.length) return warn(gettext("Type what you can read, or ask for a hint."));
  const [id] = attempt.queue;
  const query = new URLSearchParams({ typed: typed.value, strict: Number(strict.checked) });
  const reply = await fetch(`lines/${id}/?${query}`).then((response) => response.json()).catch(() => null);
  if (id !== attempt.queue[0] || attempt.words) return;
  if (!reply) return warn(gettext("The server did not answer. Your work is still on this page."));
  // A line whose answer was shown earns nothing.
  const right = attempt.hintsShown < HINTS.length ? reply.words.filter((word) => word.verdict === "right").length : 0;
  const total = reply.words.length;
  const { first = { right, total }, tries = 0, hints = 0 } = attempt.marked[id] ?? {};
  attempt.marked[id] = { right, total, given: typed.value, first, tries: tries + 1, hints: hints + attempt.hintsShown };
  attempt.words = reply.words;
  showFeedback();
  byId("exercise").scrollIntoView({ block: "nearest" });
  if (exercise.isWhole) remember(`${exercise.number}:hand`, `${score(tried())} (${tried().length}/${lines.size})`, { isWhole: false });
}

const tried = () => Object.values(attempt.marked);
const sum = (tries, name) => tries.reduce((total, each) => total + each[name], 0);
const score = (tries) => `${Math.floor((100 * sum(tries, "right")) / sum(tries, "total"))}\u00a0%`;

function finish() {
  const isRight = (id) => attempt.marked[id].right === attempt.marked[id].total;
  const again = [...lines.keys()].filter((id) => !isRight(id));
  const [firstScore, retries, hints] = [score(tried().map((each) => each.first)), sum(tried(), "tries") - lines.size, sum(tried(), "hints")];
  const labelOf = (id) => interpolate(gettext("Line %s · tries: %s · hints: %s"), [lines.get(id).rank, attempt.marked[id].tries, attempt.marked[id].hints]);
  const startAgain = [gettext("Start again"), () => start((attempt = fresh()).queue)];
  keepAttempt(signature, attempt);
  remember(`${exercise.number}:hand`, score(tried()) + (retries || hints ? "*" : "") + (exercise.isWhole ? "" : ` (${exercise.lines[0].rank}–${exercise.lines.at(-1).rank})`), exercise);
  showResult({
    title: exercise.title,
    score: score(tried()),
    detail: retries || hints ? interpolate(gettext("At the first try: %s. Further tries: %s. Hints: %s."), [firstScore, retries, hints]) : gettext("At the first try, with no hint."),
    rows: [...lines.keys()].map((id) => ({ label: labelOf(id), given: attempt.marked[id].given, expected: lines.get(id).hints[3], isRight: isRight(id) })),
    actions: again.length ? [[gettext("Try the missed lines again"), () => start(again)], startAgain] : [startAgain],
  });
}

byId("reading").addEventListener("submit", (event) => {
  event.preventDefault();
  return attempt.words ? start(attempt.queue.slice(1)) : check();
});
byId("reading").addEventListener("input", save);
hint.addEventListener("click", () => {
  attempt.hintsShown += 1;
  showFeedback();
  typed.focus();
});

show();
