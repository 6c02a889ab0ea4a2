// The dialog in which the pages of a long manuscript are picked from their thumbnails.

import { button, element } from "../dom.js";
import { openDialog } from "../editor/dialog.js";

/** Resolves to their ranks, or to nothing if it is cancelled. */
export async function pickPages(title, pages) {
  const boxes = pages.map(() => element("input", { type: "checkbox" }));
  const tiles = pages.map(({ label, thumbnail }, rank) =>
    element(
      "label",
      {},
      element("img", { loading: "lazy", referrerPolicy: "no-referrer", alt: "", src: thumbnail }),
      element("span", {}, boxes[rank], ` ${rank + 1}. ${label}`),
    ),
  );
  let last = 0;
  boxes.forEach((box, rank) =>
    box.addEventListener("click", ({ shiftKey }) => {
      if (shiftKey) boxes.slice(Math.min(last, rank), Math.max(last, rank)).forEach((each) => (each.checked = box.checked));
      last = rank;
    }),
  );
  const setAll = (checked) => () => boxes.forEach((box) => (box.checked = checked));
  const { value } = await openDialog({
    title,
    body: [
      element("p", {}, button(gettext("All"), setAll(true)), " ", button(gettext("None"), setAll(false)), " ", gettext("Shift and a click picks a run of pages.")),
      element("div", { className: "page-picker" }, ...tiles),
    ],
    read: () => boxes.flatMap((box, rank) => (box.checked ? [rank] : [])),
  });
  return value?.length ? value : undefined;
}
