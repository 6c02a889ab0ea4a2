// Shows, in the list of exercises, what has been done.

import { element } from "../dom.js";
import { scores } from "./progress.js";

const done = scores();
for (const link of document.querySelectorAll("[data-progress]")) {
  const score = done.get(link.dataset.progress);
  if (score) link.append(element("span", { className: "score" }, `✓ ${score}`));
}
