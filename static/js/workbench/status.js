// The one line that says whether the work is saved. It never says so while something is not.

import { button } from "../dom.js";
import { find } from "./elements.js";

/** @typedef {(string | Node)[]} Words */

const line = find("#desk-status");
/** @type {Set<object>} */
const pending = new Set();
/** @type {Map<object, Words>} */
const faults = new Map();
/** @type {Words} */
let remark = [];
let latest = "";

export const isAllSaved = () => !pending.size && !faults.size;

/** @param {string} words */
export function say(words) {
  [latest, remark] = [words, []];
  show();
}

/**
 * It stays until it is closed, or something else is said.
 * @param {Words} words
 */
export function sayFault(...words) {
  const close = button("×", () => say(latest), { className: "close", ariaLabel: gettext("Close") });
  remark = [...words, close];
  show();
}

/**
 * @param {object} owner what holds a change that the server has yet to get
 * @param {boolean} isPending
 */
export function setPending(owner, isPending) {
  if (isPending) pending.add(owner);
  else pending.delete(owner);
  show();
}

/**
 * Say why a change cannot be saved, until its owner withdraws it.
 * @param {object} owner
 * @param {Words | null} words
 */
export function setFault(owner, words) {
  if (words) faults.set(owner, words);
  else faults.delete(owner);
  show();
}

function show() {
  const standing = faults.size ? [gettext("Not saved."), ...[...faults.values()].flat()] : [];
  const alarm = [...standing, ...remark].flatMap((each) => [each, " "]);
  const words = pending.size ? gettext("Saving…") : latest;
  line.classList.toggle("is-fault", alarm.length > 0);
  line.classList.toggle("is-saved", isAllSaved());
  if (alarm.length) line.replaceChildren(...alarm);
  else if (line.textContent !== words) line.textContent = words;
}

addEventListener("beforeunload", (event) => isAllSaved() || event.preventDefault());
