// One row of a list of marks.

import { button, element } from "../dom.js";

const STATES = { check: gettext("to check"), lost: gettext("lost"), none: gettext("not linked") };

export function markRow({ label, section = "", words, state, isCurrent = false, onPick }, ...rest) {
  const pick = button(element("b", {}, label), onPick, { className: "mark", "aria-current": isCurrent });
  if (STATES[state]) pick.append(element("span", { className: `badge is-${state}` }, STATES[state]));
  pick.append(element("span", { className: "words" }, words));
  return element("li", { "data-section": section }, pick, ...rest);
}

export function wordsOf(html) {
  return new DOMParser().parseFromString(html, "text/html").body.textContent;
}
