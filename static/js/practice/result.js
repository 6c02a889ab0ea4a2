// The end of an exercise: its score, what to try again, and the result to print or download.

import { button, element } from "../dom.js";

/** `rows` are `{ label, given, expected, isRight }`; `actions`, pairs of a label and a function. */
export function showResult({ title, score, detail = "", rows, actions }) {
  const [exercise, result] = ["exercise", "result"].map((id) => document.getElementById(id));
  const heading = interpolate(gettext("Your score: %s"), [score]);
  const lines = rows.map(({ label, given, expected, isRight }) => `${isRight ? "✓" : "✗"} ${label}\n  ${given}\n  ${expected}`);
  const text = [title, location.href, new Date().toLocaleString(), heading, detail, "", ...lines].join("\n");
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  const resume = (action) => () => {
    [exercise.hidden, result.hidden] = [false, true];
    action();
  };
  const row = ({ label, given, expected, isRight }) =>
    element("li", {}, element("span", { className: `verdict is-${isRight ? "right" : "misread"}` }, `${isRight ? "✓" : "✗"} ${label}`), element("p", {}, expected), !isRight && element("p", { className: "given" }, given));
  result.replaceChildren(
    element("h2", {}, heading),
    element("p", { className: "facts" }, detail),
    element(
      "p",
      { className: "controls" },
      ...actions.map(([label, action], rank) => button(label, resume(action), { className: `button${rank ? "" : " is-primary"}` })),
      button(gettext("Print"), () => print()),
      element("a", { className: "button", href, download: "adele.txt" }, gettext("Download")),
    ),
    element("ol", { className: "marked-rows" }, ...rows.map(row)),
  );
  [exercise.hidden, result.hidden] = [true, false];
  result.focus();
}
