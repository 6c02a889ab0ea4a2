// On a corrected copy, shows a line of the facsimile above its reading.

import { pageData } from "../dom.js";
import { LinePicture } from "../practice/line-picture.js";

const frame = document.getElementById("line");

if (frame) {
  const [lines, picture] = [pageData("lines"), new LinePicture(frame)];
  for (const button of document.querySelectorAll("[data-shows-line]")) {
    const row = /** @type {HTMLElement} */ (button.closest(".row"));
    button.addEventListener("click", () => {
      frame.hidden = row.contains(frame) && !frame.hidden;
      row.prepend(frame);
      picture.show(lines[row.dataset.field ?? ""]);
    });
  }
}
