// Shows, in the list of exercises, what has been done.

import { element } from "../dom.js";
import { scores } from "./progress.js";

const done = scores();
for (const link of document.querySelectorAll("[data-progress]")) {
  const name = link.dataset.progress;
  const shown = [done.get(name), done.get(`${name}:harder`)].filter(Boolean).map(({ score }) => `✓ ${score}`);
  if (shown.length) link.append(element("span", { className: "score" }, shown.join(" ")));
}
